import type { AuctionLimits } from '../market/auction'
import type { Phase } from '../market/phase'
import type { Price } from '../market/price'
import type { Hours } from './hours'
import type { Terms } from './terms'

/** The public facts that the order checks read. */
export interface MarketFacts {
  readonly phase: Phase
  readonly nominal: Price | null
  readonly limits: AuctionLimits | null
}

/** One instrument as it stands. The engine and the ticket each supply one, and so cannot disagree. */
export interface Standing extends MarketFacts {
  readonly terms: Terms
  readonly hours: Hours
}
