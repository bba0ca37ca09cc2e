import type { Change, NewOrder } from '#shared/market/commands'
import type { Refusal } from '#shared/market/refusal'
import { earliest, NEVER, type Time } from '#shared/market/time'
import type { DealingReply } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import type { OrderView } from '#shared/protocol/views'
import { checkAgainstReferenceData } from '#shared/rules/checks'
import { checkHoldFor, checkSendOrHold } from '#shared/rules/holding'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { dueAt, type HeldOrder, type MarketHours } from '../history/held-order'
import { replyFor } from './execution-venue'

/** What holding needs from a venue. */
export interface HoldingVenue extends MarketHours {
  instrument(code: string): InstrumentState | undefined
  /** A phase may start at a random time, sooner than the public hours say. */
  nextPhaseAt(code: string): Time
  nextOrderId(): string
  /** Journals a held order as it now stands. */
  recordHeld(held: HeldOrder): void
  release(order: NewOrder): void
}

function viewOf(held: HeldOrder, market: MarketHours): OrderView {
  const { do: _, broker: __, ...instruction } = held.order
  const view = { ...instruction, filled: 0, enteredAt: held.heldAt, refusal: null, converted: null, outlook: null }
  if (held.refusal) return { ...view, status: 'rejected', refusal: held.refusal, cancellation: null }
  if (held.withdrawn) return { ...view, status: 'cancelled', cancellation: { cause: 'user' } }
  return { ...view, status: 'held', goesAt: dueAt(held, market), cancellation: null }
}

export function heldViewsFor(broker: string, orders: ReadonlyMap<string, HeldOrder>, market: MarketHours): OrderView[] {
  return [...orders.values()].filter(({ order }) => order.broker === broker).map((held) => viewOf(held, market))
}

/** Orders that the market cannot take yet. The host keeps them, so they go on time even with the window closed. */
export class HeldOrders {
  /** In the order that they were held, which is the order that they are sent in. A sent order leaves the map. */
  readonly orders: Map<string, HeldOrder> = new Map()

  constructor(private readonly venue: HoldingVenue) {}

  /** When `releaseDue` must next be called. */
  get nextAt(): Time {
    let next = NEVER
    for (const held of this.orders.values()) {
      const due = dueAt(held, this.venue)
      if (due !== null) next = earliest(next, due, this.venue.nextPhaseAt(held.order.code))
    }
    return next
  }

  viewsFor(broker: string): OrderView[] {
    return heldViewsFor(broker, this.orders, this.venue)
  }

  /** An order that fails `check` is not sent. It stays in the map with its refusal. */
  releaseDue(check: (order: NewOrder) => Refusal | null): void {
    for (const [id, held] of this.orders) {
      if (dueAt(held, this.venue) !== this.venue.now) continue
      const refusal = check(held.order)
      if (refusal) this.keep({ ...held, withdrawn: true, refusal })
      else {
        this.orders.delete(id)
        this.venue.release(held.order)
      }
    }
  }

  hold({ order: asked, until: phase }: Extract<DealingRequest, { do: 'hold' }>, broker: string): DealingReply {
    const order: NewOrder = { do: 'new', id: this.venue.nextOrderId(), broker, ...asked }
    const state = this.venue.instrument(order.code)
    if (!state) return replyFor(order.id, { cause: 'unknown-instrument', code: order.code })
    const untimely = phase ? checkHoldFor(phase, order.type, state) : checkSendOrHold(order.type, state)
    const until = phase ? { phase, after: state.hours.current } : null
    const held = { order, heldAt: this.venue.now, until, withdrawn: false }
    return replyFor(order.id, untimely ?? checkAgainstReferenceData(order, state.terms) ?? this.keep(held))
  }

  amend(held: HeldOrder, { price, qty }: Change): Refusal | null {
    const order = { ...held.order, price: price ?? held.order.price, qty: qty ?? held.order.qty }
    const { terms } = this.venue.listing(order.code)
    return endedRefusal(held) ?? checkAgainstReferenceData(order, terms) ?? this.keep({ ...held, order })
  }

  withdraw(held: HeldOrder): Refusal | null {
    return endedRefusal(held) ?? this.keep({ ...held, withdrawn: true })
  }

  private keep(held: HeldOrder): null {
    this.orders.set(held.order.id, held)
    this.venue.recordHeld(held)
    return null
  }
}

function endedRefusal({ withdrawn, refusal }: HeldOrder): Refusal | null {
  return withdrawn ? { cause: 'order-ended', status: refusal ? 'rejected' : 'cancelled' } : null
}
