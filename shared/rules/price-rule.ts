import type { Instruction, OrderSide } from '../market/order'
import type { Price, PriceRange } from '../market/price'
import type { Refusal } from '../market/refusal'
import type { Standing } from './standing'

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
  /** The last price allowed at that end, or null if the rule leaves it open. */
  limit(end: End, intent: Intent, standing: Standing): Price | null
  refuse(breach: Breach, intent: Intent, standing: Standing): Refusal
}

/** A high buy or a low sell. */
export function isAggressive(end: End, side: OrderSide): boolean {
  return (side === 'buy') === (end === 'upper')
}
