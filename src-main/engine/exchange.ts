import { assert, present } from '#shared/market/assert'
import type { Activate, Amend, Cancel, CarriedOrder, Command, NewOrder } from '#shared/market/commands'
import type { Listener } from '#shared/market/events'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import type { Weather } from '#shared/market/weather'
import type { DayRules } from '#shared/rules/day-rules'
import { resume, suspend, watchForCall } from './halts'
import { Listing } from './listing'
import { Market } from './market'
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
export class Exchange extends Market {
  /** Every order of the day, including refused orders. */
  readonly orders: OrderIndex = new OrderIndex()
  readonly schedule: Schedule

  constructor(
    rules: DayRules,
    listener: Listener,
    /** Called once a command, or an instant of the timetable, has had all its effects. */
    private readonly settled?: (command: Command | null) => void,
  ) {
    super()
    this.listener = listener
    for (const terms of rules.terms) this.listings.set(terms.code, new Listing(terms, this))
    this.schedule = new Schedule(this.listings.values(), rules)
    for (const listing of this.listings.values()) {
      const { call } = listing.terms
      if (call) watchForCall(listing, this.listing(call.underlying), call)
    }
  }

  scheduleTask(time: Time, task: () => void): void {
    this.schedule.addTask(time, task)
  }

  /** Scheduled events at a given time happen before any command at that time. */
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
    const order = this.orderOf(command)
    const listing = this.listings.get(order?.code ?? this.codeIn(command) ?? '')
    const refusal = this.carryOut(command, listing, order)
    if (refusal)
      this.emit({ event: 'refused', at: this.now, code: listing?.code ?? null, command, refusal }, listing, order)
    this.settle(listing)
    if (!refusal) listing?.reprice()
    this.settled?.(command)
    return refusal
  }

  protected addOrder(entry: NewOrder | CarriedOrder): Order {
    return present(this.tryAddOrder(entry), 'an unused order id')
  }

  /** Undefined if the id is taken. One search of the index both checks the id and adds the order. */
  private tryAddOrder(entry: NewOrder | CarriedOrder): Order | undefined {
    const order = new Order(entry, this.now, this.orders.size)
    return !this.manualTrades.has(entry.id) && this.orders.add(order) ? order : undefined
  }

  /** The order that the command creates or changes. */
  private orderOf(command: Command): Order | undefined {
    if (command.do === 'new' || command.do === 'carry') return this.tryAddOrder(command)
    return changesOrder(command) ? this.orders.get(command.id) : undefined
  }

  private codeIn(command: Command): string | undefined {
    if (command.do === 'reject-trade') return this.manualTrades.records.get(command.id)?.trade.code
    return 'code' in command ? command.code : undefined
  }

  private carryOut(command: Command, listing: Listing | undefined, order: Order | undefined): Refusal | null {
    switch (command.do) {
      case 'new':
      case 'carry':
        if (!order) return { cause: 'duplicate-id', id: command.id }
        return listing ? enter(listing, order, command) : unlisted(command)
      case 'amend':
      case 'cancel':
      case 'activate':
        return change(command, listing, order)
      case 'manual-trade':
        this.manualReport = command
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
    this.emit({ event: 'weather', code: null, at: this.now, signal, state })
    this.schedule.replan(this.weather)
    // A typhoon signal during lunch ends the day immediately.
    if (this.schedule.nextAt <= this.now) this.schedule.runNext()
  }
}
