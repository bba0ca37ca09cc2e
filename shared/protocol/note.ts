import type { IsoDate } from '../market/date'
import type { Caused } from '../market/refusal'
import type { Time } from '../market/time'
import type { DateNoteFacts } from '../rules/date-problem'
import type { AccountZone, BrokerLayoutName } from './broker-layout'
import type { PriceNoteFacts } from './price-problem'
import type { Problem } from './problem'
import type { ReplayNoteFacts } from './replay-problem'

/** How many, and the first one's line. */
interface RowCount {
  rows: number
  line: number
}

/** What a reader had to leave out or assume in a file that it could read. */
export interface NoteFacts extends DateNoteFacts, PriceNoteFacts, ReplayNoteFacts {
  'unread-columns': { headings: readonly string[] }
  'newest-first': object
  'final-states': object
  unsorted: object
  'broker-layout': { layout: BrokerLayoutName }
  'lists-fills': object
  'other-rows': { otherDays: number; otherMarkets: number }
  /** Totals, footers and repeated headings. */
  'not-orders': RowCount
  'later-days': RowCount
  'untimed-cancels': RowCount
  'stray-rows': RowCount
  /** `refused` in a replay. A review keeps them, under other ids. */
  'repeated-ids': RowCount & { id: string; refused: boolean }
  'rows-skipped': RowCount & { problem: Problem }
  'outcomes-unread': RowCount & { problem: Problem }
  'unknown-types': { words: readonly string[] }
  'unlisted-codes': { codes: readonly string[]; total: number }
  'zone-inferred': { zone: AccountZone }
  'zone-unknown': object
  'title-date': { line: number; written: string }
  'title-zone': { line: number; zone: string }
  /** The workbook's `others` have orders too. */
  'other-sheets': { sheet: string; others: readonly string[] }
  'torn-record': { line: number }
  /** What was read runs `until` this time. */
  damaged: { line: number; byte: number; until: Time }
  'fix-checksums': { messages: number; line: number }
  /** Requests for an order that is not in the log. */
  'fix-strays': { messages: number; line: number }
  'fix-unread': { messages: number; line: number; problem: Problem }
  /** The gateway refused them, and the exchange would not have. */
  'fix-refused': { messages: number; line: number }
  /** `id` is one example, and `filled` is its filled quantity in the log. */
  'fix-differs': { orders: number; id: string; filled: number }
  'capture-cut': { byte: number }
  'capture-late': object
  'capture-gaps': { messages: number; at: Time }
  'capture-flaws': { truncated: number; oversized: number; unknown: number; inconsistent: number }
  'capture-days': { date: IsoDate }
  'list-lacks': { vcmPercent: number }
  'list-has-closes': { priced: number; unpriced: number; vcmPercent: number }
  'list-differs': { securities: number; example: string }
}

export type Note = Caused<NoteFacts>
