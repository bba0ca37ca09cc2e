import type { Time } from '#shared/market/time'
import type { OrderView, Outlook } from '#shared/protocol/views'
import { auctionIn } from '#shared/rules/permissions'
import type { Listing } from '../../engine/listing'
import type { Order } from '../../engine/order'
import { posRemainderFate } from '../../engine/pre-opening'
import { matchPrice } from '../../engine/uncross'
import { matchableQty, placeOf, wouldFill } from '../../engine/waiting-list'
import type { HeldOrder } from '../held-orders'

function outlookOf(order: Order, listing: Listing): Outlook {
  const place = placeOf(listing, order)
  const name = auctionIn(listing.phase)
  if (!name) return { ...place, auction: null }
  const price = matchPrice(listing)
  const remainder = name === 'pos' ? posRemainderFate(order, listing, price) : ({ cause: 'end-of-day' } as const)
  const fill = wouldFill(order, place.qtyAhead, matchableQty(listing))
  return { ...place, auction: { name, price, wouldFill: fill, remainder } }
}

export function orderViewOf(order: Order, listing: Listing | undefined): OrderView {
  const { id, code, side, type, price, qty, filled, allOrNothing, exempt, marketMaker } = order
  const { enteredAt, status, refusal, cancellation } = order
  const instruction = { side, type, price, qty, allOrNothing, exempt, marketMaker }
  const outlook = listing && order.queue ? outlookOf(order, listing) : null
  return { id, code, ...instruction, filled, enteredAt, status, refusal, cancellation, outlook }
}

export function heldViewOf({ order, heldAt, withdrawn }: HeldOrder, goesAt: Time | null): OrderView {
  const { do: _, broker: __, ...instruction } = order
  const view = { ...instruction, filled: 0, enteredAt: heldAt, refusal: null, outlook: null }
  if (withdrawn) return { ...view, status: 'cancelled', cancellation: { cause: 'user' } }
  return { ...view, status: 'held', goesAt, cancellation: null }
}
