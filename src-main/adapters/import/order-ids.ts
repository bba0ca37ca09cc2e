import type { IsoDate } from '#shared/market/date'

interface Owned {
  readonly broker: string | null
  readonly date: IsoDate | null
}

/** Finds orders by the id that a log gives them, which is unique only within one broker and one day. */
export class OrderIds<Order extends Owned> {
  private readonly byWritten: Map<string, Order[]> = new Map()
  private readonly taken: Set<string> = new Set()
  private readonly repeats: Map<string, number> = new Map()
  private written: ReadonlySet<string> | null = null

  /**
   * `allIds` returns every id in the log, so that a generated id does not clash. It is lazy because few logs need it.
   */
  constructor(private readonly allIds: () => readonly string[]) {}

  /** The orders of that id and day, whatever their brokers. */
  named(id: string, date: IsoDate | null): readonly Order[] {
    return this.byWritten.get(id)?.filter((order) => order.date === date || !order.date || !date) ?? []
  }

  add(id: string, order: Order): void {
    const orders = this.byWritten.get(id)
    if (orders) orders.push(order)
    else this.byWritten.set(id, [order])
  }

  /** Returns the id itself if it is unused. Otherwise adds `prefix` or a number. */
  unique(id: string, prefix: string | null): string {
    if (!this.taken.has(id)) {
      this.taken.add(id)
      return id
    }
    this.written ??= new Set(this.allIds())
    const stem = prefix ? `${prefix}-${id}` : id
    let unique = stem
    while (this.taken.has(unique) || this.written.has(unique)) {
      const count = (this.repeats.get(stem) ?? 1) + 1
      this.repeats.set(stem, count)
      unique = `${stem}-${count}`
    }
    this.taken.add(unique)
    return unique
  }
}
