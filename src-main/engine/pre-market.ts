import { SIDES } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { AFTER_HOURS_PERCENT } from '#shared/rules/continuous-rules'
import { auctionIn } from '#shared/rules/permissions'
import { spreadsOf } from '#shared/rules/terms'
import type { BookSide } from './book-side'
import type { Listing } from './listing'
import { matchAuction } from './uncross'

/** What an unmatched auction order becomes a limit order at: the COP, or else its own side's best price. */
export function conversionPrice(side: BookSide, cop: Price | null): Price | null {
  return cop ?? side.bestPrice
}

function convertRemainders(listing: Listing, side: BookSide, cop: Price | null): void {
  const { floor, code } = listing
  const price = conversionPrice(side, cop)
  const orders = side.takeAtAuction()
  for (const order of orders) {
    order.price = price
    order.converted = price === null ? 'inactivated' : 'converted'
    if (price === null) listing.setAside(order)
    floor.emit({ event: 'converted', at: floor.now, code, id: order.id, price, atCop: cop !== null })
  }
  if (price !== null) side.merge(orders, price)
}

/** Without a pre-market there is nothing to match, unless orders of earlier days cross. */
export function matchCop(listing: Listing): void {
  if (!auctionIn(listing.phase) && !listing.explainPrice('pre-market')) return
  const cop = matchAuction(listing, 'pre-market')
  for (const side of SIDES) convertRemainders(listing, listing.book[side], cop)
}

/** The afternoon's COP leans toward the morning's last trade. */
export function fixCopReference(listing: Listing): void {
  listing.copReference = listing.last
}

export function fixAfterHoursLimit(listing: Listing): void {
  const { terms, floor } = listing
  const reference = floor.listing(terms.contract?.spotMonth ?? listing.code).last
  const percent = AFTER_HOURS_PERCENT
  listing.afterHoursLimit =
    reference === null ? null : { ...spreadsOf(terms).around(reference, percent), reference, percent }
}

export function endFuturesDay(listing: Listing): void {
  listing.afterHoursLimit = null
  listing.cancelWhere(({ validity, status }) =>
    validity === 'good-till-cancel' && status === 'open' ? null : { cause: 'end-of-day' },
  )
}
