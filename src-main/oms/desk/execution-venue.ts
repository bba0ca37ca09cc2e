import type { Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import type { DealingReply } from '#shared/protocol/replies'
import type { DealingRequest, TriedOrder } from '#shared/protocol/requests'
import type { PricedInstrument } from '#shared/risk/valuation'
import type { InstrumentState } from '#shared/rules/instrument-state'
import type { DeskRecord, MarketSnapshot } from '../../history/desk-record'
import type { HeldOrder } from '../../history/held-order'

/** The OMS itself keeps held orders and client orders, so a venue never sees those requests. */
export type VenueRequest = Extract<
  DealingRequest,
  { do: 'new' | 'amend' | 'cancel' | 'activate' | 'manual-trade' | 'reject-trade' }
>

export type VenueInstrument = InstrumentState & PricedInstrument
export type VenueAnswer = DealingReply | Promise<DealingReply>

/** Where orders go: the simulated exchange, or a FIX gateway. `Answer` is a promise where the answer comes later. */
export interface ExecutionVenue<Answer extends VenueAnswer = VenueAnswer> {
  readonly now: Time
  /** Undefined if it is not listed. */
  instrument(code: string): VenueInstrument | undefined
  /** The IEP with this order in the book. Null if there would be none, or the venue cannot tell. */
  iepWith(tried: TriedOrder, broker: string): Price | null
  /** What stops the request before it is sent. It throws an `InputError` if the link cannot take it. */
  check(request: DealingRequest, broker: string): Refusal | null
  /** An id that nothing has had today. */
  nextId(kind: 'order' | 'trade'): string
  /** `id` is for a new order or a manual trade. The execution reports go to the broker's blotter. */
  send(request: VenueRequest, broker: string, id: string): Answer
}

/** Where the desk's records are kept. Each is written before anything that follows from it is sent or shown. */
export interface DeskJournal {
  write(record: DeskRecord): void
  writeHeld(held: HeldOrder): void
  /** Called when a request, or a round of the host's own work, is complete. */
  flush(): void
}

export function replyFor(id: string, refusal: Refusal | null): DealingReply {
  return refusal ? { outcome: 'refused', refusal } : { outcome: 'done', id }
}

export function snapshotOf({ phase, nominal, bid, ask, indicative }: VenueInstrument): MarketSnapshot {
  return { phase, nominal, bid, ask, iep: indicative?.price ?? null }
}
