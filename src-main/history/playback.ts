import { assert } from '#shared/market/assert'
import type { CarriedOrder, NewOrder } from '#shared/market/commands'
import type { Listener } from '#shared/market/events'
import type { Hours } from '#shared/rules/hours'
import { timetableKey } from '#shared/rules/timetable'
import { Listing } from '../engine/listing'
import { Market } from '../engine/market'
import { Order } from '../engine/order'
import type { HeldOrder } from './held-order'
import type { DaySetup, JournalRecord } from './recording'
import { followHeld } from './recording'

/** A market rebuilt from its recorded events. It applies no rules, so a later release shows the same day. */
export class Playback extends Market {
  /** How many journal records have been played. */
  position: number = 0
  /** How many orders have been entered. */
  entered: number = 0
  /** A copy starts with only the live orders. */
  readonly orders: Map<string, Order> = new Map()
  readonly held: Map<string, HeldOrder> = new Map()

  private constructor() {
    super()
  }

  static atStart({ rules, hours }: DaySetup): Playback {
    const playback = new Playback()
    for (const terms of rules.terms) playback.listings.set(terms.code, new Listing(terms, playback))
    playback.setHours(hours)
    return playback
  }

  /** The journal already holds the events of every scheduled task. */
  scheduleTask(): void {}

  /** Takes time in proportion to the live orders, not to all the day's orders. */
  copy(): Playback {
    const copy = Object.assign(new Playback(), { now: this.now, position: this.position, entered: this.entered })
    const copyOrder = (order: Order): Order => {
      const copied = order.copy()
      copy.orders.set(copied.id, copied)
      return copied
    }
    for (const [code, listing] of this.listings) copy.listings.set(code, listing.copy(copy, copyOrder))
    for (const [id, record] of this.manualTrades.records) copy.manualTrades.records.set(id, record)
    for (const [id, held] of this.held) copy.held.set(id, held)
    copy.weather.push(...this.weather)
    return copy
  }

  /** `listener` is called after each event is applied. Throws `UnknownEventError` for an event of an unknown kind. */
  play(entry: JournalRecord, listener?: Listener): void {
    const { at, command, events, hours } = entry
    assert(at >= this.now, 'time runs forward')
    this.now = at
    this.position++
    if (hours) this.setHours(hours)
    followHeld(this.held, entry)
    if (command?.do === 'manual-trade') this.manualReport = command
    this.listener = listener
    for (const event of events) this.emit(event)
    this.listener = undefined
    // A command's first event names the instrument that the command was for.
    this.settle(command && this.listings.get(events[0]?.code ?? ''))
  }

  protected addOrder(entry: NewOrder | CarriedOrder): Order {
    const order = new Order(entry, this.now, this.entered++)
    this.orders.set(order.id, order)
    return order
  }

  private setHours(hours: Readonly<Record<string, Hours>>): void {
    for (const listing of this.listings.values()) listing.hours = hours[timetableKey(listing.terms)] ?? listing.hours
  }
}
