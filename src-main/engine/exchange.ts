import { assert, present } from '#shared/market/assert'
import type { Activate, Amend, Cancel, CarriedOrder, Command, NewOrder } from '#shared/market/commands'
import type { Listener } from '#shared/market/events'
import type { Refusal } from '#shared/market/refusal'
import { asTime, type Time } from '#shared/market/time'
import type { Weather, WeatherReport } from '#shared/market/weather'
import type { DayRules } from '#shared/rules/day-rules'
import { auctionIn } from '#shared/rules/permissions'
import { resume, suspend, watchForCall } from './halts'
import { type ExchangeContext, Listing } from './listing'
import { ManualTrades } from './manual-trades'
import type { MarketState } from './market-state'
import { Order } from './order'
import { activate, amend, cancel, enter } from './order-entry'
import { OrderIndex } from './order-index'
import { Schedule } from './schedule'

function unlisted({ code }: { readonly code: string }): Refusal {
  return { cause: 'unknown-instrument', code }
}

function changesOrder(command: Command): command is Amend | Cancel | Activate {
  return command.do === 'cancel' || command.do === 'amend' || command.do === 'activate'
}

function change(
  command: Amend | Cancel | Activate,
  listing: Listing | undefined,
  order: Order | undefined,
): Refusal | null {
  if (!order) return { cause: 'unknown-order', id: command.id }
  if (!listing || (order.status !== 'open' && order.status !== 'inactive'))
    return { cause: 'order-ended', status: order.status }
  if (command.do === 'activate') return activate(listing, order)
  return command.do === 'amend' ? amend(listing, order, command) : cancel(listing, order)
}

/** One day of the market. Commands and the time go in, events come out, and nothing else affects it. */
export class Exchange implements ExchangeContext, MarketState {
  now: Time = asTime(0)
  readonly listings: ReadonlyMap<string, Listing>
  /** Every order of the day, refused ones too. */
  readonly orders: OrderIndex = new OrderIndex()
  readonly manualTrades: ManualTrades = new ManualTrades()
  readonly weather: WeatherReport[] = []
  readonly schedule: Schedule

  constructor(
    rules: DayRules,
    readonly emit: Listener,
    /** Called once a command, or an instant of the timetable, has had all its effects. */
    private readonly settled?: (command: Command | null) => void,
  ) {
    this.listings = new Map(rules.terms.map((terms) => [terms.code, new Listing(terms, this)]))
    this.schedule = new Schedule(this.listings.values(), rules)
    for (const listing of this.listings.values()) {
      const { call } = listing.terms
      if (call) watchForCall(listing, this.listing(call.underlying), call)
    }
  }

  listing(code: string): Listing {
    return present(this.listings.get(code), 'the listing')
  }

  remind(time: Time, task: () => void): void {
    this.schedule.remind(time, task)
  }

  /** What the timetable does at an instant comes before any command at that instant. */
  advanceTo(time: Time): void {
    assert(time >= this.now, 'time runs forward')
    while (this.schedule.nextAt <= time) {
      this.now = this.schedule.nextAt
      this.schedule.runNext()
      this.settled?.(null)
    }
    this.now = time
  }

  apply(command: Command): Refusal | null {
    const order = changesOrder(command) ? this.orders.get(command.id) : undefined
    const listing = this.listings.get(order?.code ?? this.codeIn(command) ?? '')
    const refusal = this.carryOut(command, listing, order)
    if (refusal) this.emit({ event: 'refused', at: this.now, code: listing?.code ?? null, command, refusal })
    else listing?.reprice()
    if (listing && !auctionIn(listing.phase)) listing.rememberQuotes()
    this.settled?.(command)
    return refusal
  }

  private codeIn(command: Command): string | undefined {
    if (command.do === 'reject-trade') return this.manualTrades.records.get(command.id)?.trade.code
    return 'code' in command ? command.code : undefined
  }

  private carryOut(command: Command, listing: Listing | undefined, order: Order | undefined): Refusal | null {
    switch (command.do) {
      case 'new':
      case 'carry':
        return this.enter(command, listing)
      case 'amend':
      case 'cancel':
      case 'activate':
        return change(command, listing, order)
      case 'manual-trade':
        if (this.orders.has(command.id) || this.manualTrades.has(command.id))
          return { cause: 'duplicate-id', id: command.id }
        return listing ? this.manualTrades.report(listing, command) : unlisted(command)
      case 'reject-trade':
        return this.manualTrades.reject(listing, command.id)
      case 'suspend':
        return listing ? suspend(listing) : unlisted(command)
      case 'resume':
        return listing ? resume(listing) : unlisted(command)
      case 'weather':
        this.reportWeather(command)
        return null
      case 'news':
        this.emit({ event: 'news', at: this.now, code: null, headline: command.headline })
        return null
    }
  }

  private reportWeather({ signal, state }: Weather): void {
    const report = { at: this.now, signal, state }
    this.weather.push(report)
    this.emit({ event: 'weather', code: null, ...report })
    this.schedule.replan(this.weather)
    // At lunch a typhoon ends the day on the spot.
    if (this.schedule.nextAt <= this.now) this.schedule.runNext()
  }

  private enter(entry: NewOrder | CarriedOrder, listing: Listing | undefined): Refusal | null {
    const order = new Order(entry, this.now, this.orders.size)
    if (this.manualTrades.has(entry.id) || !this.orders.add(order)) return { cause: 'duplicate-id', id: entry.id }
    order.refusal = listing ? enter(listing, order, entry) : unlisted(entry)
    if (order.refusal) order.status = 'rejected'
    return order.refusal
  }
}
