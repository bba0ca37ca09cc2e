import Decimal from 'decimal.js'

/** Thousandths of a dollar, or of an index point. */
export type Price = number & { readonly brand: 'Price' }

/** Both ends are included. */
export interface Band {
  readonly lower: Price
  readonly upper: Price
}

/** A band whose ends may be open. */
export interface PriceRange {
  readonly lower: Price | null
  readonly upper: Price | null
}

export const PRICE_SCALE: number = 1000
export const MAX_PRICE: Price = asPrice(999_999_999)

export function asPrice(thousandths: number): Price {
  return thousandths as Price
}

/** Null unless the text is a plain decimal that thousandths hold exactly. */
export function parsePrice(text: string): Price | null {
  if (!/^(\d+|[1-9]\d{0,2}(,\d{3})+|(?=\.\d))(\.\d*)?$/.test(text)) return null
  const value = new Decimal(text.replaceAll(',', ''))
  if (value.decimalPlaces() > 3) return null
  const thousandths = value.times(PRICE_SCALE)
  return thousandths.lte(MAX_PRICE) ? asPrice(thousandths.toNumber()) : null
}

/** Never rounds: it shows more than `decimals` places if it has to. */
export function formatPrice(price: Price, decimals: number = 2): string {
  const value = new Decimal(price).div(PRICE_SCALE)
  return value.toFixed(Math.max(decimals, value.decimalPlaces()))
}

export function lowest(a: Price | null, b: Price | null): Price | null {
  return a === null || (b !== null && b < a) ? b : a
}

export function highest(a: Price | null, b: Price | null): Price | null {
  return a === null || (b !== null && b > a) ? b : a
}

/** The change from `base`, in per cent to two places, with a minus sign if it fell. */
export function percentChange(price: Price, base: Price): string {
  const change = new Decimal(price - base).div(base).times(100).toDecimalPlaces(2)
  return (change.isZero() ? change.abs() : change).toFixed(2)
}
