import type { Auction } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import type { Time } from '#shared/market/time'
import type { OrderView, QueueOutlook } from '#shared/protocol/views'
import { auctionIn } from '#shared/rules/permissions'
import type { Listing } from '../engine/listing'
import type { Order } from '../engine/order'
import { conversionPrice } from '../engine/pre-market'
import { posRemainderFate } from '../engine/pre-opening'
import { matchPrice } from '../engine/uncross'
import { matchableQty, placeOf, wouldFill } from '../engine/waiting-list'
import type { HeldOrder } from '../history/held-order'

type Fate = Pick<NonNullable<QueueOutlook['auction']>, 'remainder' | 'conversion'>

function fateOf(order: Order, listing: Listing, auction: Auction, price: Price | null): Fate {
  switch (auction) {
    case 'pos':
      return { remainder: posRemainderFate(order, listing, price) }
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

/** Without its listing, it has no outlook. */
export function orderViewOf(order: Order, listing: Listing | undefined): OrderView {
  const { id, code, account, side, type, price, qty, filled, allOrNothing, exempt, marketMaker, validity } = order
  const { enteredAt, status, refusal, cancellation, converted } = order
  const instruction = { side, type, price, qty, allOrNothing, exempt, marketMaker, validity }
  const outlook = listing && order.queue ? outlookOf(order, listing) : null
  return { id, code, account, ...instruction, filled, enteredAt, status, refusal, cancellation, converted, outlook }
}

export function heldViewOf({ order, heldAt, withdrawn }: HeldOrder, goesAt: Time | null): OrderView {
  const { do: _, broker: __, ...instruction } = order
  const view = { ...instruction, filled: 0, enteredAt: heldAt, refusal: null, converted: null, outlook: null }
  if (withdrawn) return { ...view, status: 'cancelled', cancellation: { cause: 'user' } }
  return { ...view, status: 'held', goesAt, cancellation: null }
}
