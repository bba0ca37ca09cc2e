import { present } from '#shared/market/assert'
import { isAuctionTrade, isManual, type MarketEvent, type Trade } from '#shared/market/events'
import { atOrBetter, SIDES, type Side, totalQty } from '#shared/market/order'
import { type Auction, isTrading } from '#shared/market/phase'
import type { Band, Price } from '#shared/market/price'
import { NEVER, type Time } from '#shared/market/time'
import type { Ahead, Chance, Explanation, Miss, StoryEvent } from '#shared/protocol/explanation'
import { allowedPrices } from '#shared/rules/price-rules'
import type { ReferenceData } from '#shared/rules/reference-data'
import type { Listing } from '../../engine/listing'
import type { Order } from '../../engine/order'
import { matchPrice } from '../../engine/uncross'
import { Playback } from '../../history/playback'
import { isAbout, type OrderScope } from '../what-if/order-scope'
import { aheadOf, identifies, NOBODY } from './ahead'

/** A chance to fill, with the event at which it was missed. */
type WithEvent<T> = T & { readonly event: MarketEvent | null }

function chance(order: Order, at: Time, price: Price | null): Chance {
  const { bookSide: side, price: limit } = order
  const reached = price !== null && (limit === null || atOrBetter(side, limit, price))
  return { at, side, limit, price, reached, ahead: NOBODY }
}

function isAutomatic({ flag }: Trade): boolean {
  return !isManual(flag) && !isAuctionTrade(flag)
}

/** Plays back a recorded day and follows one order through it. */
export class Trace {
  readonly story: Explanation['story'][number][] = []
  /** Everything that happened in the order's instrument. */
  readonly events: MarketEvent[] = []
  /** The order in its final state. */
  readonly order: Order
  /** The last instant at which it was waiting in continuous trading. */
  waitedUntil: Time = NEVER
  /** The range of prices that the market accepted when the order arrived. */
  allowed: Band | null = null
  private readonly playback: Playback
  private readonly auctions: WithEvent<Chance & { readonly in: Auction; readonly wanted: number }>[] = []
  private continuous: WithEvent<Miss> | null = null
  private trading: boolean = false
  private waited: boolean = false

  constructor(readonly file: OrderScope) {
    const { recording, order } = file
    this.playback = Playback.atStart(recording)
    for (const entry of recording.entries) {
      this.playback.play(entry, (event) => this.onEvent(event))
      const own = this.playback.orders.get(order.id)
      this.waited ||= own?.status === 'open' || own?.status === 'inactive'
      if (this.trading && own?.queue) this.wait(own, null, null)
    }
    this.order = present(this.playback.orders.get(order.id), 'the order')
    this.playback.now = recording.end
    if (this.trading && this.order.queue) this.wait(this.order, null, null)
  }

  /** Undefined if the order's code is not listed. */
  get terms(): ReferenceData | undefined {
    return this.playback.listings.get(this.order.code)?.terms
  }

  /** In time order, without who was ahead. A wait in continuous trading counts only if the order never filled. */
  get chances(): WithEvent<Miss>[] {
    const { order } = this
    const short = order.status !== 'filled'
    if (!this.waited && short && this.playback.listings.has(order.code))
      return [{ ...chance(order, order.enteredAt, null), in: 'arrival', event: null }]
    const auctions = this.auctions.map((auction) => {
      const trades = this.events
        .filter((event) => event.event === 'trade')
        .filter(({ at, flag }) => at === auction.at && isAuctionTrade(flag))
      const ordersOn = (side: Side): Order[] => trades.flatMap((trade) => this.playback.orders.get(trade[side]) ?? [])
      return {
        ...auction,
        identifying: SIDES.some((side) => identifies(ordersOn(side), order)),
        matched: totalQty(trades),
        got: totalQty(trades.filter((trade) => isAbout(trade, order.id))),
      }
    })
    const waited = this.continuous && short ? [this.continuous] : []
    return [...auctions.filter(({ got, wanted }) => got < wanted), ...waited].sort((a, b) => a.at - b.at)
  }

  /** Replays the day again to read the queues. Reading a queue is slow, and the first pass finds where it is needed. */
  misses(): Miss[] {
    const { chances, file } = this
    const wanted = new Set(chances.map(({ reached, event }) => (reached ? event : null)))
    const found = new Map<MarketEvent | null, Ahead>()
    const playback = Playback.atStart(file.recording)
    for (const entry of file.recording.entries) {
      playback.play(entry, (event) => {
        const order = wanted.has(event) ? playback.orders.get(file.order.id) : undefined
        if (order) found.set(event, aheadOf(order, playback.listing(order.code)))
      })
    }
    return chances.map(({ event, ...miss }) => ({ ...miss, ahead: found.get(event) ?? NOBODY }))
  }

  private onEvent(event: MarketEvent): void {
    const { id, code } = this.file.order
    const listing = this.playback.listings.get(code)
    if (isAbout(event, id)) this.addToStory(event, listing)
    if (event.code !== code || !listing) return
    this.events.push(event)
    // The phase change that ends trading counts as trading time. Otherwise a wait with no trades would not be recorded.
    const trading = this.trading
    if (event.event === 'phase') this.trading = isTrading(event.phase)
    const order = this.playback.orders.get(id)
    if (!order?.queue) return
    if (event.event === 'match') {
      const price = event.pricing?.chosen.price ?? matchPrice(listing)
      this.auctions.push({ ...chance(order, event.at, price), in: event.auction, wanted: order.remaining, event })
    } else if (trading) {
      this.wait(order, event, event.event === 'trade' && isAutomatic(event) ? event.price : null)
    }
  }

  private addToStory(event: StoryEvent, listing: Listing | undefined): void {
    const arrives = event.event === 'accepted' || (event.event === 'refused' && event.command === this.file.order)
    if (arrives && listing) this.allowed = allowedPrices(this.file.order, listing)
    const last = this.story.at(-1)
    const position = this.file.positions[this.playback.position - 1] ?? 0
    // One sweep or match can fill an order in many pieces.
    if (event.event === 'trade' && last?.event === 'trade' && last.at === event.at && last.price === event.price)
      this.story[this.story.length - 1] = { ...last, qty: last.qty + event.qty, position }
    else this.story.push({ ...event, position })
  }

  /** Keeps the last trade at the order's price or, while there has been none, the nearest. */
  private wait(order: Order, event: MarketEvent | null, traded: Price | null): void {
    this.waitedUntil = this.playback.now
    const was = this.continuous?.limit === order.price ? this.continuous : null
    const nearer = traded !== null && (!was?.price || atOrBetter(order.bookSide, was.price, traded))
    if (!was || nearer) this.continuous = { ...chance(order, this.playback.now, traded), in: 'continuous', event }
  }
}
