import type { Cancellation } from '#shared/market/cancellation'
import type { Carry, NewOrder } from '#shared/market/commands'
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
import type { Queue } from './queue'

/** The exchange's record of an order, and its own link in a queue. */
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
  /** The same, as a count that tells apart orders of one millisecond. */
  turn: number = 0

  queue: Queue | null = null
  ahead: Order | null = null
  behind: Order | null = null

  constructor(
    /** As it was entered. */
    readonly entry: NewOrder | Carry,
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

  // A day keeps millions of orders, so what matching seldom reads is not copied from the entry.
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

  /** In no queue. */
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
