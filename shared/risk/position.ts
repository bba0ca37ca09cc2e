import { type Money, NO_MONEY } from '../market/money'
import { bookSide, type Instruction, totalQty } from '../market/order'
import { asPrice, type Price } from '../market/price'
import { tradeValue } from '../rules/reference-data'
import { type PricedInstrument, valuationPrice } from './valuation'

/** `qty` is what it has left. */
export type WorkingPart = Pick<Instruction, 'side' | 'price' | 'qty'>

/** One account in one instrument, apart from the order that is being checked. */
export interface Position {
  /** Negative if it is short. */
  readonly net: number
  readonly working: readonly WorkingPart[]
}

export interface PositionValue {
  readonly qty: number
  readonly value: Money
  /** The average, to the nearest thousandth. */
  readonly price: Price
}

/** How long a buy, or how short a sell, could make the account if its working orders on that side fill too. */
export function reachedQty({ side, qty }: Omit<WorkingPart, 'price'>, { net, working }: Position): number {
  const others = working.filter((each) => bookSide(each.side) === bookSide(side))
  return (side === 'buy' ? net : -net) + totalQty(others) + qty
}

/**
 * What that position would be worth. Each order counts at its own value, and shares already held at the market's price.
 * `order.price` is the price at which the new order is valued.
 */
export function reachedValue(
  order: WorkingPart & { readonly price: Price },
  position: Position,
  instrument: PricedInstrument,
): PositionValue {
  const { side } = order
  const held = { side, price: null, qty: Math.max(0, side === 'buy' ? position.net : -position.net) }
  const others = [held, ...position.working].filter((each) => bookSide(each.side) === bookSide(side))
  const parts = [
    order,
    ...others.map((each) => ({ ...each, price: valuationPrice(each, instrument, null) ?? order.price })),
  ]
  const gross = parts.reduce((sum, { price, qty }) => sum.plus(tradeValue(instrument.terms, price, qty)), NO_MONEY)
  // A position on the other side is closed first, at the orders' average price.
  const [qty, grossQty] = [reachedQty(order, position), totalQty(parts)]
  const value = qty === grossQty ? gross : gross.times(qty).div(grossQty).toDecimalPlaces(2)
  const price = Math.round(parts.reduce((sum, each) => sum + each.price * each.qty, 0) / grossQty)
  return { qty, value, price: asPrice(price) }
}
