import { assert, present } from '#shared/market/assert'
import type { Amend, Cancel, Command, NewOrder } from '#shared/market/commands'
import type { Day } from '#shared/market/day'
import type { Listener } from '#shared/market/events'
import type { Instrument } from '#shared/market/instrument'
import type { Refusal } from '#shared/market/refusal'
import { asTime, type Time } from '#shared/market/time'
import { termsOf } from '#shared/rules/terms'
import { type Floor, Listing } from './listing'
import { Order } from './order'
import { amend, cancel, enter } from './order-entry'
import { Schedule } from './schedule'

/** One day of the market. Commands and the time go in, events come out, and nothing else affects it. */
export class Exchange implements Floor {
  now: Time = asTime(0)
  readonly listings: ReadonlyMap<string, Listing>
  /** Every order of the day, refused ones too. */
  readonly orders: Map<string, Order> = new Map()
  readonly schedule: Schedule

  constructor(
    day: Day,
    instruments: readonly Instrument[],
    readonly emit: Listener,
  ) {
    this.listings = new Map(instruments.map((each) => [each.code, new Listing(termsOf(each, day), this)]))
    this.schedule = new Schedule(this.listings.values(), day)
  }

  listing(code: string): Listing {
    return present(this.listings.get(code), 'the listing')
  }

  /** What the timetable does at an instant comes before any command at that instant. */
  advanceTo(time: Time): void {
    assert(time >= this.now, 'time runs forward')
    while (this.schedule.nextAt <= time) {
      this.now = this.schedule.nextAt
      this.schedule.runNext()
    }
    this.now = time
  }

  apply(command: Command): Refusal | null {
    const listing = this.listingNamedBy(command)
    const refusal = this.carryOut(command, listing)
    if (refusal) this.emit({ event: 'refused', at: this.now, code: listing?.code ?? null, command, refusal })
    else listing?.reprice()
    return refusal
  }

  private listingNamedBy(command: Command): Listing | undefined {
    const code = 'code' in command ? command.code : this.orders.get(command.id)?.code
    return code === undefined ? undefined : this.listings.get(code)
  }

  private carryOut(command: Command, listing: Listing | undefined): Refusal | null {
    switch (command.do) {
      case 'new':
        return this.enter(command, listing)
      case 'amend':
      case 'cancel':
        return this.change(command, listing)
    }
  }

  private enter(entry: NewOrder, listing: Listing | undefined): Refusal | null {
    if (this.orders.has(entry.id)) return { cause: 'duplicate-id', id: entry.id }
    const order = new Order(entry, this.now, this.orders.size)
    this.orders.set(order.id, order)
    order.refusal = listing ? enter(listing, order, entry) : { cause: 'unknown-instrument', code: entry.code }
    if (order.refusal) order.status = 'rejected'
    return order.refusal
  }

  private change(command: Amend | Cancel, listing: Listing | undefined): Refusal | null {
    const order = this.orders.get(command.id)
    if (!order) return { cause: 'unknown-order', id: command.id }
    if (!listing || order.status !== 'open') return { cause: 'order-ended', status: order.status }
    return command.do === 'amend' ? amend(listing, order, command) : cancel(listing, order)
  }
}
