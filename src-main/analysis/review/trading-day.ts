import type { IsoDate } from '#shared/market/date'
import type { Day } from '#shared/market/day'
import type { Instrument, InstrumentClass } from '#shared/market/instrument'
import type { Phase } from '#shared/market/phase'
import { after, asTime, DAY, earliest, latest, type Period, type Time } from '#shared/market/time'
import type { WeatherReport } from '#shared/market/weather'
import type { AuctionStage } from '#shared/protocol/order-review'
import { isTradingDay, partDayOn, timetableOn } from '#shared/rules/calendar'
import { type Hours, publicHours } from '#shared/rules/hours'
import { type Permissions, permissionsIn } from '#shared/rules/permissions'
import type { Plan, Step, Task } from '#shared/rules/plan'
import { type ReferenceData, referenceDataOf } from '#shared/rules/reference-data'
import { planDay } from '#shared/rules/timetable'
import { LATE_STARTS, TYPHOON_NOTICE } from '#shared/rules/weather'

export interface AuctionTimes {
  /** When the auction starts. */
  readonly start: Time
  /** When the no-cancellation period starts. */
  readonly noCancel: Time
  /** The auction matched at some time within this period. */
  readonly match: Period
}

export interface PhasePeriod extends Period {
  readonly phase: Phase
  readonly permissions: Permissions
}

/** HKEX allocates code ranges by product. Any other code is assumed to be an equity. */
const CODE_RANGES: readonly (readonly [first: number, last: number, InstrumentClass])[] = [
  [2800, 2849, 'etf'],
  [3000, 3199, 'etf'],
  [4000, 4999, 'debt'],
  [7200, 7399, 'leveraged'],
  [7500, 7599, 'leveraged'],
  [10_000, 29_999, 'warrant'],
  [40_000, 40_999, 'debt'],
  [47_000, 48_999, 'warrant'],
  [49_500, 69_999, 'cbbc'],
]

/** Defaults for a security that is in no list. They allow everything, so that no refusal is based on a guess. */
export function assumedInstrument(code: string): Instrument {
  const kind = CODE_RANGES.find(([first, last]) => Number(code) >= first && Number(code) <= last)?.[2] ?? 'equity'
  const unknown = { name: '', lot: 1, previousClose: null, vcm: null, call: null, contract: null }
  return { ...unknown, code, class: kind, shortSell: true, resumed: false, cas: true }
}

/** Weather reports that reproduce the calendar's hours for a day shortened by weather. */
function weatherOn(date: IsoDate, terms: ReferenceData): WeatherReport[] {
  const { morningLost, opensAt = terms.rules.afternoonStart, stopsAt } = partDayOn(date) ?? {}
  const signal = (state: WeatherReport['state'], at: Time): WeatherReport => ({ signal: 'typhoon-8', state, at })
  if (stopsAt !== undefined) return [signal('raised', after(stopsAt, -TYPHOON_NOTICE))]
  const lowered = morningLost && LATE_STARTS.find(([, start]) => start === opensAt)?.[0]
  return lowered ? [signal('raised', asTime(0)), signal('lowered', lowered)] : []
}

/** Puts each random instant at the end of its window, so that each random phase has its longest possible length. */
function withLatestInstants({ steps, watches }: Plan): Plan {
  return { steps: steps.map((step): Step => (step.window ? { ...step, at: step.window.to } : step)), watches }
}

/** The timetable of one security on a past day. */
export class TradingDay {
  readonly terms: ReferenceData
  readonly phases: readonly PhasePeriod[]
  /** The periods of continuous trading. */
  readonly sessions: readonly Period[]
  /** From the start of the first of them to the end of the last. */
  readonly continuous: Period
  readonly auctions: Readonly<Record<AuctionStage, AuctionTimes | null>>
  private readonly plan: Plan

  constructor(
    instrument: Instrument,
    readonly date: IsoDate,
  ) {
    const day: Day = { date, timetable: timetableOn(date), overrides: {}, seed: 1, pins: {} }
    this.terms = referenceDataOf(instrument, day)
    this.plan = isTradingDay(date)
      ? withLatestInstants(planDay(this.terms, day, weatherOn(date, this.terms)))
      : { steps: [], watches: [] }
    const { spans } = publicHours(this.plan, this.plan.steps.length, 'securities')
    this.phases = spans.map(({ phase, start }, index) => ({
      phase,
      from: start,
      to: spans[index + 1]?.start ?? asTime(DAY),
      permissions: permissionsIn(phase, { market: 'securities' }),
    }))
    this.sessions = this.phases.filter(({ phase }) => phase === 'continuous')
    this.continuous = { from: this.sessions[0]?.from ?? asTime(0), to: this.sessions.at(-1)?.to ?? asTime(0) }
    this.auctions = {
      'opening-auction': this.auctionTimes('pos-input', 'match-pos'),
      'closing-auction': this.auctionTimes('cas-reference', 'match-cas'),
    }
  }

  phaseAt(time: Time): PhasePeriod | undefined {
    return this.phases.findLast(({ from }) => from <= time)
  }

  hoursAt(time: Time): Hours {
    return publicHours(this.plan, this.plan.steps.filter(({ at }) => at <= time).length, 'securities')
  }

  /** The first time, from `time` on, that the exchange allows something. */
  nextAllowing(time: Time, allows: (permissions: Permissions) => boolean): Time | null {
    const phase = this.phases.find(({ to, permissions }) => to > time && allows(permissions))
    return phase ? latest(time, phase.from) : null
  }

  /** How much of a period is continuous trading, in milliseconds. */
  tradingTimeIn({ from, to }: Period): number {
    return this.sessions.reduce((sum, each) => sum + Math.max(0, earliest(to, each.to) - latest(from, each.from)), 0)
  }

  private auctionTimes(first: Phase, task: Task): AuctionTimes | null {
    const start = this.phases.find(({ phase }) => phase === first)?.from
    const match = this.plan.steps.find(({ tasks }) => tasks.includes(task))
    if (start === undefined || !match) return null
    const input = this.phases.find(({ from, permissions }) => from >= start && permissions.cancel)
    return { start, noCancel: input?.to ?? match.at, match: match.window ?? { from: match.at, to: after(match.at, 1) } }
  }
}
