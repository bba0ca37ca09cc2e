import type { VcmBand } from '#shared/market/cooling-off'
import { SIDES } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { AFTER_HOURS_PERCENT } from '#shared/rules/continuous-rules'
import { auctionIn } from '#shared/rules/permissions'
import { spreadsOf } from '#shared/rules/reference-data'
import type { BookSide } from './book-side'
import type { Listing } from './listing'
import { matchAuction } from './uncross'

/** The limit price for an unmatched auction order: the COP, or else the best price on its own side. */
export function conversionPrice(side: BookSide, cop: Price | null): Price | null {
  return cop ?? side.bestPrice
}

function convertRemainders(listing: Listing, side: BookSide, cop: Price | null): void {
  const { context, code } = listing
  const price = conversionPrice(side, cop)
  for (let order = side.atAuction.first; order; order = side.atAuction.first)
    context.emit({ event: 'converted', at: context.now, code, id: order.id, price, atCop: cop !== null })
}

/** Without a pre-market there is nothing to match, unless orders of earlier days cross. */
export function matchCop(listing: Listing): void {
  if (!auctionIn(listing.phase) && !listing.explainPrice('pre-market')) return
  const cop = matchAuction(listing, 'pre-market')
  for (const side of SIDES) convertRemainders(listing, listing.book[side], cop)
  listing.context.settle()
}

/** The morning's last trade is the reference price for the afternoon's COP. */
export function fixCopReference(listing: Listing): void {
  const { context, code, last: price } = listing
  context.emit({ event: 'cop-reference', at: context.now, code, price })
}

function setAfterHoursLimit(listing: Listing, limit: VcmBand | null): void {
  if (limit === listing.afterHoursLimit) return
  listing.context.emit({ event: 'after-hours-limit', at: listing.context.now, code: listing.code, limit })
}

export function fixAfterHoursLimit(listing: Listing): void {
  const { terms, context } = listing
  const reference = context.listing(terms.contract?.spotMonth ?? listing.code).last
  const percent = AFTER_HOURS_PERCENT
  setAfterHoursLimit(
    listing,
    reference === null ? null : { ...spreadsOf(terms).around(reference, percent), reference, percent },
  )
}

export function endFuturesDay(listing: Listing): void {
  setAfterHoursLimit(listing, null)
  listing.cancelWhere(({ validity, status }) =>
    validity === 'good-till-cancel' && status === 'open' ? null : { cause: 'end-of-day' },
  )
}
