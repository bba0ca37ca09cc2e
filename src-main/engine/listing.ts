import { assert } from '#shared/market/assert'
import type { AuctionLimits, Candidate, Pricing, Snapshot } from '#shared/market/auction'
import type { Cancellation } from '#shared/market/cancellation'
import type { CoolingOff, VcmBand } from '#shared/market/cooling-off'
import type { MarketEvent, TradeFlag } from '#shared/market/events'
import { SIDES, type Side } from '#shared/market/order'
import type { Auction, Phase } from '#shared/market/phase'
import { highest, lowest, type Price } from '#shared/market/price'
import { asTime, type Time } from '#shared/market/time'
import { type Hours, publicHours, scheduledPhase } from '#shared/rules/hours'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { auctionIn } from '#shared/rules/permissions'
import type { ReferenceData } from '#shared/rules/reference-data'
import { MARKET_OPEN } from '#shared/rules/securities-day'
import { auctionPrice, explainAuctionPrice } from './auction-price'
import { Book } from './book'
import type { BookSide } from './book-side'
import type { Order } from './order'
import { VcmReference } from './vcm-reference'

/** What a listing needs of the exchange around it. */
export interface ExchangeContext {
  readonly now: Time
  /**
   * Applies the event to the market, then publishes it. A caller that already has the event's listing and order
   * passes them to save the look-ups. For a trade, `order` is the buy order.
   */
  emit(event: MarketEvent, listing?: Listing, order?: Order, sellOrder?: Order): void
  /**
   * Ends a command or an auction match with the changes that have no event: what is left of an incoming or converted
   * order joins the book, and the last bid and ask are noted. `commanded` is the listing that the command was for.
   */
  settle(commanded?: Listing): void
  listing(code: string): Listing
  /** Runs `task` at `time`, before any command at that instant. */
  scheduleTask(time: Time, task: () => void): void
}

/** One instrument's book and prices. */
export class Listing implements InstrumentState {
  readonly code: string
  readonly book: Book = new Book()
  /** A future's orders that wait outside the book. */
  readonly inactive: Set<Order> = new Set()
  hours: Hours
  phase: Phase = 'closed'
  phaseSince: Time = asTime(0)
  suspended: boolean = false
  resumed: boolean
  called: boolean = false

  limits: AuctionLimits | null = null
  /**
   * The fields of `indicative`. They are stored here directly, because every order reads them and an extra object is
   * slower.
   */
  private iep: Price | null = null
  private buyAtIep: number = 0
  private sellAtIep: number = 0
  readonly vcm: VcmReference = new VcmReference()
  coolingOff: CoolingOff | null = null
  copReference: Price | null
  afterHoursLimit: VcmBand | null = null
  private turns: number = 0

  open: Price | null = null
  high: Price | null = null
  low: Price | null = null
  last: Price | null = null
  lastBid: Price | null = null
  lastAsk: Price | null = null
  snapshots: readonly Snapshot[] = []
  reference: Price | null = null
  close: Price | null = null
  /** Called with every traded price, and with the closing price. */
  readonly priceWatchers: ((price: Price) => void)[] = []

  constructor(
    readonly terms: ReferenceData,
    readonly context: ExchangeContext,
  ) {
    this.code = terms.code
    this.hours = publicHours({ steps: [], watches: [] }, 0, terms.market)
    this.resumed = terms.resumed
    this.copReference = terms.previousClose
  }

  /** The IEP with its quantities, while an auction has one. */
  get indicative(): Candidate | null {
    return this.iep === null ? null : { price: this.iep, buy: this.buyAtIep, sell: this.sellAtIep }
  }

  set indicative(candidate: Candidate | null) {
    this.iep = candidate?.price ?? null
    this.buyAtIep = candidate?.buy ?? 0
    this.sellAtIep = candidate?.sell ?? 0
  }

  /** As published: in an auction both sides show the IEP. */
  get bid(): Price | null {
    return this.iep ?? this.book.buy.bestPrice
  }

  get ask(): Price | null {
    return this.iep ?? this.book.sell.bestPrice
  }

  get nominal(): Price | null {
    const settled = this.close ?? this.iep
    if (settled !== null) return settled
    if (auctionIn(this.phase) === 'cas') return this.reference
    const last = this.last ?? this.terms.previousClose
    if (last === null || this.terms.market === 'futures' || this.context.now < MARKET_OPEN) return last
    const { bid, ask } = this
    if (bid !== null && bid > last) return bid
    return ask !== null && ask < last ? ask : last
  }

  quotedPrice(side: Side): Price | null {
    return side === 'buy' ? this.bid : this.ask
  }

  /** A faster `book[side]`, for code that runs for every order. V8 is slow with a variable property name. */
  sideOf(side: Side): BookSide {
    return side === 'buy' ? this.book.buy : this.book.sell
  }

  queueHolds(orders: number, side: Side, price: Price): boolean {
    return this.sideOf(side).queueHolds(orders, price)
  }

  explainPrice(auction: Auction | null = auctionIn(this.phase)): Pricing | null {
    return auction && explainAuctionPrice(this.book, auction, this.auctionReference(auction))
  }

  /** Sets the phase from the timetable, unless the instrument is called or suspended. */
  updatePhase(): void {
    const scheduled = this.called ? 'closed' : scheduledPhase(this.hours)
    const dayOver = this.hours.current > 0 && scheduled === 'closed'
    const phase = this.suspended && !dayOver ? 'suspended' : scheduled
    if (phase === this.phase) return
    this.context.emit({ event: 'phase', at: this.context.now, code: this.code, phase })
    this.reprice()
  }

  setLimits(limits: AuctionLimits | null): void {
    this.context.emit({ event: 'limits', at: this.context.now, code: this.code, limits })
  }

  /** Republishes the IEP if the book has moved it. */
  reprice(): void {
    const auction = auctionIn(this.phase)
    if (!auction && this.iep === null) return
    const was = this.indicative
    const indicative = auction && auctionPrice(this.book, auction, this.auctionReference(auction))
    if (was?.price === indicative?.price && was?.buy === indicative?.buy && was?.sell === indicative?.sell) return
    this.context.emit({ event: 'indicative', at: this.context.now, code: this.code, indicative }, this)
  }

  rememberQuotes(): void {
    this.lastBid = this.book.buy.bestPrice ?? this.lastBid
    this.lastAsk = this.book.sell.bestPrice ?? this.lastAsk
  }

  rest(order: Order): void {
    order.queuedAt = this.context.now
    order.turn = this.turns++
    this.sideOf(order.bookSide).add(order)
  }

  /** Converted auction orders keep their time priority. On each side they all have the same price. */
  restConverted(converted: readonly Order[]): void {
    for (const side of SIDES) {
      const orders = converted.filter(({ status, bookSide }) => status === 'open' && bookSide === side)
      if (orders[0]?.price) this.book[side].merge(orders, orders[0].price)
    }
  }

  deactivate(order: Order): void {
    order.status = 'inactive'
    this.inactive.add(order)
  }

  remove(order: Order): void {
    if (order.queue) this.sideOf(order.bookSide).remove(order)
    else this.inactive.delete(order)
  }

  cancel(order: Order, why: Cancellation): void {
    this.context.emit({ event: 'cancelled', at: this.context.now, code: this.code, id: order.id, why }, this, order)
  }

  /** Goes through the whole book, and cancels each order for which there is a reason. */
  cancelWhere(reason: (order: Order) => Cancellation | null): void {
    for (const order of [...SIDES.flatMap((side) => this.book[side].orders()), ...this.inactive]) {
      const why = reason(order)
      if (why) this.cancel(order, why)
    }
  }

  /** Trades the smaller of the two remaining quantities. */
  trade(buy: Order, sell: Order, price: Price, flag: TradeFlag): void {
    const qty = Math.min(buy.remaining, sell.remaining)
    assert(qty > 0, 'a trade has a quantity')
    this.vcm.record(this.context.now, price)
    const trade: MarketEvent = {
      event: 'trade',
      at: this.context.now,
      code: this.code,
      price,
      qty,
      buy: buy.id,
      sell: sell.id,
      buyer: buy.broker,
      seller: sell.broker,
      flag,
    }
    this.context.emit(trade, this, buy, sell)
    for (const watch of this.priceWatchers) watch(price)
  }

  recordPrice(price: Price): void {
    this.open ??= price
    this.high = highest(this.high, price)
    this.low = lowest(this.low, price)
    this.last = price
  }

  fill(order: Order, qty: number): void {
    order.filled += qty
    this.sideOf(order.bookSide).reduce(order, qty)
    if (order.remaining > 0) return
    order.status = 'filled'
    this.remove(order)
  }

  /** For reading and playback only. The copy shares the volatility control's state, so it must not trade. */
  copy(context: ExchangeContext, copyOrder: (order: Order) => Order): Listing {
    const copy = new Listing(this.terms, context)
    Object.assign(copy, this, { context, book: copy.book, inactive: copy.inactive })
    for (const side of SIDES) for (const order of this.book[side].orders()) copy.book[side].add(copyOrder(order))
    for (const order of this.inactive) copy.inactive.add(copyOrder(order))
    return copy
  }

  /** The reference price that breaks a tie in the auction. */
  auctionReference(auction: Auction): Price | null {
    if (auction === 'pre-market') return this.copReference
    return auction === 'cas' ? this.reference : this.terms.previousClose
  }
}
