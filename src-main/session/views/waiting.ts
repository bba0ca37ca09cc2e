import type { Side } from '#shared/market/order'
import type { WaitingList, WaitingOrder } from '#shared/protocol/views'
import { auctionIn } from '#shared/rules/permissions'
import type { Listing } from '../../engine/listing'
import type { Order } from '../../engine/order'
import { firstOrders, matchableQty, type Place, placeOf, waitingQueues, wouldFill } from '../../engine/waiting-list'

const MOST_ROWS: number = 150

export function waitingListOf(listing: Listing, side: Side, own: readonly Order[]): WaitingList {
  const queues = waitingQueues(listing, side)
  const matchable = auctionIn(listing.phase) ? matchableQty(listing) : null

  function row(order: Order, { position, qtyAhead }: Place): WaitingOrder {
    const { serial, broker, queuedAt: at, price, remaining: qty } = order
    const fill = matchable === null ? null : wouldFill(order, qtyAhead, matchable)
    return { serial, position, broker, at, price, qty, wouldFill: fill }
  }

  // With no IEP the at-auction orders are not listed, but they would still match first.
  let qtyAhead = listing.indicative ? 0 : listing.book[side].atAuction.qty
  const front = firstOrders(queues, MOST_ROWS).map((order, index) => {
    const place = { position: index + 1, qtyAhead }
    qtyAhead += order.remaining
    return row(order, place)
  })
  const ownFurtherBack = own
    .filter(({ queue }) => queue !== null && queues.includes(queue))
    .filter(({ serial }) => !front.some((row) => row.serial === serial))
    .map((order) => row(order, placeOf(listing, order)))
    .sort((a, b) => a.position - b.position)
  return { rows: [...front, ...ownFurtherBack], length: queues.reduce((sum, { length }) => sum + length, 0) }
}
