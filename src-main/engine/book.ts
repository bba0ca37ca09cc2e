import { SIDES, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { BookSide, type Totals } from './book-side'
import { Curves } from './curves'

/**
 * After this many changes with no read, the curves are no longer updated. Matching and continuous trading do not use
 * them.
 */
const MAX_UNREAD: number = 16

/** One instrument's bids and asks. */
export class Book implements Totals {
  readonly buy: BookSide = new BookSide('buy', this)
  readonly sell: BookSide = new BookSide('sell', this)
  private readonly kept: Curves = new Curves()
  private unread: number = 0

  /** Valid until the book next changes. */
  get curves(): Curves {
    if (this.unread === MAX_UNREAD) this.redraw()
    this.unread = 0
    return this.kept
  }

  count(side: Side, price: Price | null, qty: number): void {
    if (this.unread === MAX_UNREAD) return
    this.unread++
    this.kept.change(side, price, qty)
  }

  private redraw(): void {
    this.kept.clear()
    for (const side of SIDES) for (const { price, qty } of this[side].queues()) this.kept.change(side, price, qty)
  }
}
