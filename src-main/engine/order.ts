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
  readonly account: string | undefined
  readonly side: OrderSide
  readonly bookSide: Side
  readonly allOrNothing: boolean
  readonly exempt: boolean
  readonly marketMaker: boolean
  readonly type: OrderType
  readonly validity: Validity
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
    this.account = entry.account
    this.side = entry.side
    this.bookSide = bookSide(entry.side)
    this.allOrNothing = entry.allOrNothing ?? false
    this.exempt = entry.exempt ?? false
    this.marketMaker = entry.marketMaker ?? false
    this.type = entry.type
    this.validity = entry.do === 'carry' ? 'good-till-cancel' : (entry.validity ?? 'day')
    this.price = entry.price
    this.qty = entry.qty
    this.queuedAt = enteredAt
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
