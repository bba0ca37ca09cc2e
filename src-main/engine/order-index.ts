import { present } from '#shared/market/assert'
import type { Order } from './order'
import { ORDERS_PER_PAGE, OrderPage } from './order-page'

const FIRST_BUCKETS: number = 256
/**
 * A page is packed after this many more pages have filled. Most of its orders have ended by then. Live ones are not
 * packed.
 */
const PAGES_UNPACKED: number = 3

const COUNTED_DIGITS: number = 6
const ZERO: number = 0x30
const PRIME: number = 0x01000193

/**
 * Ids usually count up. Their last digits are added as a number, so that consecutive ids are close together in memory.
 */
function hashOf(id: string): number {
  let hash = 0
  let count = 0
  for (let index = 0; index < id.length; index++) {
    const digit = id.charCodeAt(index) - ZERO
    if (index >= id.length - COUNTED_DIGITS && digit >= 0 && digit <= 9) count = 10 * count + digit
    else hash = Math.imul(hash + digit + index, PRIME)
  }
  return (hash + count) | 0
}

/** A day's orders by id, in the order that they came. */
export interface Orders {
  readonly size: number
  get(id: string): Order | undefined
  has(id: string): boolean
  values(): Iterable<Order>
}

/**
 * A hash table of orders by id. A `Map` reads other ids on every insert and rereads them all when it grows, which is a
 * large part of an order's cost in a long day. This table stores each id's hash, so it rarely reads other ids.
 */
export class OrderIndex implements Orders {
  size: number = 0
  private readonly pages: OrderPage[] = []
  /** The newest position in each bucket. Positions count from 1, and 0 ends a chain. */
  private buckets: Int32Array = new Int32Array(FIRST_BUCKETS)
  /** Two numbers for each position: the id's hash, and the previous position in its bucket. */
  private links: Int32Array = new Int32Array(2 * FIRST_BUCKETS)

  get(id: string): Order | undefined {
    return this.find(id, hashOf(id))
  }

  has(id: string): boolean {
    return this.get(id) !== undefined
  }

  *values(): Iterable<Order> {
    for (let serial = 0; serial < this.size; serial++) yield this.at(serial)
  }

  /** False if its id is taken. Its serial must be the next. */
  add(order: Order): boolean {
    const hash = hashOf(order.id)
    if (this.find(order.id, hash)) return false
    if (this.size + 1 === this.buckets.length) this.grow()
    if (this.size % ORDERS_PER_PAGE === 0) this.addPage()
    this.pageOf(this.size).lines[this.size % ORDERS_PER_PAGE] = order
    this.link(++this.size, hash)
    return true
  }

  private find(id: string, hash: number): Order | undefined {
    const { buckets, links } = this
    for (let place = buckets[hash & (buckets.length - 1)] ?? 0; place > 0; place = links[2 * place + 1] ?? 0) {
      if (links[2 * place] !== hash) continue
      const order = this.at(place - 1)
      if (order.id === id) return order
    }
    return undefined
  }

  private at(serial: number): Order {
    return this.pageOf(serial).order(serial % ORDERS_PER_PAGE)
  }

  private pageOf(serial: number): OrderPage {
    return present(this.pages[Math.floor(serial / ORDERS_PER_PAGE)], 'the page')
  }

  private addPage(): void {
    this.pages.at(-1 - PAGES_UNPACKED)?.pack()
    this.pages.push(new OrderPage(this.size))
  }

  private link(place: number, hash: number): void {
    const bucket = hash & (this.buckets.length - 1)
    this.links[2 * place] = hash
    this.links[2 * place + 1] = this.buckets[bucket] ?? 0
    this.buckets[bucket] = place
  }

  private grow(): void {
    const { links } = this
    this.buckets = new Int32Array(2 * this.buckets.length)
    this.links = new Int32Array(2 * links.length)
    for (let place = 1; place <= this.size; place++) this.link(place, links[2 * place] ?? 0)
  }
}
