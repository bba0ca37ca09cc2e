import { present } from '#shared/market/assert'
import type { CarriedOrder, ManualTrade, NewOrder } from '#shared/market/commands'
import { isManual, type Listener, type MarketEvent, type Refused } from '#shared/market/events'
import { asTime, type Time } from '#shared/market/time'
import type { WeatherReport } from '#shared/market/weather'
import { auctionIn } from '#shared/rules/permissions'
import type { ExchangeContext, Listing } from './listing'
import { ManualTrades } from './manual-trades'
import type { MarketState } from './market-state'
import type { Order } from './order'
import type { Orders } from './order-index'

type EventOf<Kind extends MarketEvent['event']> = Extract<MarketEvent, { event: Kind }>

/** Only a journal can hold such an event: one that a later release wrote, for example. */
export class UnknownEventError extends Error {
  readonly kind: string

  /** The `never` makes the compiler refuse a kind of event that `Market` does not handle. */
  constructor(event: never) {
    const kind = String((event as MarketEvent).event)
    super(`Unknown kind of event: ${kind}`)
    this.kind = kind
  }
}

/**
 * The market's state, and the only code that changes it in response to an event.
 * `Exchange` decides which events happen and `Playback` reads them from a journal. Both pass them to `emit`.
 */
export abstract class Market implements MarketState, ExchangeContext {
  now: Time = asTime(0)
  readonly listings: Map<string, Listing> = new Map()
  abstract readonly orders: Orders
  readonly manualTrades: ManualTrades = new ManualTrades()
  readonly weather: WeatherReport[] = []
  /** Called after each event has been applied. */
  protected listener: Listener | undefined = undefined
  /** The latest report of a manual trade. It has details that the trade's event does not. */
  protected manualReport: ManualTrade | undefined = undefined
  /** The order that is on its way into the book. It may trade first. */
  private incoming: Order | null = null
  /** Auction orders that have been given a price and are not yet back in the book. */
  private readonly converted: Map<Listing, Order[]> = new Map()
  /** Listings whose pre-opening auction is matching. */
  private readonly opening: Listing[] = []

  abstract scheduleTask(time: Time, task: () => void): void

  /** Creates the record of a new order. */
  protected abstract addOrder(entry: NewOrder | CarriedOrder): Order

  listing(code: string): Listing {
    return present(this.listings.get(code), 'the listing')
  }

  emit(event: MarketEvent, listing?: Listing, order?: Order, sellOrder?: Order): void {
    this.applyEvent(event, listing, order, sellOrder)
    this.listener?.(event)
  }

  settle(commanded?: Listing): void {
    const { incoming } = this
    this.incoming = null
    if (incoming?.status === 'open') (commanded ?? this.listing(incoming.code)).rest(incoming)
    if (this.converted.size > 0 || this.opening.length > 0) this.settleAuctions()
    if (commanded && !auctionIn(commanded.phase)) commanded.rememberQuotes()
  }

  private settleAuctions(): void {
    for (const [listing, orders] of this.converted) listing.restConverted(orders)
    this.converted.clear()
    for (const listing of this.opening.splice(0)) listing.rememberQuotes()
  }

  /** The events that every order causes. They are apart from the rest so that V8 can inline them. */
  private applyEvent(event: MarketEvent, listing?: Listing, order?: Order, sellOrder?: Order): void {
    switch (event.event) {
      case 'accepted':
        this.accept(event.order, listing ?? this.listing(event.code), order ?? this.addOrder(event.order))
        break
      case 'cancelled':
        this.cancel(event, listing ?? this.listing(event.code), order ?? this.order(event.id))
        break
      case 'trade':
        this.trade(event, listing ?? this.listing(event.code), order, sellOrder)
        break
      case 'amended':
        this.amend(event, listing ?? this.listing(event.code), order ?? this.order(event.id))
        break
      case 'indicative':
        ;(listing ?? this.listing(event.code)).indicative = event.indicative
        break
      default:
        this.applyRareEvent(event, order)
    }
  }

  private applyRareEvent(
    event: Exclude<MarketEvent, EventOf<'accepted' | 'cancelled' | 'trade' | 'amended' | 'indicative'>>,
    order?: Order,
  ): void {
    switch (event.event) {
      case 'refused':
        this.refuse(event, order)
        break
      case 'activated':
        this.activate(this.listing(event.code), this.order(event.id))
        break
      case 'converted':
        this.convert(event, this.listing(event.code), this.order(event.id))
        break
      case 'trade-rejected':
        this.manualTrades.markRejected(event.trade.buy)
        break
      case 'match':
        if (event.auction === 'pos') this.opening.push(this.listing(event.code))
        break
      case 'phase':
        this.listing(event.code).phase = event.phase
        this.listing(event.code).phaseSince = event.at
        break
      case 'limits':
        this.listing(event.code).limits = event.limits
        break
      case 'cooling-off':
        this.listing(event.code).coolingOff = event.coolingOff
        break
      case 'reference':
        this.listing(event.code).reference = event.price
        break
      case 'cop-reference':
        this.listing(event.code).copReference = event.price
        break
      case 'after-hours-limit':
        this.listing(event.code).afterHoursLimit = event.limit
        break
      case 'close':
        this.listing(event.code).close = event.price
        break
      case 'called':
        this.listing(event.code).called = true
        break
      case 'suspension':
        this.listing(event.code).suspended = event.suspended
        this.listing(event.code).resumed ||= !event.suspended
        break
      case 'weather':
        this.weather.push({ at: event.at, signal: event.signal, state: event.state })
        break
      // Announcements only. New hours come from the schedule, or from the journal record that holds the event.
      case 'snapshot':
      case 'hours':
      case 'news':
        break
      default:
        throw new UnknownEventError(event)
    }
  }

  private order(id: string): Order {
    return present(this.orders.get(id), 'the order')
  }

  private accept(entry: NewOrder | CarriedOrder, listing: Listing, order: Order): void {
    if (entry.do === 'new' && entry.inactive) listing.deactivate(order)
    else this.incoming = order
  }

  private refuse({ command, refusal }: Refused, known: Order | undefined): void {
    if ((command.do !== 'new' && command.do !== 'carry') || refusal.cause === 'duplicate-id') return
    const order = known ?? this.addOrder(command)
    order.status = 'rejected'
    order.refusal = refusal
  }

  private cancel({ why }: EventOf<'cancelled'>, listing: Listing, order: Order): void {
    listing.remove(order)
    order.status = 'cancelled'
    order.cancellation = why
  }

  private amend({ price, qty, keptPlace }: EventOf<'amended'>, listing: Listing, order: Order): void {
    if (!keptPlace) {
      listing.remove(order)
      this.incoming = order
    }
    listing.sideOf(order.bookSide).reduce(order, order.qty - qty)
    order.price = price
    order.qty = qty
  }

  private activate(listing: Listing, order: Order): void {
    listing.remove(order)
    order.status = 'open'
    this.incoming = order
  }

  private convert({ price }: EventOf<'converted'>, listing: Listing, order: Order): void {
    listing.remove(order)
    order.price = price
    order.converted = price === null ? 'inactivated' : 'converted'
    if (price === null) listing.deactivate(order)
    else if (this.converted.has(listing)) this.converted.get(listing)?.push(order)
    else this.converted.set(listing, [order])
  }

  private trade(event: EventOf<'trade'>, listing: Listing, buy?: Order, sell?: Order): void {
    if (this.manualReport?.id === event.buy && isManual(event.flag)) {
      const { event: _, ...trade } = event
      this.manualTrades.add(listing, trade, this.manualReport)
      return
    }
    listing.fill(buy ?? this.order(event.buy), event.qty)
    listing.fill(sell ?? this.order(event.sell), event.qty)
    listing.recordPrice(event.price)
  }
}
