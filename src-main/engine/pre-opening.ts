import { present } from '#shared/market/assert'
import type { Cancellation } from '#shared/market/cancellation'
import { bySide, SIDES } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { posLimits, withStageTwo } from '#shared/rules/auction-limits'
import { multipleLimit } from '#shared/rules/price-rules'
import type { Listing } from './listing'
import type { Order } from './order'
import { uncross } from './uncross'

export function fixPosStageOne(listing: Listing): void {
  listing.setLimits(posLimits(listing.terms))
}

export function fixPosStageTwo(listing: Listing): void {
  const best = bySide((side) => listing.book[side].bestPrice)
  listing.setLimits(withStageTwo(present(listing.limits, 'stage 1'), best, listing.floor.now))
}

/** Why a remainder would not carry into continuous trading if the auction matched at `iep`, or null if it would. */
export function posRemainderFate({ price }: Order, { terms }: Listing, iep: Price | null): Cancellation | null {
  if (price === null) return { cause: 'auction-unmatched', price: iep }
  const nominal = iep ?? terms.previousClose
  if (nominal === null) return null
  const multiple = terms.rules.priceMultiple
  const inside =
    price >= multipleLimit('lower', nominal, multiple) && price <= multipleLimit('upper', nominal, multiple)
  return inside ? null : { cause: 'price-multiple', price, nominal, multiple }
}

export function matchPos(listing: Listing): void {
  const pricing = listing.explainPrice()
  const iep = pricing?.chosen.price ?? null
  listing.floor.emit({ event: 'match', at: listing.floor.now, code: listing.code, auction: 'pos', pricing })
  if (iep !== null) uncross(listing, iep, 'U')
  for (const side of SIDES) {
    for (const order of listing.book[side].orders()) {
      const why = posRemainderFate(order, listing, iep)
      if (why) listing.cancel(order, why)
    }
  }
  if (listing.limits) listing.setLimits(null)
}
