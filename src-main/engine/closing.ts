import { present } from '#shared/market/assert'
import type { Snapshot } from '#shared/market/auction'
import { atOrBetter, bySide } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { casLimits, withStageTwo } from '#shared/rules/auction-limits'
import { SNAPSHOTS } from '#shared/rules/securities-day'
import type { Listing } from './listing'
import { matchAuction } from './uncross'

/** Published only if the day ends early. */
export function takeSpareSnapshot(listing: Listing): void {
  listing.snapshots = [...listing.snapshots.slice(1 - SNAPSHOTS), { at: listing.context.now, price: listing.nominal }]
}

export function takeSnapshot(listing: Listing): void {
  takeSpareSnapshot(listing)
  listing.context.emit({ event: 'snapshot', at: listing.context.now, code: listing.code, price: listing.nominal })
}

function median(snapshots: readonly Snapshot[]): Price | null {
  const prices = snapshots.flatMap(({ price }) => price ?? []).sort((a, b) => a - b)
  return prices.length === SNAPSHOTS ? (prices[Math.floor(SNAPSHOTS / 2)] ?? null) : null
}

export function fixReference(listing: Listing): void {
  const { snapshots, context, code, last, terms } = listing
  // A day that ends with the pre-opening session has no last minute of trading.
  const price = snapshots.length === 0 ? (last ?? terms.previousClose) : median(snapshots)
  context.emit({ event: 'reference', at: context.now, code, price, snapshots })
}

/** Passive orders outside the band stay on the book, where they cannot match. */
export function carryIn(listing: Listing): void {
  const limits = casLimits(listing.terms, listing.reference)
  listing.setLimits(limits)
  listing.cancelWhere(({ price, bookSide: side }) => {
    const limit = limits.stage1?.[side === 'buy' ? 'upper' : 'lower']
    if (price === null || limit === undefined || atOrBetter(side, limit, price)) return null
    return { cause: 'price-limit', price, limit, side, stage: 1, limits }
  })
}

export function fixCasStageTwo(listing: Listing): void {
  const limits = present(listing.limits, 'stage 1')
  const { stage1 } = limits
  const best = bySide((side) => {
    const price = listing.book[side].bestPrice
    return price !== null && stage1 && (price < stage1.lower || price > stage1.upper) ? null : price
  })
  listing.setLimits(withStageTwo(limits, best, listing.context.now))
}

function publishClose(listing: Listing, price: Price | null): void {
  listing.context.emit({ event: 'close', at: listing.context.now, code: listing.code, price })
  if (price !== null) for (const watch of listing.priceWatchers) watch(price)
}

export function matchCas(listing: Listing): void {
  publishClose(listing, matchAuction(listing, 'cas') ?? listing.reference)
}

export function closeAtReference(listing: Listing): void {
  publishClose(listing, listing.reference)
}

export function endDay(listing: Listing): void {
  listing.cancelWhere(() => ({ cause: 'end-of-day' }))
}
