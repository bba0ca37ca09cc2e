import type { Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import type { DealingReply } from '#shared/protocol/replies'
import type { DealingRequest, TriedOrder } from '#shared/protocol/requests'
import type { PricedInstrument } from '#shared/risk/valuation'
import type { Blotter } from './blotter'

/** The OMS itself keeps a held order, so a venue never sees that request. */
export type VenueRequest = Exclude<DealingRequest, { do: 'hold' }>

/** Where orders go: the simulated exchange, or a FIX gateway. `Answer` is a promise where the answer comes later. */
export interface ExecutionVenue<Answer extends DealingReply | Promise<DealingReply>> {
  /** The venue's execution reports keep it up to date. */
  blotter(broker: string): Blotter
  /** Undefined if it is not listed. */
  instrument(code: string): PricedInstrument | undefined
  /** The IEP with this order in the book. Null if there would be none, or the venue cannot tell. */
  iepWith(tried: TriedOrder, broker: string): Price | null
  send(request: VenueRequest, broker: string): Answer
}

export function replyFor(id: string, refusal: Refusal | null): DealingReply {
  return refusal ? { outcome: 'refused', refusal } : { outcome: 'done', id }
}
