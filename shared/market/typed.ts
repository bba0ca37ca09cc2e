import Decimal from 'decimal.js'
import { type Price, parsePrice } from './price'

/** A Chinese input method types full-width digits, and `。` for the point. */
export function plain(typed: string): string {
  return typed.replaceAll('。', '.').normalize('NFKC').trim()
}

export function typedPrice(typed: string): Price | null {
  return parsePrice(plain(typed))
}

const THOUSANDS: Readonly<Record<string, number>> = { '': 1, k: 1e3, m: 1e6, 千: 1e3, 萬: 1e4, 万: 1e4 }
const LOTS: RegExp = /^(l|lots?|手|張|张)$/

/**
 * Reads `2,000`, `5k`, `1.5m`, `2萬` and `5 lots`. `2.000` is refused, because in some countries it means two thousand.
 */
export function typedQty(typed: string, lot: number): number | null {
  const match = /^(\d{1,12}|[1-9]\d{0,2}(?:,\d{3}){1,3})(\.\d{1,6})?\s*(\p{L}*)$/u.exec(plain(typed).toLowerCase())
  if (!match) return null
  const [, whole = '', fraction = '', unit = ''] = match
  const size = LOTS.test(unit) ? lot : Object.hasOwn(THOUSANDS, unit) ? THOUSANDS[unit] : undefined
  if (size === undefined || (unit === '' && !/^(\.00?)?$/.test(fraction))) return null
  const qty = new Decimal(whole.replaceAll(',', '') + fraction).times(size).toNumber()
  return Number.isSafeInteger(qty) ? qty : null
}
