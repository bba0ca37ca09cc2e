import type { OrderType } from '../market/order'
import type { Phase } from '../market/phase'
import type { Refusal } from '../market/refusal'
import type { Time } from '../market/time'
import { checkPhase, checkTypeTaken } from './checks'
import { nextAllowed, nextSpanOf } from './hours'
import type { InstrumentState } from './instrument-state'
import { permissionsIn } from './permissions'

/** When an order held now would be sent. Null if its type is accepted now, or will not be accepted again today. */
export function holdUntil(type: OrderType, { phase, hours, called }: InstrumentState): Time | null {
  if (called || phase === 'suspended' || permissionsIn(phase, hours).types.includes(type)) return null
  return nextAllowed(hours, ({ types }) => types.includes(type))
}

/** Why an order of this type can be neither sent nor held. */
export function checkSendOrHold(type: OrderType, state: InstrumentState): Refusal | null {
  return holdUntil(type, state) === null ? (checkPhase('new', state) ?? checkTypeTaken(type, state)) : null
}

/** Whether an order of this type can be held for the start of `phase`. */
export function checkHoldFor(phase: Phase, type: OrderType, { hours }: InstrumentState): Refusal | null {
  if (!nextSpanOf(hours, phase)) return { cause: 'phase-not-ahead', phase }
  const taken = permissionsIn(phase, hours).types
  if (taken.includes(type)) return null
  return { cause: 'type-not-taken', type, phase, taken, until: nextAllowed(hours, ({ types }) => types.includes(type)) }
}
