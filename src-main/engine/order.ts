import type { Cancellation } from '#shared/market/cancellation'
import type { CarriedOrder, NewOrder } from '#shared/market/commands'
import {
  bookSide,
  type Conversion,
  type OrderSide,
  type OrderStatus,
  type OrderType,
  type Side,
  type Validity,
  type WorkingOrder,
} from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'

/** The exchange's record of an order. It is also a node in its queue's linked list. */
export class Order implements WorkingOrder {
  readonly id: string
  readonly code: string
  readonly broker: string
  readonly bookSide: Side
  converted: Conversion | null = null
  price: Price | null
  qty: number
  filled: number = 0
  status: OrderStatus = 'open'
  refusal: Refusal | null = null
  cancellation: Cancellation | null = null
  /** When it took its present place in the queue. */
  queuedAt: Time
  /** A counter that gives the queue order of orders with the same `queuedAt`. */
  turn: number = 0

  queue: Queue | null = null
  ahead: Order | null = null
  behind: Order | null = null

  constructor(
    /** As it was entered. */
    readonly entry: NewOrder | CarriedOrder,
    readonly enteredAt: Time,
    /** Its place among all the day's orders. */
    readonly serial: number,
  ) {
    this.id = entry.id
    this.code = entry.code
    this.broker = entry.broker
    this.bookSide = bookSide(entry.side)
    this.price = entry.price
    this.qty = entry.qty
    this.queuedAt = enteredAt
  }

  // A day has millions of orders, so fields that matching rarely reads are not copied from the entry.
  get account(): string | undefined {
    return this.entry.account
  }

  get side(): OrderSide {
    return this.entry.side
  }

  get type(): OrderType {
    return this.entry.type
  }

  get validity(): Validity {
    return this.entry.do === 'carry' ? 'good-till-cancel' : (this.entry.validity ?? 'day')
  }

  get allOrNothing(): boolean {
    return this.entry.allOrNothing ?? false
  }

  get exempt(): boolean {
    return this.entry.exempt ?? false
  }

  get marketMaker(): boolean {
    return this.entry.marketMaker ?? false
  }

  get remaining(): number {
    return this.qty - this.filled
  }

  /** The copy is not in any queue. */
  copy(): Order {
    const copy = new Order(this.entry, this.enteredAt, this.serial)
    copy.converted = this.converted
    copy.price = this.price
    copy.qty = this.qty
    copy.filled = this.filled
    copy.status = this.status
    copy.refusal = this.refusal
    copy.cancellation = this.cancellation
    copy.queuedAt = this.queuedAt
    copy.turn = this.turn
    return copy
  }
}

/** Orders in time priority, as a doubly linked list, so that any order can be removed in constant time. */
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
