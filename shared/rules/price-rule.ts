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

/** A rule states its limits once. They both refuse an order and draw the range that the ticket offers. */
export interface PriceRule {
  /** The prices that it allows, or null if it has nothing to say of this order. */
  range(intent: Intent, standing: InstrumentState): PriceRange | null
  refuse(breach: Breach, intent: Intent, standing: InstrumentState): Refusal
}

/** A high buy or a low sell. */
export function isAggressive(end: End, side: OrderSide): boolean {
  return (side === 'buy') === (end === 'upper')
}

/** Bars a higher buy or a lower sell. */
export function noMoreAggressiveThan(limit: Price | null, side: OrderSide): PriceRange {
  return { lower: side === 'buy' ? null : limit, upper: side === 'buy' ? limit : null }
}

/** Bars a lower buy or a higher sell. */
export function noMorePassiveThan(limit: Price | null, side: OrderSide): PriceRange {
  return { lower: side === 'buy' ? limit : null, upper: side === 'buy' ? null : limit }
}
