import type { Change, NewOrder } from '#shared/market/commands'
import type { Phase } from '#shared/market/phase'
import type { Refusal } from '#shared/market/refusal'
import { earliest, NEVER, type Time } from '#shared/market/time'
import { checkOnPaper } from '#shared/rules/checks'
import { checkHoldFor, checkSendOrHold } from '#shared/rules/holding'
import { nextAllowed, nextSpanOf, scheduledPhase } from '#shared/rules/hours'
import { permissionsIn } from '#shared/rules/permissions'
import type { Exchange } from '../engine/exchange'
import type { MarketState } from '../engine/market-state'
import type { Entry, Source } from './recording'
import type { Actor } from './simulation'

export interface HeldOrder {
  readonly order: NewOrder
  readonly heldAt: Time
  /** The phase that it waits for, and the span of the day in which it was held. Without it, it goes as soon as it can. */
  readonly until: { readonly phase: Phase; readonly after: number } | null
  readonly withdrawn: boolean
}

/** Read from the timetable each time, since the weather can move it or take it away. */
export function dueAt({ order: { code, type }, until, withdrawn }: HeldOrder, market: MarketState): Time | null {
  if (withdrawn) return null
  const { hours } = market.listing(code)
  if (until) {
    const begun = hours.current > until.after && scheduledPhase(hours) === until.phase
    return begun ? market.now : (nextSpanOf(hours, until.phase)?.start ?? null)
  }
  if (permissionsIn(scheduledPhase(hours), hours).types.includes(type)) return market.now
  return nextAllowed(hours, ({ types }) => types.includes(type))
}

/** Does to the held orders what a recorded entry did. */
export function followHeld(orders: Map<string, HeldOrder>, { held, by, command }: Entry): void {
  if (held) orders.set(held.order.id, held)
  else if (by === 'dealer' && command?.do === 'new') orders.delete(command.id)
}

/** Orders that the market cannot take yet. The host keeps them, so that they go on time with the window hidden. */
export class HeldOrders implements Actor {
  readonly source: Source = 'dealer'
  /** In the order that they were held, which is the order that they go in. One leaves when it is sent. */
  readonly orders: Map<string, HeldOrder> = new Map()

  constructor(
    private readonly exchange: Exchange,
    private readonly changed: (held: HeldOrder) => void,
  ) {}

  get nextAt(): Time {
    let next = NEVER
    for (const held of this.orders.values()) {
      const due = dueAt(held, this.exchange)
      if (due === null) continue
      // The phase may start at random, sooner than the public hours say.
      next = earliest(next, due, this.exchange.schedule.nextPhaseAt(this.exchange.listing(held.order.code)))
    }
    return next
  }

  act(): void {
    for (const [id, held] of this.orders) {
      if (dueAt(held, this.exchange) !== this.exchange.now) continue
      this.orders.delete(id)
      this.exchange.apply(held.order)
    }
  }

  hold(order: NewOrder, phase?: Phase): Refusal | null {
    const listing = this.exchange.listings.get(order.code)
    if (!listing) return { cause: 'unknown-instrument', code: order.code }
    const untimely = phase ? checkHoldFor(phase, order.type, listing) : checkSendOrHold(order.type, listing)
    const until = phase ? { phase, after: listing.hours.current } : null
    const held = { order, heldAt: this.exchange.now, until, withdrawn: false }
    return untimely ?? checkOnPaper(order, listing.terms) ?? this.keep(held)
  }

  change(held: HeldOrder, { price, qty }: Change): Refusal | null {
    if (held.withdrawn) return { cause: 'order-ended', status: 'cancelled' }
    const order = { ...held.order, price: price ?? held.order.price, qty: qty ?? held.order.qty }
    return checkOnPaper(order, this.exchange.listing(order.code).terms) ?? this.keep({ ...held, order })
  }

  withdraw(held: HeldOrder): Refusal | null {
    return held.withdrawn ? { cause: 'order-ended', status: 'cancelled' } : this.keep({ ...held, withdrawn: true })
  }

  private keep(held: HeldOrder): null {
    this.orders.set(held.order.id, held)
    this.changed(held)
    return null
  }
}
