import { type Instruction, isAuctionType, isUnsimulated, validityOf } from '../market/order'
import type { Refusal } from '../market/refusal'
import type { InstrumentState } from './instrument-state'
import { auctionIn } from './permissions'
import type { ReferenceData } from './reference-data'

/** Whether the order's fields are a valid combination, in any phase. */
export function checkShape(order: Instruction, { market }: ReferenceData): Refusal | null {
  const { type, price, allOrNothing, inactive, validity } = order
  if (market === 'securities' && (inactive || (validity ?? 'day') !== 'day')) return { cause: 'futures-only' }
  if (type === 'at-auction' && price !== null) return { cause: 'priced-at-auction' }
  if (type !== 'at-auction' && price === null) return { cause: 'price-missing', type }
  if (!isAuctionType(type)) return null
  if (allOrNothing) return { cause: 'all-or-nothing-in-auction' }
  return validity && validity !== 'day' ? { cause: 'validity-not-taken', validity } : null
}

/** Checked where a dealer's order enters, and not by the engine, so that stored journals and scenarios play as they did. */
export function checkSide({ side }: Pick<Instruction, 'side'>, { market }: ReferenceData): Refusal | null {
  return side === 'short-sell' && market === 'futures' ? { cause: 'short-future' } : null
}

/** An order that must trade at once cannot wait for an auction. */
export function checkValidity(order: Instruction, { phase }: InstrumentState): Refusal | null {
  const validity = validityOf(order)
  const immediate = validity === 'immediate-or-cancel' || validity === 'fill-or-kill'
  return immediate && (order.inactive || auctionIn(phase)) ? { cause: 'validity-not-taken', validity } : null
}

export function checkSimulated(type: Instruction['type'], { phase, terms }: InstrumentState): Refusal | null {
  if (!isUnsimulated(type) || terms.market !== 'futures') return null
  return { cause: auctionIn(phase) ? 'not-before-open' : 'not-simulated', type }
}
