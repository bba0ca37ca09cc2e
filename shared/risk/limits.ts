import type { Change } from '../market/commands'
import { formatMoney } from '../market/money'
import type { Instruction } from '../market/order'
import type { Price } from '../market/price'
import type { Refusal } from '../market/refusal'
import { tradeValue } from '../rules/reference-data'
import { type Position, reachedQty, reachedValue } from './position'
import { type PricedInstrument, valuationPrice } from './valuation'

/** Whole amounts in the instrument's currency. Null is no limit. */
export interface RiskLimits {
  /** The value of one order, fills included. */
  readonly order: number | null
  /** The value that one account's position in one instrument could reach. */
  readonly position: number | null
}

export const NO_LIMITS: RiskLimits = { order: null, position: null }

export function hasLimits({ order, position }: RiskLimits): boolean {
  return order !== null || position !== null
}

export function sameLimits(a: RiskLimits, b: RiskLimits): boolean {
  return a.order === b.order && a.position === b.position
}

function lower(a: number | null, b: number | null): number | null {
  return a === null || b === null ? (a ?? b) : Math.min(a, b)
}

export function tighterLimits(a: RiskLimits, b: RiskLimits): RiskLimits {
  return { order: lower(a.order, b.order), position: lower(a.position, b.position) }
}

/** An order as it would be once sent, amended or activated, or a manual trade. */
export interface ProposedOrder extends Pick<Instruction, 'side' | 'price' | 'qty'> {
  /** Set if the order exists already. */
  readonly id?: string
  readonly filled?: number
  readonly account?: string
  /** A manual trade is valued at its agreed price. In a cross the broker takes both sides, so no position changes. */
  readonly manual?: 'trade' | 'cross'
}

export interface LimitContext {
  readonly limits: RiskLimits
  readonly instrument: PricedInstrument
  /** The IEP with the order in the book, where it is known. */
  readonly iepWithOrder: Price | null
  readonly position: Position
}

/** An amendment that adds no quantity, and keeps the price or lowers a buy's. No limit blocks it. */
export function isReduction(order: Pick<Instruction, 'side' | 'price' | 'qty'>, { price, qty }: Change): boolean {
  if (qty !== undefined && qty > order.qty) return false
  if (price === undefined || price === order.price) return true
  return order.side === 'buy' && order.price !== null && price < order.price
}

/** The limit that the order would break. The host decides with this, and the ticket warns with it. */
export function checkLimits(order: ProposedOrder, context: LimitContext): Refusal | null {
  const { limits, instrument, iepWithOrder, position } = context
  const added = { side: order.side, qty: order.qty - (order.filled ?? 0) }
  const positionLimit =
    order.manual !== 'cross' && added.qty > 0 && reachedQty(added, position) > 0 ? limits.position : null
  if (limits.order === null && positionLimit === null) return null

  const price = order.manual ? order.price : valuationPrice(order, instrument, iepWithOrder)
  if (price === null) return { cause: 'no-valuation-price' }
  const currency = instrument.terms.currency && { currency: instrument.terms.currency }
  const value = tradeValue(instrument.terms, price, order.qty)
  if (limits.order !== null && value.gt(limits.order))
    return {
      cause: 'over-order-limit',
      value: formatMoney(value),
      limit: limits.order,
      price,
      qty: order.qty,
      ...currency,
    }
  const reached = positionLimit === null ? null : reachedValue({ ...added, price }, position, instrument)
  if (positionLimit !== null && reached?.value.gt(positionLimit))
    return {
      cause: 'over-position-limit',
      ...reached,
      value: formatMoney(reached.value),
      limit: positionLimit,
      ...currency,
    }
  return null
}
