import type { Change, NewOrder } from '#shared/market/commands'
import type { Phase } from '#shared/market/phase'
import type { Refusal } from '#shared/market/refusal'
import { earliest, NEVER, type Time } from '#shared/market/time'
import { checkOnPaper } from '#shared/rules/checks'
import { checkHoldFor, checkSendOrHold } from '#shared/rules/holding'
import { nextAllowed, nextSpanOf, scheduledPhase } from '#shared/rules/hours'
import { permissionsIn } from '#shared/rules/permissions'
import type { Exchange } from '../engine/exchange'
import type { Actor } from './simulation'

export interface HeldOrder {
  order: NewOrder
  readonly heldAt: Time
  /** The phase that it waits for, and the span of the day in which it was held. Without it, it goes as soon as it can. */
  readonly until: { readonly phase: Phase; readonly after: number } | null
  withdrawn: boolean
}

/** Orders that the market cannot take yet. The host keeps them, so that they go on time with the window hidden. */
export class HeldOrders implements Actor {
  /** In the order that they were held, which is the order that they go in. One leaves when it is sent. */
  readonly orders: Map<string, HeldOrder> = new Map()

  constructor(private readonly exchange: Exchange) {}

  get nextAt(): Time {
    let next = NEVER
    for (const held of this.orders.values()) {
      const due = this.dueAt(held)
      if (due === null) continue
      // The phase may start at random, sooner than the public hours say.
      next = earliest(next, due, this.exchange.schedule.nextPhaseAt(this.exchange.listing(held.order.code)))
    }
    return next
  }

  /** Read from the timetable each time, since the weather can move it or take it away. */
  dueAt({ order: { code, type }, until, withdrawn }: HeldOrder): Time | null {
    if (withdrawn) return null
    const { hours } = this.exchange.listing(code)
    if (until) {
      const begun = hours.current > until.after && scheduledPhase(hours) === until.phase
      return begun ? this.exchange.now : (nextSpanOf(hours, until.phase)?.start ?? null)
    }
    if (permissionsIn(scheduledPhase(hours), hours).types.includes(type)) return this.exchange.now
    return nextAllowed(hours, ({ types }) => types.includes(type))
  }

  act(): void {
    for (const [id, held] of this.orders) {
      if (this.dueAt(held) !== this.exchange.now) continue
      this.orders.delete(id)
      this.exchange.apply(held.order)
    }
  }

  hold(order: NewOrder, phase?: Phase): Refusal | null {
    const listing = this.exchange.listings.get(order.code)
    if (!listing) return { cause: 'unknown-instrument', code: order.code }
    const untimely = phase ? checkHoldFor(phase, order.type, listing) : checkSendOrHold(order.type, listing)
    const refusal = untimely ?? checkOnPaper(order, listing.terms)
    const until = phase ? { phase, after: listing.hours.current } : null
    if (!refusal) this.orders.set(order.id, { order, heldAt: this.exchange.now, until, withdrawn: false })
    return refusal
  }

  change(held: HeldOrder, { price, qty }: Change): Refusal | null {
    if (held.withdrawn) return { cause: 'order-ended', status: 'cancelled' }
    const order = { ...held.order, price: price ?? held.order.price, qty: qty ?? held.order.qty }
    const refusal = checkOnPaper(order, this.exchange.listing(order.code).terms)
    if (!refusal) held.order = order
    return refusal
  }

  withdraw(held: HeldOrder): Refusal | null {
    if (held.withdrawn) return { cause: 'order-ended', status: 'cancelled' }
    held.withdrawn = true
    return null
  }
}
