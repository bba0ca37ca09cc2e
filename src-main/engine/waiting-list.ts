import { matchedAt } from '#shared/market/auction'
import type { Side } from '#shared/market/order'
import type { Place } from '#shared/market/preview'
import type { Listing } from './listing'
import type { Order, Queue } from './order'
import { matchPrice } from './uncross'

/** The queues of the first waiting list: those that would trade at the IEP, or else the queue at the best price. */
export function waitingQueues({ book, indicative }: Listing, side: Side): readonly Queue[] {
  if (indicative) return [...book[side].queues(indicative.price)]
  const best = book[side].level(0)
  return best ? [best] : []
}

/** The first `most` orders of those queues, in matching order. */
export function firstOrders(queues: Iterable<Queue>, most: number = Number.POSITIVE_INFINITY): Order[] {
  const orders: Order[] = []
  for (const queue of queues) {
    for (let order = queue.first; order && orders.length < most; order = order.behind) orders.push(order)
  }
  return orders
}

export function placeOf({ book }: Pick<Listing, 'book'>, order: Order): Place {
  let position = 1
  let qtyAhead = 0
  for (const queue of book[order.bookSide].queues(order.price)) {
    if (queue === order.queue) break
    position += queue.length
    qtyAhead += queue.qty
  }
  // For the newest order, the quantity ahead is known without walking the queue.
  const { queue, behind, remaining } = order
  if (queue && !behind) return { position: position + queue.length - 1, qtyAhead: qtyAhead + queue.qty - remaining }
  for (let other = order.ahead; other; other = other.ahead) {
    position++
    qtyAhead += other.remaining
  }
  return { position, qtyAhead }
}

/** The quantity that would trade if the auction matched now. */
export function matchableQty(listing: Listing): number {
  const price = matchPrice(listing)
  return price === null ? 0 : matchedAt(listing.book.curves.at(price))
}

/** An order's share of `matchable`, which goes to those ahead of it first. */
export function wouldFill(order: Order, qtyAhead: number, matchable: number): number {
  return Math.max(0, Math.min(order.remaining, matchable - qtyAhead))
}
