import { type Price, parsePrice } from '#shared/market/price'

/** A Chinese input method types full-width digits, and `。` for the point. */
export function plain(typed: string): string {
  return typed.replaceAll('。', '.').normalize('NFKC').trim()
}

export function typedPrice(typed: string): Price | null {
  return parsePrice(plain(typed))
}

export function typedQty(typed: string): number | null {
  const digits = plain(typed)
  return /^(\d{1,12}|\d{1,3}(,\d{3}){1,3})$/.test(digits) ? Number(digits.replaceAll(',', '')) : null
}
