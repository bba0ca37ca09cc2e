import { assert, present } from '#shared/market/assert'
import type { CarriedOrder, Command, NewOrder } from '#shared/market/commands'
import { isManual, type Listener, type MarketEvent, type Refused, type Trade } from '#shared/market/events'
import { SIDES } from '#shared/market/order'
import { asTime, type Time } from '#shared/market/time'
import type { WeatherReport } from '#shared/market/weather'
import type { Hours } from '#shared/rules/hours'
import { auctionIn } from '#shared/rules/permissions'
import { timetableKey } from '#shared/rules/timetable'
import { type ExchangeContext, Listing } from '../engine/listing'
import { ManualTrades } from '../engine/manual-trades'
import type { MarketState } from '../engine/market-state'
import { Order } from '../engine/order'
import type { HeldOrder } from './held-order'
import type { DaySetup, JournalRecord } from './recording'
import { followHeld } from './recording'

type Of<Kind extends MarketEvent['event']> = Extract<MarketEvent, { event: Kind }>

/** A market rebuilt from its recorded events. It decides nothing, so it shows what happened under any later rules. */
export class Playback implements MarketState, ExchangeContext {
  now: Time = asTime(0)
  /** How many entries have been played. */
  position: number = 0
  /** How many orders have been entered. */
  entered: number = 0
  readonly listings: Map<string, Listing> = new Map()
  /** A copy starts with only the live ones. */
  readonly orders: Map<string, Order> = new Map()
  readonly manualTrades: ManualTrades = new ManualTrades()
  readonly weather: WeatherReport[] = []
  readonly held: Map<string, HeldOrder> = new Map()
  /** The order that the entry brings to the book. It rests with whatever the entry leaves of it. */
  private incoming: Order | null = null
  private converted: Order[] = []

  private constructor() {}

  static atStart({ rules, hours }: DaySetup): Playback {
    const playback = new Playback()
    for (const terms of rules.terms) playback.listings.set(terms.code, new Listing(terms, playback))
    playback.setHours(hours)
    return playback
  }

  /** The events are already known, and a listing has nothing to add to them. */
  emit(): void {}

  remind(): void {}

  listing(code: string): Listing {
    return present(this.listings.get(code), 'the listing')
  }

  /** It costs the live orders, not the day's. */
  copy(): Playback {
    const copy = Object.assign(new Playback(), { now: this.now, position: this.position, entered: this.entered })
    const adopt = (order: Order): Order => {
      const twin = order.copy()
      copy.orders.set(twin.id, twin)
      return twin
    }
    for (const [code, listing] of this.listings) copy.listings.set(code, listing.copy(copy, adopt))
    for (const [id, record] of this.manualTrades.records) copy.manualTrades.records.set(id, record)
    for (const [id, held] of this.held) copy.held.set(id, held)
    copy.weather.push(...this.weather)
    return copy
  }

  /** `listener` finds the market as it stood at each event. */
  play(entry: JournalRecord, listener?: Listener): void {
    const { at, command, events, hours } = entry
    assert(at >= this.now, 'time runs forward')
    this.now = at
    this.position++
    if (hours) this.setHours(hours)
    followHeld(this.held, entry)
    for (const event of events) {
      this.follow(event, command)
      listener?.(event)
    }
    this.settle(entry)
  }

  private setHours(hours: Readonly<Record<string, Hours>>): void {
    for (const listing of this.listings.values()) listing.hours = hours[timetableKey(listing.terms)] ?? listing.hours
  }

  private order(id: string): Order {
    return present(this.orders.get(id), 'the order')
  }

  private follow(event: MarketEvent, command: Command | undefined): void {
    if (event.event === 'refused') this.refuse(event)
    else if (event.event === 'weather') this.weather.push(event)
    else if (event.event === 'trade' && command?.do === 'manual-trade' && isManual(event.flag))
      this.manualTrades.keep(this.listing(event.code), event, command)
    else if (event.code !== null) this.change(this.listing(event.code), event)
  }

  private change(listing: Listing, event: MarketEvent): void {
    switch (event.event) {
      case 'accepted':
        this.accept(listing, event.order)
        break
      case 'amended':
        this.amend(listing, event)
        break
      case 'activated':
        this.incoming = this.order(event.id)
        listing.lift(this.incoming)
        this.incoming.status = 'open'
        break
      case 'converted':
        this.convert(listing, event)
        break
      case 'cancelled':
        listing.cancel(this.order(event.id), event.why)
        break
      case 'trade':
        this.trade(listing, event)
        break
      case 'trade-rejected':
        this.manualTrades.strikeOut(event.trade.buy)
        break
      default:
        publish(listing, event)
    }
  }

  private enter(entry: NewOrder | CarriedOrder): Order {
    const order = new Order(entry, this.now, this.entered++)
    this.orders.set(order.id, order)
    return order
  }

  private accept(listing: Listing, entry: NewOrder | CarriedOrder): void {
    const order = this.enter(entry)
    if (entry.do === 'new' && entry.inactive) listing.setAside(order)
    else this.incoming = order
  }

  private refuse({ command, refusal }: Refused): void {
    if ((command.do !== 'new' && command.do !== 'carry') || refusal.cause === 'duplicate-id') return
    const order = this.enter(command)
    order.status = 'rejected'
    order.refusal = refusal
  }

  private amend(listing: Listing, { id, price, qty, keptPlace }: Of<'amended'>): void {
    const order = this.order(id)
    if (!keptPlace) this.incoming = order
    listing.restate(order, price, qty, keptPlace)
  }

  private convert(listing: Listing, { id, price }: Of<'converted'>): void {
    const order = this.order(id)
    listing.lift(order)
    listing.convert(order, price)
    this.converted.push(order)
  }

  private trade(listing: Listing, trade: Trade): void {
    for (const side of SIDES) listing.fill(this.order(trade[side]), trade.qty)
    listing.print(trade.price)
  }

  private settle({ command, events }: JournalRecord): void {
    if (this.incoming?.status === 'open') this.listing(this.incoming.code).rest(this.incoming)
    this.incoming = null
    if (this.converted.length > 0) this.mergeConverted()
    // As the exchange does: after each command, and after the opening match.
    const commanded = command && command.do !== 'weather' ? events[0] : undefined
    for (const event of commanded ? [commanded] : events) {
      const listing = this.listings.get(event.code ?? '')
      const opened = event.event === 'match' && event.auction === 'pos'
      if (listing && (opened || (commanded && !auctionIn(listing.phase)))) listing.rememberQuotes()
    }
  }

  private mergeConverted(): void {
    const waiting = this.converted.filter(({ status }) => status === 'open')
    for (const code of new Set(waiting.map((order) => order.code))) {
      for (const side of SIDES) {
        const orders = waiting.filter((order) => order.code === code && order.bookSide === side)
        if (orders[0]?.price) this.listing(code).book[side].merge(orders, orders[0].price)
      }
    }
    this.converted = []
  }
}

/** The events that only announce a new value. One of a kind that is not known here changes nothing. */
function publish(listing: Listing, event: MarketEvent): void {
  switch (event.event) {
    case 'phase':
      listing.phase = event.phase
      listing.phaseSince = event.at
      break
    case 'limits':
      listing.limits = event.limits
      break
    case 'indicative':
      listing.indicative = event.indicative
      break
    case 'cooling-off':
      listing.coolingOff = event.coolingOff
      break
    case 'reference':
      listing.reference = event.price
      break
    case 'cop-reference':
      listing.copReference = event.price
      break
    case 'after-hours-limit':
      listing.afterHoursLimit = event.limit
      break
    case 'close':
      listing.close = event.price
      break
    case 'called':
      listing.called = true
      break
    case 'suspension':
      listing.suspended = event.suspended
      break
  }
}
