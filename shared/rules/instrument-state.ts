import type { AuctionLimits } from '../market/auction'
import type { CoolingOff, VcmBand } from '../market/cooling-off'
import type { Side } from '../market/order'
import type { Phase } from '../market/phase'
import type { Price } from '../market/price'
import type { Hours } from './hours'
import type { ReferenceData } from './reference-data'

/** The public facts that the order checks read. */
export interface MarketFacts {
  readonly phase: Phase
  readonly nominal: Price | null
  readonly limits: AuctionLimits | null
  /** As published: in an auction both are the IEP. */
  readonly bid: Price | null
  readonly ask: Price | null
  /** The last best prices, for use when the book is empty. */
  readonly lastBid: Price | null
  readonly lastAsk: Price | null
  readonly high: Price | null
  readonly low: Price | null
  /** The closing reference price. */
  readonly reference: Price | null
  readonly coolingOff: CoolingOff | null
  readonly afterHoursLimit: VcmBand | null
  /** A CBBC after its mandatory call. */
  readonly called: boolean
}

/**
 * One instrument's current state. The engine and the ticket each pass one to the same checks, so they cannot disagree.
 */
export interface InstrumentState extends MarketFacts {
  readonly terms: ReferenceData
  readonly hours: Hours
  /** Whether that many orders are queued at a price. A terminal that cannot see them leaves this to the exchange. */
  queueHolds?(orders: number, side: Side, price: Price): boolean
}
