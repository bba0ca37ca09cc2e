import type { Instruction, OrderSide } from '../market/order'
import type { Price, PriceRange } from '../market/price'
import type { Refusal } from '../market/refusal'
import type { InstrumentState } from './instrument-state'

export type End = keyof PriceRange

/** An order before it has a price or a size. */
export type Intent = Pick<Instruction, 'side' | 'type' | 'exempt'>

interface Breach {
  readonly price: Price
  readonly limit: Price
  readonly end: End
}

/** A rule's limits are defined once, and used both to refuse orders and to show the allowed range in the ticket. */
export interface PriceRule {
  /** The prices that the rule allows, or null if it does not apply to this order. */
  range(intent: Intent, state: InstrumentState): PriceRange | null
  refuse(breach: Breach, intent: Intent, state: InstrumentState): Refusal
}

/** A high buy or a low sell. */
export function isAggressive(end: End, side: OrderSide): boolean {
  return (side === 'buy') === (end === 'upper')
}

/** Allows no higher buy and no lower sell than `limit`. */
export function noMoreAggressiveThan(limit: Price | null, side: OrderSide): PriceRange {
  return { lower: side === 'buy' ? null : limit, upper: side === 'buy' ? limit : null }
}

/** Allows no lower buy and no higher sell than `limit`. */
export function noMorePassiveThan(limit: Price | null, side: OrderSide): PriceRange {
  return { lower: side === 'buy' ? limit : null, upper: side === 'buy' ? null : limit }
}
