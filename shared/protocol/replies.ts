import type { Briefing, Debrief } from '../market/lesson'
import type { Preview } from '../market/preview'
import type { Refusal } from '../market/refusal'
import type { Settlement } from '../market/settlement'
import type { AccountFileKind, ReadAccounts, ReadHoldings } from './account-files'
import type { ReadBasket } from './basket'
import type { ReadClientOrders } from './client-order-rows'
import type { AccountsView, CheckOutcome, MostAllowed, RefusedCheck, StopEffect, WorkingOrderLine } from './desk-views'
import type { TradedAccount } from './end-of-day'
import type { Explanation } from './explanation'
import type { Note } from './note'
import type { LogPreview } from './order-log'
import type { Fault } from './problem'
import type { FoundOrders, JournalList } from './replay'
import type { DealingRequest, Request, SentFile } from './requests'
import type { ReviewedOrder, ReviewSummary, SheetKind, TriageRow } from './review'
import type { RoomView } from './room'
import type { SecuritiesPreview } from './securities-preview'

export type Verb = Request['do']
export type DealingVerb = DealingRequest['do']
/** The requests that are answered with a file to save. */
export type ExportVerb = Extract<Verb, `export-${string}` | 'review-report' | 'review-sheet'>

interface Dealt {
  /** An order's id, or a client order's reference. */
  readonly id: string
  /** After a client order is amended or cancelled: what has filled, and what the phase does not let be cancelled. */
  readonly committed?: { readonly filled: number; readonly locked: number }
}

/** What a request returns when it is done. One that is not listed returns nothing. */
interface Payloads extends Record<DealingVerb, Dealt>, Record<ExportVerb, { readonly file: SentFile }> {
  batch: { readonly replies: readonly DealingReply[] }
  accounts: { readonly accounts: AccountsView }
  'identify-account-file': { readonly kind: AccountFileKind | null }
  'read-account-file': { readonly read: ReadAccounts | ReadHoldings }
  'check-outcome': { readonly check: CheckOutcome }
  'stop-effect': { readonly effect: StopEffect }
  'most-allowed': { readonly most: MostAllowed }
  'refused-checks': { readonly checks: readonly RefusedCheck[] }
  'working-orders': { readonly working: readonly WorkingOrderLine[] }
  'traded-accounts': { readonly traded: readonly TradedAccount[] }
  preview: { readonly previews: readonly (Preview | null)[] }
  'read-securities': { readonly securities: SecuritiesPreview }
  'read-basket': { readonly basket: ReadBasket }
  'read-client-orders': { readonly clientOrderFile: ReadClientOrders }
  'read-orders': { readonly log: LogPreview }
  settle: { readonly settlement: Settlement }
  /** No file if the market did not come from one. */
  'scenario-file': { readonly file?: SentFile }
  journals: { readonly journals: JournalList }
  'resume-journal': { readonly notes: readonly Note[] }
  'find-orders': { readonly found: FoundOrders }
  explain: { readonly explanation: Explanation }
  room: { readonly room: RoomView }
  lessons: { readonly lessons: readonly (Briefing & { readonly id: string })[] }
  debrief: { readonly debrief: Debrief }
  'identify-sheet': { readonly review: { readonly sheet: SheetKind } }
  'review-triage': { readonly review: { readonly summary: ReviewSummary; readonly rows: readonly TriageRow[] } }
  'review-order': { readonly review: { readonly order: ReviewedOrder } }
}

export type Payload<V extends Verb> = V extends keyof Payloads ? Payloads[V] : object

export type Done<V extends Verb> = { readonly outcome: 'done' } & Payload<V>

export type Failure =
  /** With a `check`, a supervisor can override it. */
  | { readonly outcome: 'refused'; readonly refusal: Refusal; readonly check?: number }
  | { readonly outcome: 'fault'; readonly fault: Fault }
  | { readonly outcome: 'invalid'; readonly detail: string }

/** The reply to a request whose `do` is `V`. */
export type Reply<V extends Verb = Verb> = Done<V> | Failure

export type DealingReply = Reply<DealingVerb>
