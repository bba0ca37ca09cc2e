import type { Order } from './order'

const FIRST_SLOTS: number = 256

/** FNV-1a. */
function hashOf(id: string): number {
  let hash = 0x811c9dc5 | 0
  for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193)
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
  /** Pairs of a hash and a place in `orders`, counted from 1. At most half of the pairs are in use. */
  private slots: Int32Array = new Int32Array(2 * FIRST_SLOTS)

  get size(): number {
    return this.orders.length
  }

  get(id: string): Order | undefined {
    const [{ slots }, hash] = [this, hashOf(id)]
    for (let slot = this.home(hash); slots[slot + 1] !== 0; slot = this.after(slot)) {
      const order = slots[slot] === hash ? this.orders[(slots[slot + 1] ?? 0) - 1] : undefined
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
    if (4 * this.orders.length >= this.slots.length) this.grow()
    this.place(hashOf(order.id), this.orders.push(order))
  }

  private home(hash: number): number {
    return ((hash ^ (hash >>> 15)) << 1) & (this.slots.length - 1)
  }

  private after(slot: number): number {
    return (slot + 2) & (this.slots.length - 1)
  }

  private place(hash: number, place: number): void {
    let slot = this.home(hash)
    while (this.slots[slot + 1] !== 0) slot = this.after(slot)
    this.slots[slot] = hash
    this.slots[slot + 1] = place
  }

  private grow(): void {
    const { slots } = this
    this.slots = new Int32Array(2 * slots.length)
    for (let slot = 0; slot < slots.length; slot += 2)
      if (slots[slot + 1] !== 0) this.place(slots[slot] ?? 0, slots[slot + 1] ?? 0)
  }
}
