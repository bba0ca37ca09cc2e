import type { IsoDate } from '../market/date'
import type { PartDay } from '../market/day'
import type { ContractMonth, Product } from '../market/futures'
import type { Market } from '../market/instrument'
import type { Caused } from '../market/refusal'
import type { Time } from '../market/time'

export interface ClosedDay {
  readonly date: IsoDate
  readonly weekend: boolean
  /** It was lost to a typhoon or a rainstorm. */
  readonly weather?: true
  readonly before: IsoDate
  readonly after: IsoDate
}

/**
 * Why trading ends earlier than a user may expect. `after-hours` means that the date had a shorter evening session or
 * none.
 */
export type EarlyCloseReason = 'half-day' | 'weather' | 'last-trading-day' | 'after-hours'

/** The scenario setting that restores the full hours. It is the same in every language. */
export const LONGER_HOURS = {
  fullDay: 'timetable: full',
  ordinaryDay: 'lastTradingDay: false',
  afterHours: 'rules: { fullAfterHours: true }',
} as const

export interface DateProblemFacts {
  'before-first-date': { date: IsoDate; first: string }
  'closed-day': ClosedDay
  'not-a-month': { field: string; value: string; words: readonly string[] }
  'months-unknown': { field: string; product: Product }
}

export interface DateNoteFacts {
  'played-closed-day': ClosedDay
  'part-day': { date: IsoDate; part: PartDay }
  'product-not-listed': { date: IsoDate; code: string; product: Product; listed: string }
  /** `code` is one example, and `contracts` is how many there are. */
  'month-not-listed': {
    date: IsoDate
    code: string
    month: ContractMonth
    listed: readonly ContractMonth[]
    contracts: number
  }
  /** `id` is one example. Its instrument, `code`, closes at `close` or earlier. */
  'orders-after-close': {
    date: IsoDate
    reason: EarlyCloseReason
    orders: number
    id: string
    code: string
    close: Time
  }
  'start-after-close': { date: IsoDate; halfDay: boolean; market: Market; start: Time; close: Time }
}

export type DateProblem = Caused<DateProblemFacts>
export type DateNote = Caused<DateNoteFacts>
