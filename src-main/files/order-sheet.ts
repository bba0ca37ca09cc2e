import { vendorCode } from '#shared/market/instrument'
import { type Price, parsePrice } from '#shared/market/price'
import { typedQty } from '#shared/market/typed'
import type { BasketOrder } from '#shared/protocol/basket'
import type { Problem } from '#shared/protocol/problem'
import { ACCOUNT } from '#shared/protocol/requests'
import { type OrderColumn, SIDE_WORDS, TYPE_WORDS } from './order-words'
import { type SheetRow, wordOf } from './sheet-layout'
import type { Row } from './table-file'

/** What back offices print where there is nothing. */
const NOTHING: RegExp = /^(-*|[–—]|n\/a)$/i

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

/** The order in one row of a basket or an order log. */
export function orderIn(row: SheetRow<OrderColumn>): BasketOrder | Problem {
  if (row.overflows) return { cause: 'extra-cells' }
  const [code, qty, account] = [row.cell('code'), row.cell('qty'), row.cell('account')]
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
