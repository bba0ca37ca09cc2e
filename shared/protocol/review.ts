import type { RecordedStatus } from '../market/broker-record'
import type { IsoDate } from '../market/date'
import { vendorCode } from '../market/instrument'
import type { OrderSide, OrderType } from '../market/order'
import type { Price } from '../market/price'
import type { PriceSource } from '../market/price-source'
import type { Time } from '../market/time'
import type { Note } from './note'
import type { OrderChart } from './order-chart'
import type { Certainty, Conflict, Finding, MissingFact, OrderReview, Stage, Verdict } from './order-review'

/** How many rows one reply carries. */
export const TRIAGE_PAGE: number = 10_000

/** One order's line in the table of a whole log. */
export interface TriageRow {
  /** Its index in the record. */
  readonly index: number
  readonly id: string
  readonly date: IsoDate
  readonly at: Time | null
  readonly account: string | null
  readonly code: string
  readonly side: OrderSide
  readonly type: OrderType | null
  readonly price: Price | null
  readonly qty: number
  readonly filled: number | null
  readonly status: RecordedStatus | null
  /** The broker's delay in sending, in milliseconds. */
  readonly delay: number | null
  readonly verdict: Verdict
  /** What decided the verdict. */
  readonly reason: Conflict['cause'] | Finding['cause'] | 'sent-late'
  readonly needs: MissingFact | null
  readonly stage: Stage | null
  readonly certainty: Certainty
}

export interface SourceSummary extends PriceSource {
  readonly codes: number
  readonly days: number
  /** One of its securities and days. */
  readonly first: { readonly code: string; readonly date: IsoDate }
  /** How many of the record's orders it is evidence for. */
  readonly orders: number
  readonly notes: readonly Note[]
}

export interface ReviewSummary {
  /** Changes after every change to the review. A request with an older revision is refused. */
  readonly revision: string
  /** The log's name. Null for an order that was typed in. */
  readonly log: string | null
  readonly notes: readonly Note[]
  readonly orders: number
  readonly verdicts: Readonly<Record<Verdict, number>>
  readonly sources: readonly SourceSummary[]
  readonly securities: string | null
  /** The first few securities and days that have orders and no usable prices, and how many there are. */
  readonly unpriced: {
    readonly first: readonly { readonly code: string; readonly date: IsoDate }[]
    readonly count: number
  }
}

export interface ReviewedOrder {
  readonly review: OrderReview
  readonly chart: OrderChart | null
  readonly log: string | null
}

/** What a dropped spreadsheet is. */
export type SheetKind = 'prices' | 'securities' | 'other'

export interface ReviewProgress {
  readonly task: 'reading' | 'checking' | 'reviewing'
  readonly share: number
}

export interface TriageFilter {
  readonly verdict?: Verdict
  /** Each must be in the order's id, account or code. */
  readonly words?: string
}

/** The table and its export filter alike. */
export function filteredRows(rows: readonly TriageRow[], { verdict, words = '' }: TriageFilter): readonly TriageRow[] {
  const wanted = words
    .normalize('NFKC')
    .toLowerCase()
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => ({ word, code: vendorCode(word) }))
  const isFound = (row: TriageRow): boolean =>
    wanted.every(
      ({ word, code }) =>
        row.code === code || row.id.toLowerCase().includes(word) || row.account?.toLowerCase().includes(word),
    )
  return verdict || wanted.length > 0
    ? rows.filter((row) => row.verdict === (verdict ?? row.verdict) && isFound(row))
    : rows
}
