import type { IsoDate } from '../market/date'
import type { Day } from '../market/day'
import type { Product } from '../market/futures'
import type { Instrument, Market } from '../market/instrument'
import { latest, type Time } from '../market/time'
import { closedDay, isTradingDay, partDayOf, timetableOn } from './calendar'
import { listedMonths } from './contract-months'
import type { DateNote, EarlyCloseReason } from './date-problem'
import type { DayRules } from './day-rules'
import type { Plan } from './plan'
import type { ReferenceData } from './reference-data'
import { rulesOn } from './rulebook'
import { latestClose } from './securities-day'
import { planDay, timetableKey } from './timetable'

/** Only the listing dates that have been checked. */
const FIRST_LISTED: ReadonlyMap<Product, string> = new Map([['HTI', '2020-11-23']])

/** Notes for the user about the date of a market. */
export function dateNotes(day: Day, instruments: readonly Instrument[]): DateNote[] {
  const { date } = day
  const notes: DateNote[] = []
  if (!isTradingDay(date) && day.timetable !== 'rehearsal-2016')
    notes.push({ cause: 'played-closed-day', ...closedDay(date) })
  const part = partDayOf(day)
  if (part) notes.push({ cause: 'part-day', date, part })
  for (const [product, listed] of FIRST_LISTED) {
    const early = date < listed && instruments.find(({ contract }) => contract?.product === product)
    if (early) notes.push({ cause: 'product-not-listed', date, code: early.code, product, listed })
  }
  const listed = listedMonths(date)
  const unlisted = instruments.flatMap(({ code, contract }) =>
    contract?.month && !listed.includes(contract.month) ? { code, month: contract.month } : [],
  )
  if (unlisted[0]) notes.push({ cause: 'month-not-listed', date, ...unlisted[0], listed, contracts: unlisted.length })
  return notes
}

/** The latest possible end, so that no random time is revealed. */
function endOf(plan: Plan | undefined): Time | null {
  const last = plan?.steps.at(-1)
  return last ? (last.window?.to ?? last.at) : null
}

/** On a half day the note gives the securities market's close, although futures trade a little longer. */
export function startNotes({ day, terms, plans }: DayRules, start: Time): DateNote[] {
  const halfDay = day.timetable === 'half'
  const closes = new Map<Market, Time>()
  for (const each of terms) {
    const end = endOf(plans[timetableKey(each)])
    if (end !== null) closes.set(each.market, latest(end, closes.get(each.market) ?? end))
  }
  const [market, close] = [...closes].sort((a, b) => (halfDay ? b[0].localeCompare(a[0]) : b[1] - a[1]))[0] ?? []
  return market && close && start >= close
    ? [{ cause: 'start-after-close', date: day.date, halfDay, market, start, close }]
    : []
}

/** Like `startNotes`, for a securities half day that has no plan yet. */
export function halfDayStartNotes(date: IsoDate, start: Time): DateNote[] {
  const close = latestClose('half', rulesOn(date, 'equity'))
  return start >= close ? [{ cause: 'start-after-close', date, halfDay: true, market: 'securities', start, close }] : []
}

/** Null if the instrument's day does not end early on this date. */
function earlyCloseOf(terms: ReferenceData, day: Day, close: Time): EarlyCloseReason | null {
  if (day.timetable === 'half') return timetableOn(day.date) === 'half' ? 'half-day' : null
  if (partDayOf(day)?.stopsAt) return 'weather'
  if (terms.contract?.month && terms.contract.lastTradingDay) return 'last-trading-day'
  const today = endOf(planDay(terms, { ...day, overrides: { ...day.overrides, fullAfterHours: true } }, []))
  return today !== null && today > close ? 'after-hours' : null
}

export interface TimedOrder {
  readonly at: Time
  readonly id: string
  readonly code: string
}

/**
 * Notes on orders that are after the close on this date. The scenario may be older than Uncross's knowledge of its
 * hours.
 */
export function lateOrderNotes({ day, terms, plans }: DayRules, orders: Iterable<TimedOrder>): DateNote[] {
  const byCode = new Map(terms.map((each) => [each.code, each]))
  const late = new Map<EarlyCloseReason, { id: string; code: string; close: Time; orders: number }>()
  for (const { at, id, code } of orders) {
    const listed = byCode.get(code)
    const close = listed ? endOf(plans[timetableKey(listed)]) : null
    const reason = listed && close !== null && at >= close && earlyCloseOf(listed, day, close)
    if (!reason) continue
    const first = late.get(reason) ?? { id, code, close, orders: 0 }
    late.set(reason, { ...first, orders: first.orders + 1 })
  }
  return [...late].map(([reason, facts]) => ({ cause: 'orders-after-close', date: day.date, reason, ...facts }))
}
