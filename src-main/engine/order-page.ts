import { present } from '#shared/market/assert'
import type { Cancellation } from '#shared/market/cancellation'
import type { CarriedOrder, NewOrder } from '#shared/market/commands'
import { asPrice } from '#shared/market/price'
import { asTime } from '#shared/market/time'
import { Order } from './order'

export const ORDERS_PER_PAGE: number = 1024

const FIGURES: number = 5
const MAX_QTY: number = 2 ** 31 - 1
const NO_PRICE: number = -1

interface Packed {
  readonly figures: Int32Array
  /** Null where the order filled. */
  readonly cancellations: (Cancellation | null)[]
}

function canPack({ status, converted, qty }: Order): boolean {
  return (status === 'filled' || status === 'cancelled') && converted === null && qty <= MAX_QTY
}

/** A block of consecutive orders. Orders that have ended can be packed into numbers, to reduce garbage collection. */
export class OrderPage {
  /** For a packed order, only its entry command is kept here. */
  readonly lines: (Order | NewOrder | CarriedOrder)[] = Array(ORDERS_PER_PAGE)
  private packed: Packed | null = null

  constructor(private readonly firstSerial: number) {}

  /** A packed order comes back as a new object each time. */
  order(line: number): Order {
    const kept = present(this.lines[line], 'the order')
    return kept instanceof Order ? kept : this.unpack(line, kept)
  }

  pack(): void {
    for (let line = 0; line < ORDERS_PER_PAGE; line++) {
      const order = this.lines[line]
      if (!(order instanceof Order && canPack(order))) continue
      this.packed ??= { figures: new Int32Array(FIGURES * ORDERS_PER_PAGE), cancellations: Array(ORDERS_PER_PAGE) }
      const { figures, cancellations } = this.packed
      const row = FIGURES * line
      figures[row] = order.enteredAt
      figures[row + 1] = order.queuedAt
      figures[row + 2] = order.price ?? NO_PRICE
      figures[row + 3] = order.qty
      figures[row + 4] = order.filled
      cancellations[line] = order.cancellation
      this.lines[line] = order.entry
    }
  }

  private unpack(line: number, entry: NewOrder | CarriedOrder): Order {
    const { figures, cancellations } = present(this.packed, 'the figures')
    const figure = (column: number): number => figures[FIGURES * line + column] ?? 0
    const order = new Order(entry, asTime(figure(0)), this.firstSerial + line)
    order.queuedAt = asTime(figure(1))
    order.price = figure(2) === NO_PRICE ? null : asPrice(figure(2))
    order.qty = figure(3)
    order.filled = figure(4)
    order.cancellation = cancellations[line] ?? null
    order.status = order.cancellation ? 'cancelled' : 'filled'
    return order
  }
}
