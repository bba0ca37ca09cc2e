import type { Instruction } from '../market/order'
import type { Refusal } from '../market/refusal'
import { checkAgainstReferenceData, checkNew, checkPhase, checkTypeTaken } from './checks'
import type { InstrumentState } from './instrument-state'
import { checkValidity } from './order-shape'
import { auctionIn } from './permissions'

/** An inactive order is not in the book, so it can be entered even while the book is frozen. */
export function checkInactive(order: Instruction, state: InstrumentState): Refusal | null {
  if (state.terms.market !== 'futures') return checkNew(order, state)
  const frozen = auctionIn(state.phase) !== null
  const plainType = order.type === 'limit' || (order.type === 'at-auction' && frozen)
  return (
    (frozen ? null : checkPhase('new', state)) ??
    (plainType ? null : checkTypeTaken(order.type, state)) ??
    checkValidity(order, state) ??
    checkAgainstReferenceData(order, state.terms)
  )
}

export function checkActivate(order: Instruction, state: InstrumentState): Refusal | null {
  const { side, type, price, qty, validity } = order
  return checkPhase('activate', state) ?? checkNew({ side, type, price, qty, validity }, state)
}

/** A good-till-cancel order of an earlier day is in the book before today's first phase. */
export function checkCarry(order: Instruction, { terms, hours }: InstrumentState): Refusal | null {
  if (hours.current > 0) return { cause: 'late-carry' }
  if (terms.market !== 'futures' || order.type !== 'limit') return { cause: 'not-carried' }
  return checkAgainstReferenceData(order, terms)
}
