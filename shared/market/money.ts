import Decimal from 'decimal.js'
import { totalQty } from './order'
import { asPrice, PRICE_SCALE, type Price } from './price'

/** Dollars. A day's turnover in thousandths can exceed 2^53, and also decimal.js's default of 20 digits. */
export type Money = Decimal

const Exact: Decimal.Constructor = Decimal.clone({ precision: 40 })

export const NO_MONEY: Money = new Exact(0)

/** `multiplier` is a future's dollars per point. */
export function consideration(price: Price, qty: number, multiplier: number = 1): Money {
  return new Exact(price).times(qty).times(multiplier).div(PRICE_SCALE)
}

export function moneyOf(thousandths: bigint, multiplier: number = 1): Money {
  return new Exact(thousandths.toString()).times(multiplier).div(PRICE_SCALE)
}

/** An exact sum of prices times quantities. Adding to it is much faster than adding to `Money`. */
export class Turnover {
  /** In thousandths. The sum is kept in two parts: one that fits exactly in a number, and the rest. */
  private small: number = 0
  private large: bigint = 0n

  /** A negative `qty` removes a trade. */
  add(price: Price, qty: number): void {
    const value = price * qty
    if (Number.isSafeInteger(value) && Number.isSafeInteger(this.small + value)) this.small += value
    else this.large += BigInt(price) * BigInt(qty)
  }

  money(multiplier: number = 1): Money {
    return moneyOf(this.large + BigInt(this.small), multiplier)
  }

  copy(): Turnover {
    return Object.assign(new Turnover(), this)
  }
}

/** Two decimals, or three if there is a tenth of a cent. */
export function formatMoney(money: Money): string {
  return money.toFixed(Math.max(2, money.decimalPlaces()))
}

/** To the nearest thousandth. */
export function averagePrice(fills: readonly { readonly price: Price; readonly qty: number }[]): Price {
  const paid = fills.reduce((sum, { price, qty }) => sum.plus(consideration(price, qty)), NO_MONEY)
  const qty = totalQty(fills)
  return asPrice(paid.times(PRICE_SCALE).div(qty).round().toNumber())
}
