import type { OrderView, Outlook } from '#shared/protocol/views'
import { auctionIn } from '#shared/rules/permissions'
import type { Listing } from '../../engine/listing'
import type { Order } from '../../engine/order'
import { posRemainderFate } from '../../engine/pre-opening'
import { matchableQty, placeOf, wouldFill } from '../../engine/waiting-list'

function outlookOf(order: Order, listing: Listing): Outlook {
  const place = placeOf(listing, order)
  if (!auctionIn(listing.phase)) return { ...place, auction: null }
  const price = listing.indicative?.price ?? null
  const fill = wouldFill(order, place.qtyAhead, matchableQty(listing))
  return { ...place, auction: { price, wouldFill: fill, remainder: posRemainderFate(order, listing, price) } }
}

export function orderViewOf(order: Order, listing: Listing | undefined): OrderView {
  const { id, code, side, type, price, qty, filled, allOrNothing, exempt, marketMaker } = order
  const { enteredAt, status, refusal, cancellation } = order
  const instruction = { side, type, price, qty, allOrNothing, exempt, marketMaker }
  const outlook = listing && order.queue ? outlookOf(order, listing) : null
  return { id, code, ...instruction, filled, enteredAt, status, refusal, cancellation, outlook }
}
