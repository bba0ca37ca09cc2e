import { present } from '#shared/market/assert'
import { atOrBetter, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { Order } from './order'
import { Level, Queue } from './queue'

/** The bids or the asks of one instrument. */
export class BookSide {
  readonly atAuction: Queue = new Queue()
  /** Worst price first: levels come and go near the best, and the end of an array is cheap to change. */
  private readonly levels: Level[] = []

  constructor(readonly side: Side) {}

  get bestPrice(): Price | null {
    return this.level(0)?.price ?? null
  }

  /** Level 0 has the best price. */
  level(depth: number): Level | undefined {
    return depth < this.levels.length ? this.levels[this.levels.length - 1 - depth] : undefined
  }

  levelAt(price: Price): Level | undefined {
    const level = this.levels[this.indexOf(price)]
    return level?.price === price ? level : undefined
  }

  /** The next order to match. */
  get first(): Order | null {
    return this.atAuction.first ?? this.level(0)?.first ?? null
  }

  /** All that would trade at `price`, at-auction orders included. */
  qtyAtOrBetter(price: Price): number {
    let qty = 0
    for (const queue of this.queues(price)) qty += queue.qty
    return qty
  }

  add(order: Order): void {
    const queue = order.price === null ? this.atAuction : this.openLevel(order.price)
    queue.append(order)
  }

  remove(order: Order): void {
    const queue = present(order.queue, "a resting order's queue")
    queue.remove(order)
    if (queue instanceof Level && queue.length === 0) this.levels.splice(this.indexOf(queue.price), 1)
  }

  /** Empties the at-auction queue. */
  takeAtAuction(): Order[] {
    const orders: Order[] = []
    for (let order = this.atAuction.first; order; order = this.atAuction.first) {
      this.atAuction.remove(order)
      orders.push(order)
    }
    return orders
  }

  /** Puts orders into a queue where their own times place them, rather than at its back. */
  merge(orders: readonly Order[], price: Price): void {
    if (orders.length === 0) return
    const level = this.openLevel(price)
    const all = [...orders]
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
    const found = this.levels[index]
    if (found?.price === price) return found
    const level = new Level(price)
    this.levels.splice(index, 0, level)
    return level
  }

  /** Where the level at `price` is, or belongs. */
  private indexOf(price: Price): number {
    let low = 0
    let high = this.levels.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (atOrBetter(this.side, present(this.levels[middle], 'a level').price, price)) high = middle
      else low = middle + 1
    }
    return low
  }
}
