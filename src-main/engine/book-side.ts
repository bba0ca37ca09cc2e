import { present } from '#shared/market/assert'
import { atOrBetter, type Side, totalQty } from '#shared/market/order'
import { asPrice, MAX_PRICE, type Price } from '#shared/market/price'
import type { Order } from './order'
import { type Level, Queue } from './order'

/** Notified of every change in the quantity resting at a price. */
export interface Totals {
  count(side: Side, price: Price | null, qty: number): void
}

/** The bids or the asks of one instrument. */
export class BookSide {
  readonly atAuction: Queue = new Queue(null)
  /** Worst price first: levels come and go near the best, and the end of an array is cheap to change. */
  private readonly levels: Level[] = []
  /** Each level's `rankOf`, so that a search reads only this array and not the levels. */
  private readonly ranks: number[] = []

  /** How many orders rest on this side. */
  size: number = 0
  bestPrice: Price | null = null

  constructor(
    readonly side: Side,
    private readonly totals: Totals,
  ) {}

  get worstPrice(): Price | null {
    return this.priceOf(0)
  }

  /** Level 0 has the best price. */
  level(depth: number): Level | undefined {
    return depth < this.levels.length ? this.levels[this.levels.length - 1 - depth] : undefined
  }

  levelAt(price: Price): Level | undefined {
    const index = this.indexOf(price)
    return this.priceOf(index) === price ? this.levels[index] : undefined
  }

  queueHolds(orders: number, price: Price): boolean {
    return this.size >= orders && (this.levelAt(price)?.length ?? 0) >= orders
  }

  /** The next order to match. */
  get first(): Order | null {
    return this.atAuction.first ?? this.level(0)?.first ?? null
  }

  /** The total quantity that would trade at `price`, including at-auction orders. */
  qtyAtOrBetter(price: Price): number {
    return totalQty([...this.queues(price)])
  }

  add(order: Order): void {
    const queue = order.price === null ? this.atAuction : this.openLevel(order.price)
    queue.append(order)
    this.size++
    this.totals.count(this.side, queue.price, order.remaining)
  }

  remove(order: Order): void {
    const queue = present(order.queue, "a resting order's queue")
    queue.remove(order)
    this.size--
    this.totals.count(this.side, queue.price, -order.remaining)
    if (queue.price === null || queue.length > 0) return
    // Matching always empties the best level, and needs no search for it.
    if (queue.price === this.bestPrice) {
      this.levels.pop()
      this.ranks.pop()
    } else {
      const index = this.indexOf(queue.price)
      this.levels.splice(index, 1)
      this.ranks.splice(index, 1)
    }
    this.bestPrice = this.priceOf(this.ranks.length - 1)
  }

  /** Takes `qty` off the totals, where a resting order has filled or shrunk by that much. */
  reduce({ queue }: Order, qty: number): void {
    if (!queue) return
    queue.qty -= qty
    this.totals.count(this.side, queue.price, -qty)
  }

  /** Inserts orders into a queue by their time priority, not at its back. */
  merge(orders: readonly Order[], price: Price): void {
    if (orders.length === 0) return
    const level = this.openLevel(price)
    const all = [...orders]
    this.size += orders.length
    for (const { remaining } of orders) this.totals.count(this.side, level.price, remaining)
    for (let order = level.first; order; order = level.first) {
      level.remove(order)
      all.push(order)
    }
    for (const order of all.sort((a, b) => a.turn - b.turn)) level.append(order)
  }

  /** In matching order, down to the price `through`. The at-auction queue comes first, even if empty. */
  *queues(through: Price | null = null): Generator<Queue> {
    yield this.atAuction
    for (let depth = 0, level = this.level(0); level; level = this.level(++depth)) {
      if (through !== null && !atOrBetter(this.side, level.price, through)) return
      yield level
    }
  }

  /** A copy in matching order, for work that changes the book as it goes. */
  orders(through: Price | null = null): Order[] {
    const orders: Order[] = []
    for (const queue of this.queues(through)) {
      for (let order = queue.first; order; order = order.behind) orders.push(order)
    }
    return orders
  }

  private openLevel(price: Price): Level {
    const index = this.indexOf(price)
    if (this.priceOf(index) !== price) {
      this.levels.splice(index, 0, new Queue(price))
      this.ranks.splice(index, 0, this.rankOf(price))
      this.bestPrice = this.priceOf(this.ranks.length - 1)
    }
    return present(this.levels[index], 'the level')
  }

  /** Higher for a better price, on either side. */
  private rankOf(price: Price): number {
    return this.side === 'buy' ? price : MAX_PRICE - price
  }

  private priceOf(index: number): Price | null {
    if (index < 0 || index >= this.ranks.length) return null
    const rank = this.ranks[index] ?? 0
    return asPrice(this.side === 'buy' ? rank : MAX_PRICE - rank)
  }

  /** Where the level at `price` is, or belongs. */
  private indexOf(price: Price): number {
    const rank = this.rankOf(price)
    const { ranks } = this
    let low = 0
    let high = ranks.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if ((ranks[middle] ?? 0) >= rank) high = middle
      else low = middle + 1
    }
    return low
  }
}
