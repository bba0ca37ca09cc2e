import type { Instruction, OrderType } from '../market/order'
import type { Refusal } from '../market/refusal'
import type { Time } from '../market/time'
import { checkPhase, checkQuantity, checkShape, checkSpread, checkTypeTaken } from './checks'
import { nextAllowed } from './hours'
import { permissionsIn } from './permissions'
import type { Standing } from './standing'

/** When a terminal would send an order that it held now. Null if the type is taken now, or will not be again. */
export function holdUntil(type: OrderType, { phase, hours, called }: Standing): Time | null {
  if (called || phase === 'suspended' || permissionsIn(phase).types.includes(type)) return null
  return nextAllowed(hours, ({ types }) => types.includes(type))
}

/** Why an order of this type can be neither sent nor held. */
export function checkSendOrHold(type: OrderType, standing: Standing): Refusal | null {
  return holdUntil(type, standing) === null ? (checkPhase('new', standing) ?? checkTypeTaken(type, standing)) : null
}

/** The checks that no change in the market can alter. The rest are made when the order is sent. */
export function checkHeld(order: Instruction, { terms }: Standing): Refusal | null {
  const { side, price, qty } = order
  const broken =
    checkShape(order) ?? checkQuantity(qty, 0, terms) ?? (price === null ? null : checkSpread(price, terms))
  if (broken || side !== 'short-sell') return broken
  if (!terms.shortSell) return { cause: 'short-not-designated' }
  return price === null ? { cause: 'short-unpriced' } : null
}
