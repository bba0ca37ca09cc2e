import type { Change, NewOrder } from '#shared/market/commands'
import type { Phase } from '#shared/market/phase'
import type { Refusal } from '#shared/market/refusal'
import { earliest, NEVER, type Time } from '#shared/market/time'
import { checkAgainstReferenceData } from '#shared/rules/checks'
import { checkHoldFor, checkSendOrHold } from '#shared/rules/holding'
import type { Exchange } from '../../engine/exchange'
import type { HeldOrder } from '../../history/held-order'
import { dueAt } from '../../history/held-order'
import type { CommandSource } from '../../history/recording'
import type { Actor } from './actor'

/** Orders that the market cannot take yet. The host keeps them, so that they go on time with the window hidden. */
export class HeldOrders implements Actor {
  readonly source: CommandSource = 'dealer'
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
    return untimely ?? checkAgainstReferenceData(order, listing.terms) ?? this.keep(held)
  }

  change(held: HeldOrder, { price, qty }: Change): Refusal | null {
    if (held.withdrawn) return { cause: 'order-ended', status: 'cancelled' }
    const order = { ...held.order, price: price ?? held.order.price, qty: qty ?? held.order.qty }
    return checkAgainstReferenceData(order, this.exchange.listing(order.code).terms) ?? this.keep({ ...held, order })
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
