import Decimal from 'decimal.js'
import type { AssumptionId } from '../market/assumptions'
import type { IsoDate } from '../market/date'
import type { Caused } from '../market/refusal'
import type { Reading, ReadingTime, Settled, Settlement, SettlementProblemFacts } from '../market/settlement'
import { after, clock, MINUTE, type Time } from '../market/time'
import { timetableOn } from './calendar'
import { rulesOn } from './rulebook'
import { MARKET_OPEN, securitiesHours } from './securities-day'

const Exact: Decimal.Constructor = Decimal.clone({ precision: 40 })

const DOUBTFUL_PERCENT: number = 20

const ROUNDING: Readonly<Record<Settled, readonly [places: number, mode: Decimal.Rounding]>> = {
  index: [0, Decimal.ROUND_DOWN],
  stock: [2, Decimal.ROUND_HALF_UP],
  vhs: [2, Decimal.ROUND_DOWN],
}

/** Every `minutes` after `from`, up to and including `to`. */
function every(minutes: number, from: Time, to: Time): Time[] {
  return Array.from({ length: (to - from) / (minutes * MINUTE) }, (_, n) => after(from, (n + 1) * minutes * MINUTE))
}

export function readingTimes(contract: Settled, date: IsoDate, halfDay: boolean): ReadingTime[] {
  const rules = rulesOn(date, 'future')
  const { close, lunch } = securitiesHours(halfDay ? 'half' : 'full', rules)
  if (contract === 'vhs') {
    const end = halfDay && !rules.extendedFuturesDay ? clock(11, 45) : close
    return every(1, after(end, -30 * MINUTE), end)
  }
  const morning = lunch ? every(5, MARKET_OPEN, lunch.from) : []
  return [...morning, ...every(5, lunch?.to ?? MARKET_OPEN, after(close, -5 * MINUTE)), 'close']
}

export interface SettlementDay {
  readonly contract: Settled
  readonly date: IsoDate
  /** For years whose half days the calendar does not know. */
  readonly halfDay?: boolean
}

/** A missing or repeated reading is reported as an error. It is never estimated. */
export function settle(readings: readonly Reading[], day: SettlementDay): Settlement | Caused<SettlementProblemFacts> {
  const { contract, date } = day
  const halfDay = day.halfDay || timetableOn(date) === 'half'
  const slots = readingTimes(contract, date, halfDay).map((at) => ({
    at,
    found: readings.filter((each) => each.at === at),
  }))
  const missing = slots.filter(({ found }) => found.length === 0).map(({ at }) => at)
  const repeated = slots
    .filter(({ found }) => found.length > 1)
    .map(({ at, found }) => ({ at, lines: found.map(({ line }) => line) }))
  if (missing.length + repeated.length > 0) return { cause: 'bad-readings', missing, repeated, needed: slots.length }

  const used = slots.flatMap(({ found }) => found)
  const mean = Exact.sum(...used.map(({ value }) => value)).div(used.length)
  const middle = used.map(({ value }) => new Exact(value)).sort((a, b) => a.comparedTo(b))[used.length >> 1] ?? mean
  const doubtful = used.filter(({ value }) => middle.minus(value).abs().times(100).gt(middle.times(DOUBTFUL_PERCENT)))
  const price = mean.toFixed(...ROUNDING[contract])
  return {
    contract,
    price,
    mean: mean.toFixed(6, Decimal.ROUND_DOWN),
    used,
    doubtful,
    unused: readings.length - used.length,
    halfDay,
  }
}

export function settlementAssumptions({ contract, halfDay }: Settlement): AssumptionId[] {
  const assumed = [
    contract !== 'vhs' && 'settlement-readings',
    halfDay && 'settlement-half-day',
    contract === 'stock' && 'settlement-stock',
  ] as const
  return assumed.filter((id) => id !== false)
}
