import { SIDES, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { BookSide, type Totals } from './book-side'
import { Curves } from './curves'

/** Curves that go unread for this many changes are let go: in a match or in continuous trading nobody needs them. */
const MOST_UNREAD: number = 16

/** One instrument's bids and asks. */
export class Book implements Totals {
  readonly buy: BookSide = new BookSide('buy', this)
  readonly sell: BookSide = new BookSide('sell', this)
  private kept: Curves | null = null
  private unread: number = 0

  /** Good until the book next changes. */
  get curves(): Curves {
    this.unread = 0
    this.kept ??= this.drawCurves()
    return this.kept
  }

  count(side: Side, price: Price | null, qty: number): void {
    if (this.kept && ++this.unread > MOST_UNREAD) this.kept = null
    this.kept?.change(side, price, qty)
  }

  private drawCurves(): Curves {
    const curves = new Curves()
    for (const side of SIDES) for (const { price, qty } of this[side].queues()) curves.change(side, price, qty)
    return curves
  }
}
