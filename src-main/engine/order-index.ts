import type { Order } from './order'

const FIRST_BUCKETS: number = 256

/** Not scrambled: ids mostly count up, and so those of one moment share a few lines of the processor's cache. */
function hashOf(id: string): number {
  let hash = 0
  for (let index = 0; index < id.length; index++) hash = (Math.imul(hash, 31) + id.charCodeAt(index)) | 0
  return hash
}

/** A day's orders by id, in the order that they came. */
export interface Orders {
  readonly size: number
  get(id: string): Order | undefined
  has(id: string): boolean
  values(): Iterable<Order>
}

/**
 * A `Map` reads other ids to find that a new one is not among them, and reads them all again each time that it grows.
 * In a long day that is a large part of an order's cost. This keeps each id's hash beside its place, and so reads no other id.
 */
export class OrderIndex implements Orders {
  private readonly orders: Order[] = []
  /** The newest place in each bucket. Places count from 1, and 0 ends a chain. */
  private buckets: Int32Array = new Int32Array(FIRST_BUCKETS)
  /** By place, in pairs: the id's hash, and the place before it in its bucket. */
  private links: Int32Array = new Int32Array(2 * FIRST_BUCKETS)

  get size(): number {
    return this.orders.length
  }

  get(id: string): Order | undefined {
    const { buckets, links } = this
    const hash = hashOf(id)
    for (let place = buckets[hash & (buckets.length - 1)] ?? 0; place > 0; place = links[2 * place + 1] ?? 0) {
      const order = links[2 * place] === hash ? this.orders[place - 1] : undefined
      if (order?.id === id) return order
    }
    return undefined
  }

  has(id: string): boolean {
    return this.get(id) !== undefined
  }

  values(): Iterable<Order> {
    return this.orders.values()
  }

  /** Its id must be new. */
  add(order: Order): void {
    if (this.orders.length + 1 === this.buckets.length) this.grow()
    this.link(this.orders.push(order), hashOf(order.id))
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
    for (let place = 1; place <= this.orders.length; place++) this.link(place, links[2 * place] ?? 0)
  }
}
