import { isAuctionTrade, isManual, type MarketEvent, type Trade } from '#shared/market/events'
import type { Miss, Priority, Rival, StoryEvent } from '#shared/market/explanation'
import { atOrBetter, totalQty } from '#shared/market/order'
import type { Auction } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import { NEVER, type Time } from '#shared/market/time'

import type { Listing } from '../engine/listing'
import type { Order } from '../engine/order'
import { matchPrice } from '../engine/uncross'
import type { Scenario } from '../session/scenario'
import { Simulation } from '../session/simulation'

function isAbout(event: MarketEvent, id: string): event is StoryEvent {
  if (event.event === 'accepted') return event.order.id === id
  if (event.event === 'trade') return event.buy === id || event.sell === id
  if (event.event === 'refused') return 'id' in event.command && event.command.id === id
  return 'id' in event && event.id === id
}

function priorityOver(order: Order, { price }: Order): Priority {
  return price === order.price ? 'earlier' : price === null ? 'at-auction' : 'better-price'
}

function rivalsOf(order: Order, listing: Listing): Rival[] {
  const queue = listing.book[order.bookSide].orders(order.price)
  return queue
    .slice(0, queue.indexOf(order))
    .filter(({ remaining }) => remaining > 0)
    .map((rival) => {
      const { id, broker, queuedAt, price, remaining: qty } = rival
      return { id, broker, queuedAt, price, qty, priority: priorityOver(order, rival) }
    })
}

function chance(order: Order, listing: Listing, price: Price | null): Omit<Miss, 'in'> {
  const { bookSide: side, price: limit } = order
  const reached = price !== null && (limit === null || atOrBetter(side, limit, price))
  return { at: listing.floor.now, side, limit, price, reached, ahead: reached ? rivalsOf(order, listing) : [] }
}

/** Plays the day and follows one order through it. */
export class Trace {
  readonly story: StoryEvent[] = []
  /** Everything that happened in the order's instrument. */
  readonly events: MarketEvent[] = []
  readonly simulation: Simulation
  /** The last instant at which it was waiting in continuous trading. */
  waitedUntil: Time = NEVER
  private readonly auctions: (Omit<Miss, 'in'> & { readonly in: Auction; readonly wanted: number })[] = []
  private continuous: Miss | null = null
  private trading: boolean = false

  constructor(
    scenario: Scenario,
    private readonly id: string,
    private readonly code: string,
  ) {
    this.simulation = new Simulation(scenario, (event) => this.hear(event))
    this.simulation.advanceWithinDay(NEVER)
  }

  get order(): Order | undefined {
    return this.simulation.exchange.orders.get(this.id)
  }

  /** In time order. A wait in continuous trading counts only if the order never filled. */
  get misses(): Miss[] {
    const auctions = this.auctions.map((auction) => {
      const trades = this.events
        .filter((event) => event.event === 'trade')
        .filter(({ at, flag }) => at === auction.at && isAuctionTrade(flag))

      return { ...auction, matched: totalQty(trades), got: totalQty(trades.filter((trade) => isAbout(trade, this.id))) }
    })
    const waited = this.continuous && this.order?.status !== 'filled' ? [this.continuous] : []
    return [...auctions.filter(({ got, wanted }) => got < wanted), ...waited].sort((a, b) => a.at - b.at)
  }

  private hear(event: MarketEvent): void {
    if (isAbout(event, this.id)) this.story.push(event)
    if (event.code !== this.code) return
    this.events.push(event)
    // The change of phase that ends a spell of trading belongs to it, or a wait in a silent market would go unseen.
    const trading = this.trading
    if (event.event === 'phase') this.trading = event.phase === 'continuous' || event.phase === 'after-hours'
    // The first events come while the simulation is still being built.
    const order = this.story.length > 0 ? this.order : undefined
    if (!order?.queue) return
    const listing = this.simulation.exchange.listing(this.code)
    if (event.event === 'match') {
      const price = event.pricing?.chosen.price ?? matchPrice(listing)
      this.auctions.push({ ...chance(order, listing, price), in: event.auction, wanted: order.remaining })
    } else if (trading) {
      this.wait(order, listing, event.event === 'trade' && isAutomatic(event) ? event.price : null)
    }
  }

  /** Keeps the last trade at the order's price or, while there has been none, the nearest. */
  private wait(order: Order, listing: Listing, traded: Price | null): void {
    this.waitedUntil = listing.floor.now
    const was = this.continuous?.limit === order.price ? this.continuous : null
    const nearer = traded !== null && (!was?.price || atOrBetter(order.bookSide, was.price, traded))
    if (!was || nearer) this.continuous = { ...chance(order, listing, traded), in: 'continuous' }
  }
}

function isAutomatic({ flag }: Trade): boolean {
  return !isManual(flag) && !isAuctionTrade(flag)
}
