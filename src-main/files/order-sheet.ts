import { vendorCode } from '#shared/market/instrument'
import { type Price, parsePrice } from '#shared/market/price'
import { typedQty } from '#shared/market/typed'
import type { BasketOrder } from '#shared/protocol/basket'
import type { Problem } from '#shared/protocol/problem'
import { ACCOUNT } from '#shared/protocol/request-fields'
import { type OrderColumn, SIDE_WORDS, TYPE_WORDS } from './order-words'
import { type Layout, type SheetRow, wordOf } from './sheet-layout'
import type { Row } from './table-file'

/** What back offices print where there is nothing. */
const NOTHING: RegExp = /^(-*|[–—]|n\/a)$/i

const IN_LOTS: RegExp = /\blots?\b|手/i
const PLAIN_UNITS: RegExp =
  /^(|shares?|shs|(board )?lots?|contracts?|units?|points?|pts|hkd|hk\$|\$|股|手|[張张]|[點点]|港?元|港[幣币])$/i

export function isNothing(cell: string): boolean {
  return NOTHING.test(cell)
}

/** Tells an order that has strayed above the headings from a title. */
export function looksLikeOrder({ cells }: Row): boolean {
  return cells.filter(Boolean).length >= 3 && cells.some((cell) => wordOf(cell, SIDE_WORDS) !== null)
}

export function priceIn(row: SheetRow<'price'>): Price | null {
  return parsePrice(row.number('price') ?? '')
}

/** A column headed in lots counts in lots. */
export function qtyIn(row: SheetRow<'qty'>): string {
  const qty = row.cell('qty')
  return IN_LOTS.test(row.heading('qty')) && /\d$/.test(qty) ? `${qty} lots` : qty
}

export function checkUnits({ columns, headings }: Layout<string>): Problem | null {
  const heading = headings
    .map((each) => each.split('\n')[0] ?? '')
    .find(
      (each, place) =>
        ['qty', 'price'].includes(columns[place] ?? '') && !PLAIN_UNITS.test(/\((.*)\)/.exec(each)?.[1]?.trim() ?? ''),
    )
  return heading === undefined ? null : { cause: 'unknown-unit', heading }
}

/** An unquoted comma has moved the row's cells. */
export function isAskew(row: SheetRow<'qty' | 'price'>): boolean {
  return row.overflows || row.spills('qty') || row.spills('price')
}

/** The order in one row of a basket or an order log. */
export function orderIn(row: SheetRow<OrderColumn>): BasketOrder | Problem {
  if (isAskew(row)) return { cause: 'extra-cells' }
  const [code, qty, account] = [row.cell('code'), qtyIn(row), row.cell('account')]
  const side = wordOf(row.cell('side'), SIDE_WORDS)
  // A blank price never means at-auction by itself: dropping a limit must be said.
  const unpriced = wordOf(row.cell('price'), TYPE_WORDS) === 'at-auction'
  const untyped = isNothing(row.cell('type'))
  const type = untyped ? (unpriced ? 'at-auction' : null) : wordOf(row.cell('type'), TYPE_WORDS)
  const priceless = type === 'at-auction' && (unpriced || isNothing(row.cell('price')) || priceIn(row) === 0)
  const price = priceless ? null : priceIn(row)

  if (code === '') return row.wrong('code', 'code')
  if (side === null) return row.wrong('side', 'side')
  if (typedQty(qty, 1000) === null) return row.wrong('qty', 'quantity')
  if (type === null && !untyped) return row.wrong('type', 'order-type')
  if (price === null && !priceless) return row.wrong('price', 'price')
  if (account !== '' && !ACCOUNT.test(account)) return row.wrong('account', 'account')
  return { code: vendorCode(code), side, type, price, qty, account: isNothing(account) ? null : account }
}
