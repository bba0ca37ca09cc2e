import { present } from '#shared/market/assert'
import type { Cancellation } from '#shared/market/cancellation'
import { bySide, SIDES } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { posLimits, withStageTwo } from '#shared/rules/auction-limits'
import { multipleLimits } from '#shared/rules/price-rules'
import type { BookSide } from './book-side'
import type { Listing } from './listing'
import type { Order } from './order'
import { matchAuction } from './uncross'

export function fixPosStageOne(listing: Listing): void {
  listing.setLimits(posLimits(listing.terms, listing.resumed))
}

export function fixPosStageTwo(listing: Listing): void {
  const best = bySide((side) => listing.book[side].bestPrice)
  listing.setLimits(withStageTwo(present(listing.limits, 'stage 1'), best, listing.context.now))
}

/** Why a remainder would not carry into continuous trading if the auction matched at `iep`, or null if it would. */
export function posRemainderCancellation(
  { price }: Pick<Order, 'price'>,
  { terms }: Listing,
  iep: Price | null,
): Cancellation | null {
  if (price === null) return { cause: 'auction-unmatched', price: iep }
  const nominal = iep ?? terms.previousClose
  if (nominal === null) return null
  const multiple = terms.rules.priceMultiple
  const { lower, upper } = multipleLimits(nominal, multiple)
  return price >= lower && price <= upper ? null : { cause: 'price-multiple', price, nominal, multiple }
}

function cancelRemainders(listing: Listing, side: BookSide, iep: Price | null): void {
  // If the best and the worst limit prices carry over, so do all between them.
  const levelsStay = [side.bestPrice, side.worstPrice].every(
    (price) => !posRemainderCancellation({ price }, listing, iep),
  )
  for (const queue of levelsStay ? [side.atAuction] : [...side.queues()]) {
    const why = posRemainderCancellation(queue, listing, iep)
    while (why && queue.first) listing.cancel(queue.first, why)
  }
}

export function matchPos(listing: Listing): void {
  const iep = matchAuction(listing, 'pos')
  for (const side of SIDES) cancelRemainders(listing, listing.sideOf(side), iep)
  listing.context.settle()
}
