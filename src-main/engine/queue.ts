import type { Price } from '#shared/market/price'
import type { Order } from './order'

/** Orders in time priority, linked through themselves so that any one leaves in constant time. */
export class Queue<At extends Price | null = Price | null> {
  first: Order | null = null
  last: Order | null = null
  length: number = 0
  /** The running total of what remains. */
  qty: number = 0

  /** The at-auction queue has no price. */
  constructor(readonly price: At) {}

  append(order: Order): void {
    order.queue = this
    order.ahead = this.last
    if (this.last) this.last.behind = order
    else this.first = order
    this.last = order
    this.length++
    this.qty += order.remaining
  }

  remove(order: Order): void {
    if (order.ahead) order.ahead.behind = order.behind
    else this.first = order.behind
    if (order.behind) order.behind.ahead = order.ahead
    else this.last = order.ahead
    order.queue = order.ahead = order.behind = null
    this.length--
    this.qty -= order.remaining
  }
}

/** The queue at one price. */
export type Level = Queue<Price>
