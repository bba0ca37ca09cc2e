import { vendorCode } from '#shared/market/instrument'
import { formatPrice, type Price, parsePrice } from '#shared/market/price'
import { typedQty } from '#shared/market/typed'
import type { BasketCells, BasketOrder } from '#shared/protocol/basket'
import type { LogColumn } from '#shared/protocol/order-log'
import type { Problem } from '#shared/protocol/problem'
import { ACCOUNT } from '#shared/protocol/request-fields'
import { type Layout, meaningOf, type SheetRow, wordOf } from '../tables/sheet-layout'
import type { Row } from '../tables/table-file'
import type { LogWords } from './log-words'
import { FLAG_WORDS, SIDE_WORDS } from './value-words'

/** What back offices print where there is nothing. */
const NOTHING: RegExp = /^(-*|[–—]|n\/a|nan|nat|null|none)$/i

const IN_LOTS: RegExp = /\blots?\b|手/i
const PLAIN_UNITS: RegExp =
  /^(|shares?|shs|(board )?lots?|contracts?|units?|points?|pts|hkd|hk\$|\$|股|手|[張张]|[點点]|港?元|港[幣币])$/i

const MAX_CACHED: number = 50_000
const MAX_CELL: number = 80

/** A log repeats a few prices many times, and exact decimals are slow to read. */
const prices: Map<string, Price | null> = new Map()

type OrderRow = SheetRow<LogColumn>

export function isNothing(cell: string): boolean {
  return cell === '' || NOTHING.test(cell)
}

/** Distinguishes an order above the headings from a title row. */
export function looksLikeOrder({ cells }: Row): boolean {
  return cells.filter(Boolean).length >= 3 && cells.some((cell) => wordOf(cell, SIDE_WORDS) !== null)
}

export function isFlagged(row: OrderRow, column: 'preMarket' | 'shortSell'): boolean {
  return row.cell(column) !== '' && meaningOf(row.cell(column), FLAG_WORDS) !== null
}

export function priceIn(row: OrderRow): Price | null {
  const amount = row.amount(row.cell('price')) ?? ''
  if (prices.size >= MAX_CACHED) prices.clear()
  if (!prices.has(amount)) prices.set(amount, parsePrice(amount))
  return prices.get(amount) ?? null
}

/** The quantity in the form that `typedQty` reads. If the heading says lots, the number is in lots. */
function qtyIn(row: OrderRow, column: LogColumn, cell: string): string {
  const qty = /^\d+$/.test(cell)
    ? cell
    : cell.replace(/\s*(shares?|shs|股)$/i, '').replace(/(?<=\d)[ '’](?=\d{3}\b)|\.0{4,}$|,00?$/g, '')
  const inShares = /(shares?|shs|股)$/i.test(cell)
  return IN_LOTS.test(row.heading(column)) && /\d$/.test(qty) && !inShares ? `${qty} lots` : qty
}

/** `lot` is null if the stock's board lot is not known. */
export function sharesIn(
  row: OrderRow,
  column: LogColumn,
  lot: number | null,
  cell: string = row.cell(column),
): number {
  const qty = qtyIn(row, column, cell)
  if (/^\d{1,12}$/.test(qty)) return Number(qty)
  const shares = typedQty(qty, lot ?? 1) ?? row.fail(row.wrong(column, 'quantity'))
  const needsLot = lot === null && typedQty(qty, 2) !== shares
  return needsLot ? row.fail({ cause: 'lot-unknown', field: row.heading(column) }) : shares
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
export function hasShiftedCells(row: SheetRow<'qty' | 'price'>): boolean {
  return row.overflows || row.spills('qty') || row.spills('price')
}

/** The order in one row of a basket or a log. With `anyType`, a type that the exchange does not have is read as none. */
export function orderIn(row: OrderRow, words: LogWords, anyType: boolean = false): BasketOrder | Problem {
  if (hasShiftedCells(row)) return { cause: 'extra-cells' }
  const [code, account, priceCell] = [row.cell('code'), row.cell('account'), row.cell('price')]
  const side = words.meaning('side', row.cell('side'))
  // Some logs also write a sell's quantity as a negative number.
  const qty = qtyIn(row, 'qty', side === 'buy' ? row.cell('qty') : row.cell('qty').replace(/^[-−]/, ''))
  const written = priceIn(row)
  // A blank price alone never means at-auction. An order with no limit must say so.
  const inPrice = written === null ? words.meaning('type', priceCell) : null
  const unpriced = inPrice === 'at-auction' || inPrice === 'other'
  const untyped = isNothing(row.cell('type'))
  const named = untyped ? (unpriced ? inPrice : null) : words.meaning('type', row.cell('type'))
  const type = named === 'other' ? null : named
  const foreign = type === null && (!untyped || named === 'other')
  const priceless =
    (type === 'at-auction' || (foreign && anyType)) && (unpriced || isNothing(priceCell) || written === 0)
  const price = priceless ? null : written

  if (code === '') return row.wrong('code', 'code')
  if (side === null) return row.wrong('side', 'side')
  if (!/^\d{1,12}$/.test(qty) && typedQty(qty, 1000) === null) return row.wrong('qty', 'quantity')
  if (type === null && !untyped && !anyType) return row.wrong('type', 'order-type')
  if (price === null && !priceless) return row.wrong('price', 'price')
  if (account !== '' && !ACCOUNT.test(account)) return row.wrong('account', 'account')
  return {
    code: vendorCode(code),
    side: side === 'sell' && isFlagged(row, 'shortSell') ? 'short-sell' : side,
    type,
    price,
    qty,
    account: isNothing(account) ? null : account,
  }
}

/**
 * The cells of an invalid row, for the dealer to correct. Each is normalised if it can be read, and otherwise kept as
 * written.
 */
export function cellsIn(row: OrderRow, words: LogWords): BasketCells {
  const written = (column: LogColumn): string => row.cell(column).slice(0, MAX_CELL)
  const [side, price] = [words.meaning('side', row.cell('side')), priceIn(row)]
  const untyped = isNothing(row.cell('type'))
  const unpriced = price === null && words.meaning('type', row.cell('price')) === 'at-auction'
  const type = untyped ? (unpriced ? 'at-auction' : '') : words.meaning('type', row.cell('type'))
  return {
    account: isNothing(row.cell('account')) ? '' : written('account'),
    code: vendorCode(written('code')),
    side: side === 'sell' && isFlagged(row, 'shortSell') ? 'short-sell' : (side ?? written('side')),
    type: type === null || type === 'other' ? written('type') : type,
    price: price === null ? (unpriced ? '' : written('price')) : formatPrice(price),
    qty: qtyIn(row, 'qty', written('qty')),
  }
}
