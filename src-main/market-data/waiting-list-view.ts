import { atOrBetter, type Side } from '#shared/market/order'
import type { Place } from '#shared/market/preview'
import type { WaitingList, WaitingOrder } from '#shared/protocol/views'
import { auctionIn } from '#shared/rules/permissions'
import type { Listing } from '../engine/listing'
import type { Order, Queue } from '../engine/order'
import { firstOrders, matchableQty, placeOf, waitingQueues, wouldFill } from '../engine/waiting-list'

/** The broker who views the list. Their own orders are marked. */
export interface Viewer {
  readonly broker: string
  /** Their open orders in this instrument. */
  readonly orders: readonly Order[]
}

const MAX_ROWS: number = 150

/**
 * The futures market hides broker numbers, and shows every order that would trade at the COP with the COP as its price.
 */
function masked(
  { broker, price, bookSide }: Order,
  { indicative }: Listing,
  viewer: Viewer,
): Pick<WaitingOrder, 'broker' | 'price'> {
  const atCop = indicative && (price === null || atOrBetter(bookSide, price, indicative.price))
  return { broker: broker === viewer.broker ? broker : null, price: atCop ? indicative.price : price }
}

function listOf(
  listing: Listing,
  queues: readonly Queue[],
  unlistedAhead: number,
  viewer: Viewer,
  focusedOrder?: Order,
): WaitingList {
  const matchable = auctionIn(listing.phase) ? matchableQty(listing) : null
  const followed =
    focusedOrder && !viewer.orders.includes(focusedOrder) ? [...viewer.orders, focusedOrder] : viewer.orders

  function row(order: Order, { position, qtyAhead }: Place): WaitingOrder {
    const { serial, queuedAt: at, remaining: qty } = order
    const fill = matchable === null ? null : wouldFill(order, qtyAhead, matchable)
    return {
      serial,
      position,
      at,
      qty,
      wouldFill: fill,
      ...(listing.terms.contract ? masked(order, listing, viewer) : { broker: order.broker, price: order.price }),
    }
  }

  let qtyAhead = unlistedAhead
  const front = firstOrders(queues, MAX_ROWS).map((order, index) => {
    const place = { position: index + 1, qtyAhead }
    qtyAhead += order.remaining
    return row(order, place)
  })
  const furtherBack = followed
    .filter(({ queue }) => queue !== null && queues.includes(queue))
    .filter(({ serial }) => !front.some((row) => row.serial === serial))
    .map((order) => row(order, placeOf(listing, order)))
    .sort((a, b) => a.position - b.position)
  return { rows: [...front, ...furtherBack], length: queues.reduce((sum, { length }) => sum + length, 0) }
}

export function waitingListOf(listing: Listing, side: Side, viewer: Viewer, focusedOrder?: Order): WaitingList {
  // With no IEP the at-auction orders are not listed, but they would still match first.
  return listOf(
    listing,
    waitingQueues(listing, side),
    listing.indicative ? 0 : listing.book[side].atAuction.qty,
    viewer,
    focusedOrder,
  )
}

export function orderDepthOf(listing: Listing, side: Side, viewer: Viewer, focusedOrder?: Order): WaitingList {
  return listOf(listing, [...listing.book[side].queues()], 0, viewer, focusedOrder)
}
