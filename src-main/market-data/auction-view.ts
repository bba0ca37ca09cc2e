import type { Candidate, Pricing } from '#shared/market/auction'
import { bySide } from '#shared/market/order'
import type { Auction } from '#shared/market/phase'
import type { Time } from '#shared/market/time'
import type { AuctionView } from '#shared/protocol/views'
import { spreadsOf } from '#shared/rules/reference-data'
import type { Listing } from '../engine/listing'
import { matchPrice } from '../engine/uncross'

const CURVE_SPREADS: number = 8
/** A future's tick is very small, so its curves need more steps to be useful. */
const CURVE_TICKS: number = 30

function curvesOf(listing: Listing): readonly Candidate[] {
  const [bid, ask] = [listing.bid, listing.ask]
  const centre = bid ?? ask
  if (centre === null) return []
  const spreads = spreadsOf(listing.terms)
  const range = listing.terms.contract ? CURVE_TICKS : CURVE_SPREADS
  // With no IEP, extend the curves across the gap between the best bid and ask.
  const gap = Math.min(8 * range, spreads.spreadsBetween(centre, ask ?? centre))
  const steps = Array.from({ length: 2 * range + gap + 1 }, (_, index) => index - range)
  const prices = new Set(steps.map((step) => spreads.step(centre, step)))
  return Array.from(prices, (price) => listing.book.curves.at(price))
}

export function auctionViewOf(
  listing: Listing,
  auction: Auction,
  matchedAt: Time | null,
  pricing: Pricing | null = listing.explainPrice(),
): AuctionView {
  const best = bySide((side) => listing.book[side].bestPrice)
  const fallback = listing.indicative ? null : matchPrice(listing)
  return {
    auction,
    matchedAt,
    pricing,
    best,
    reference: listing.auctionReference(auction),
    fallback,
    curves: curvesOf(listing),
  }
}
