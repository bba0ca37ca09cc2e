import { type Ahead, PRIORITIES, type Priority } from '#shared/market/explanation'
import { totalQty } from '#shared/market/order'
import type { Listing } from '../engine/listing'
import type { Order } from '../engine/order'

const MOST_RIVALS: number = 20

export const NOBODY: Ahead = { orders: 0, qty: 0, groups: [], nearest: [] }

function priorityOver(order: Order, { price }: Order): Priority {
  return price === order.price ? 'earlier' : price === null ? 'at-auction' : 'better-price'
}

export function aheadOf(order: Order, listing: Listing): Ahead {
  const queue = listing.book[order.bookSide].orders(order.price)
  const rivals = queue.slice(0, queue.indexOf(order)).map((rival) => {
    const { id, broker, queuedAt, price, remaining: qty } = rival
    return { id, broker, queuedAt, price, qty, priority: priorityOver(order, rival) }
  })
  const groups = PRIORITIES.map((priority) => {
    const group = rivals.filter((rival) => rival.priority === priority)
    return { priority, orders: group.length, qty: totalQty(group) }
  })
  const nearest = rivals.slice(-MOST_RIVALS)
  return { orders: rivals.length, qty: totalQty(rivals), groups: groups.filter(({ orders }) => orders > 0), nearest }
}
