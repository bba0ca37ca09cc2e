import type { Auction } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import type { OrderView, QueueOutlook } from '#shared/protocol/views'
import { auctionIn } from '#shared/rules/permissions'
import type { Listing } from '../../engine/listing'
import type { MarketState } from '../../engine/market-state'
import type { Order } from '../../engine/order'
import { conversionPrice } from '../../engine/pre-market'
import { posRemainderCancellation } from '../../engine/pre-opening'
import { matchPrice } from '../../engine/uncross'
import { matchableQty, placeOf, wouldFill } from '../../engine/waiting-list'
import type { OrderState } from '../desk/execution-report'

type Fate = Pick<NonNullable<QueueOutlook['auction']>, 'remainder' | 'conversion'>

function fateOf(order: Order, listing: Listing, auction: Auction, price: Price | null): Fate {
  switch (auction) {
    case 'pos':
      return { remainder: posRemainderCancellation(order, listing, price) }
    case 'cas':
      return { remainder: { cause: 'end-of-day' } }
    case 'pre-market':
      return {
        remainder: null,
        ...(order.price === null && { conversion: conversionPrice(listing.book[order.bookSide], price) }),
      }
  }
}

function outlookOf(order: Order, listing: Listing): QueueOutlook {
  const place = placeOf(listing, order)
  const name = auctionIn(listing.phase)
  if (!name) return { ...place, auction: null }
  const price = matchPrice(listing)
  const fill = wouldFill(order, place.qtyAhead, matchableQty(listing))
  return { ...place, auction: { name, price, wouldFill: fill, ...fateOf(order, listing, name, price) } }
}

/** Adds the order's place in its queue, which only a simulated exchange can tell. */
export function withOutlook(state: OrderState, market: MarketState): OrderView {
  const order = state.status === 'open' ? market.orders.get(state.id) : undefined
  return order?.queue ? { ...state, outlook: outlookOf(order, market.listing(order.code)) } : state
}
