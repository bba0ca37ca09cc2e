import { type BySide, bySide, SIDES, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { BOOK_ACTIONS, BOOK_LEVELS, BOOK_SIDES, sideIn } from '../codes'
import { type Levels, type PriceLevel, UNKNOWN_LEVELS, withEntries } from '../levels'
import type { Message } from '../messages'

export type BookMessage = Message<'book-update' | 'add-order' | 'modify-order' | 'delete-order'>

interface Resting {
  readonly side: Side
  readonly price: Price | null
  readonly qty: number
}

/** One security's depth, from the aggregate feed or from FullTick's single orders. It never guesses at what it missed. */
export class Book {
  private aggregate: BySide<Levels>
  private orders: Map<bigint, Resting> = new Map()
  private totals: BySide<Map<Price | null, PriceLevel>> = bySide(() => new Map())

  /** `whole` is false if any of its earlier messages may have been missed. */
  constructor(private whole: boolean) {
    this.aggregate = bySide(() => (whole ? [] : UNKNOWN_LEVELS))
  }

  copy(): Book {
    const [orders, totals] = [new Map(this.orders), bySide((side) => new Map(this.totals[side]))]
    return Object.assign(new Book(this.whole), { aggregate: this.aggregate, orders, totals })
  }

  levels(side: Side): Levels {
    if (this.orders.size === 0) return this.aggregate[side]
    const rank = ({ price }: PriceLevel): number =>
      price === null ? -Number.MAX_VALUE : side === 'buy' ? -price : price
    return [...this.totals[side].values()].sort((a, b) => rank(a) - rank(b)).slice(0, BOOK_LEVELS)
  }

  /** Null if the side is empty or unknown. */
  best(side: Side): Price | null {
    return this.levels(side).find((level) => level?.price !== null)?.price ?? null
  }

  /** False if the message contradicts the book. The book is then unknown. */
  apply(message: BookMessage): boolean {
    const fits = message.kind === 'book-update' ? this.update(message) : !this.whole || this.follow(message)
    if (!fits) Object.assign(this, new Book(false))
    return fits
  }

  private update({ entries }: Message<'book-update'>): boolean {
    const cleared = entries.findLastIndex(({ action }) => action === BOOK_ACTIONS.clear)
    if (cleared >= 0) Object.assign(this, new Book(true))
    const rest = entries.slice(cleared + 1)
    const [buy, sell] = SIDES.map((side) =>
      withEntries(
        side,
        this.aggregate[side],
        rest.filter((entry) => entry.side === BOOK_SIDES[side]),
      ),
    )
    if (!buy || !sell || rest.some(({ side }) => !sideIn(BOOK_SIDES, side))) return false
    this.aggregate = { buy, sell }
    return true
  }

  private follow(message: Exclude<BookMessage, { kind: 'book-update' }>): boolean {
    const [was, side] = [this.orders.get(message.id), sideIn(BOOK_SIDES, message.side)]
    if (!side || (message.kind === 'add-order') !== (was === undefined)) return false
    if (was) this.count(was, -1)
    this.orders.delete(message.id)
    if (message.kind === 'delete-order') return true
    const order = { side, price: message.kind === 'add-order' ? message.price : (was?.price ?? null), qty: message.qty }
    this.orders.set(message.id, order)
    this.count(order, 1)
    return true
  }

  private count({ side, price, qty }: Resting, sign: 1 | -1): void {
    const was = this.totals[side].get(price)
    const level = { price, qty: (was?.qty ?? 0) + sign * qty, orders: (was?.orders ?? 0) + sign }
    if (level.orders > 0) this.totals[side].set(price, level)
    else this.totals[side].delete(price)
  }
}
