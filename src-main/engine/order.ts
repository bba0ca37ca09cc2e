import type { Cancellation } from '#shared/market/cancellation'
import type { NewOrder } from '#shared/market/commands'
import {
  bookSide,
  type OrderSide,
  type OrderStatus,
  type OrderType,
  type Side,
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
  readonly side: OrderSide
  readonly bookSide: Side
  readonly allOrNothing: boolean
  readonly exempt: boolean
  readonly marketMaker: boolean
  readonly type: OrderType
  price: Price | null
  qty: number
  filled: number = 0
  status: OrderStatus = 'open'
  refusal: Refusal | null = null
  cancellation: Cancellation | null = null
  /** When it took its present place in the queue. */
  queuedAt: Time

  queue: Queue | null = null
  ahead: Order | null = null
  behind: Order | null = null

  constructor(
    entry: NewOrder,
    readonly enteredAt: Time,
    /** Its place among all the day's orders. */
    readonly serial: number,
  ) {
    this.id = entry.id
    this.code = entry.code
    this.broker = entry.broker
    this.side = entry.side
    this.bookSide = bookSide(entry.side)
    this.allOrNothing = entry.allOrNothing ?? false
    this.exempt = entry.exempt ?? false
    this.marketMaker = entry.marketMaker ?? false
    this.type = entry.type
    this.price = entry.price
    this.qty = entry.qty
    this.queuedAt = enteredAt
  }

  get remaining(): number {
    return this.qty - this.filled
  }
}
