import { type Ahead, PRIORITIES, type Priority } from '#shared/protocol/explanation'
import type { Listing } from '../../engine/listing'
import type { Order } from '../../engine/order'

const MAX_LISTED_AHEAD: number = 20

export const NOBODY: Ahead = { orders: 0, qty: 0, identifying: false, groups: [], nearest: [] }

function priorityOver(order: Order, { price }: Order): Priority {
  return price === order.price ? 'earlier' : price === null ? 'at-auction' : 'better-price'
}

/** An order without an account counts as a client of its own. */
function clientOf({ id, broker, account }: Order): string {
  return JSON.stringify(account === undefined ? [id] : [broker, account])
}

/**
 * True if all these orders, apart from those of `own`'s client, belong to one client. Their totals would then reveal
 * that client's trading.
 */
export function identifies(orders: readonly Order[], own: Order): boolean {
  const clients = new Set(orders.map(clientOf))
  clients.delete(clientOf(own))
  return clients.size === 1
}

export function aheadOf(order: Order, listing: Listing): Ahead {
  const queue = listing.book[order.bookSide].orders(order.price)
  const ordersAhead = queue.slice(0, queue.indexOf(order))
  const totalOf = (orders: readonly Order[]): Omit<Ahead, 'groups' | 'nearest'> => ({
    orders: orders.length,
    qty: orders.reduce((sum, { remaining }) => sum + remaining, 0),
    identifying: identifies(orders, order),
  })
  const groups = PRIORITIES.map((priority) => ({
    priority,
    ...totalOf(ordersAhead.filter((other) => priorityOver(order, other) === priority)),
  }))
  const nearest = ordersAhead.slice(-MAX_LISTED_AHEAD).map((other) => {
    const { id, broker, queuedAt, price, remaining: qty } = other
    return { id, broker, queuedAt, price, qty, priority: priorityOver(order, other) }
  })
  return { ...totalOf(ordersAhead), groups: groups.filter(({ orders }) => orders > 0), nearest }
}
