import Decimal from 'decimal.js'
import { formatMoney, type Money } from './money'
import { bookSide, type OrderSide } from './order'

const AVERAGE_DECIMALS: number = 6

/** A decimal string, exact enough that times the quantity it is within a cent of the consideration on most orders. */
export function averageOf(consideration: Money, qty: number): string | null {
  return qty > 0 ? formatMoney(consideration.div(qty).toDecimalPlaces(AVERAGE_DECIMALS, Decimal.ROUND_HALF_UP)) : null
}

/** In basis points to one place. Positive is a cost: a buy above the benchmark, or a sell below it. */
export function slippage(side: OrderSide, average: string | null, benchmark: string | null): string | null {
  if (average === null || benchmark === null || new Decimal(benchmark).isZero()) return null
  const points = new Decimal(average)
    .minus(benchmark)
    .div(benchmark)
    .times(bookSide(side) === 'buy' ? 10_000 : -10_000)
  const rounded = points.toDecimalPlaces(1, Decimal.ROUND_HALF_UP)
  return (rounded.isZero() ? rounded.abs() : rounded).toFixed(1)
}
