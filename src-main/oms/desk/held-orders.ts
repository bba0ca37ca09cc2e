import type { Change } from '#shared/market/commands'
import type { Refusal } from '#shared/market/refusal'
import type { DealingRequest } from '#shared/protocol/requests'
import type { OrderView } from '#shared/protocol/views'
import { checkAgainstReferenceData } from '#shared/rules/checks'
import { checkHoldFor, checkSendOrHold } from '#shared/rules/holding'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { dueAt, type HeldOrder, type MarketHours } from '../../history/held-order'

export function heldView(held: HeldOrder, market: MarketHours): OrderView {
  const { do: _, broker: __, ...instruction } = held.order
  const view = { ...instruction, filled: 0, enteredAt: held.heldAt, refusal: null, converted: null, outlook: null }
  if (held.refusal) return { ...view, status: 'rejected', refusal: held.refusal, cancellation: null }
  if (held.withdrawn) return { ...view, status: 'cancelled', cancellation: { cause: 'user' } }
  return { ...view, status: 'held', goesAt: dueAt(held, market), cancellation: null }
}

export function checkHold(
  { order, until }: Extract<DealingRequest, { do: 'hold' }>,
  state: InstrumentState,
): Refusal | null {
  const untimely = until ? checkHoldFor(until, order.type, state) : checkSendOrHold(order.type, state)
  return untimely ?? checkAgainstReferenceData(order, state.terms)
}

export function amendedHeld(held: HeldOrder, { price, qty }: Change): HeldOrder {
  return { ...held, order: { ...held.order, price: price ?? held.order.price, qty: qty ?? held.order.qty } }
}

/** Without a `change`, it checks a withdrawal. */
export function checkHeldChange(held: HeldOrder, state: InstrumentState, change?: Change): Refusal | null {
  if (held.withdrawn) return { cause: 'order-ended', status: held.refusal ? 'rejected' : 'cancelled' }
  return change ? checkAgainstReferenceData(amendedHeld(held, change).order, state.terms) : null
}
