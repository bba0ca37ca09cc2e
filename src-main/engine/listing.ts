import { assert } from '#shared/market/assert'
import type { AuctionLimits, Candidate, Pricing } from '#shared/market/auction'
import type { Cancellation } from '#shared/market/cancellation'
import type { Listener, TradeFlag } from '#shared/market/events'
import { type BySide, bySide, type Side } from '#shared/market/order'
import type { Phase } from '#shared/market/phase'
import { highest, lowest, type Price } from '#shared/market/price'
import { asTime, type Time } from '#shared/market/time'
import { type Hours, publicHours } from '#shared/rules/hours'
import { auctionIn } from '#shared/rules/permissions'
import type { Standing } from '#shared/rules/standing'
import type { Terms } from '#shared/rules/terms'
import { auctionPrice, explainAuctionPrice, IEP_STEPS } from './auction-price'
import { BookSide } from './book-side'
import type { Order } from './order'

/** What a listing needs of the exchange around it. */
export interface Floor {
  readonly now: Time
  readonly emit: Listener
}

/** One instrument's book and prices. Every change to them goes through here, and is told as an event. */
export class Listing implements Standing {
  readonly code: string
  readonly book: BySide<BookSide> = bySide((side) => new BookSide(side))
  hours: Hours = publicHours([], 0)
  phase: Phase = 'closed'
  phaseSince: Time = asTime(0)
  limits: AuctionLimits | null = null
  /** The IEP with its quantities, while an auction has one. */
  indicative: Candidate | null = null
  open: Price | null = null
  high: Price | null = null
  low: Price | null = null
  last: Price | null = null

  constructor(
    readonly terms: Terms,
    readonly floor: Floor,
  ) {
    this.code = terms.code
  }

  get nominal(): Price | null {
    return this.indicative?.price ?? this.last ?? this.terms.previousClose
  }

  /** As published: in an auction both sides show the IEP. */
  quotedPrice(side: Side): Price | null {
    return this.indicative?.price ?? this.book[side].bestPrice
  }

  explainPrice(): Pricing | null {
    return explainAuctionPrice(this.book, IEP_STEPS, this.terms.previousClose)
  }

  enterPhase(phase: Phase): void {
    this.phase = phase
    this.phaseSince = this.floor.now
    this.floor.emit({ event: 'phase', at: this.floor.now, code: this.code, phase })
    this.reprice()
  }

  setLimits(limits: AuctionLimits | null): void {
    this.limits = limits
    this.floor.emit({ event: 'limits', at: this.floor.now, code: this.code, limits })
  }

  /** Republishes the IEP if the book has moved it. */
  reprice(): void {
    const was = this.indicative
    const indicative = auctionIn(this.phase) ? auctionPrice(this.book, IEP_STEPS, this.terms.previousClose) : null
    if (was?.price === indicative?.price && was?.buy === indicative?.buy && was?.sell === indicative?.sell) return
    this.indicative = indicative
    this.floor.emit({ event: 'indicative', at: this.floor.now, code: this.code, indicative })
  }

  rest(order: Order): void {
    order.queuedAt = this.floor.now
    this.book[order.bookSide].add(order)
  }

  lift(order: Order): void {
    if (order.queue) this.book[order.bookSide].remove(order)
  }

  cancel(order: Order, why: Cancellation): void {
    this.lift(order)
    order.status = 'cancelled'
    order.cancellation = why
    this.floor.emit({ event: 'cancelled', at: this.floor.now, code: this.code, id: order.id, why })
  }

  /** Trades as much as the two orders have in common. */
  trade(buy: Order, sell: Order, price: Price, flag: TradeFlag): void {
    const qty = Math.min(buy.remaining, sell.remaining)
    assert(qty > 0, 'a trade has a quantity')
    this.fill(buy, qty)
    this.fill(sell, qty)
    this.open ??= price
    this.high = highest(this.high, price)
    this.low = lowest(this.low, price)
    this.last = price
    this.floor.emit({
      event: 'trade',
      at: this.floor.now,
      code: this.code,
      price,
      qty,
      buy: buy.id,
      sell: sell.id,
      buyer: buy.broker,
      seller: sell.broker,
      flag,
    })
  }

  private fill(order: Order, qty: number): void {
    order.filled += qty
    if (order.queue) order.queue.qty -= qty
    if (order.remaining > 0) return
    order.status = 'filled'
    this.lift(order)
  }
}
