import { vendorCode } from '#shared/market/instrument'
import type { Price } from '#shared/market/price'
import { parsePrice } from '#shared/market/price'
import { typedQty } from '#shared/market/typed'
import { type BasketOrder, MAX_BASKET_ROWS, type ReadBasket } from '#shared/protocol/basket'
import type { Problem, Wanted } from '#shared/protocol/problem'
import { ACCOUNT } from '#shared/protocol/requests'
import type { UserFile } from './decode'
import { HEADINGS, meaningOf, ORDER_WORDS, type OrderColumn, SIDE_WORDS, TYPE_WORDS, wordOf } from './order-words'
import { plainNumber, type Row, type Table } from './table-file'
import { readSpreadsheet } from './workbook-file'

/** Of rows pasted without headings. */
const PLAIN_ORDER: readonly OrderColumn[] = ['code', 'side', 'qty', 'price', 'type', 'account']
const REQUIRED: readonly OrderColumn[] = ['code', 'side', 'qty']

interface Layout {
  readonly columns: readonly (OrderColumn | null)[]
  readonly body: readonly Row[]
  /** Rows above the headings that are more than a title. */
  readonly strays: readonly Row[]
  readonly unread: readonly string[]
}

function looksLikeOrder({ cells }: Row): boolean {
  return cells.filter(Boolean).length >= REQUIRED.length && cells.some((cell) => wordOf(cell, SIDE_WORDS) !== null)
}

function layoutOf({ rows, fault }: Table): Layout {
  for (const [index, { line, cells }] of rows.entries()) {
    const columns = cells.map((cell) => meaningOf(cell, HEADINGS))
    const named = columns.filter((column) => column !== null)
    // One such word may be a value: `limit` is a type as well as a heading.
    if (named.length < 2) continue
    const missing = REQUIRED.find((column) => !named.includes(column))
    if (missing) throw fault(line, { cause: 'missing-column', column: missing })
    const repeated = named.find((column, place) => named.indexOf(column) !== place)
    if (repeated) throw fault(line, { cause: 'repeated-column', column: repeated })
    const unread = cells.filter((cell, place) => cell !== '' && columns[place] === null)
    return { columns, body: rows.slice(index + 1), strays: rows.slice(0, index).filter(looksLikeOrder), unread }
  }
  return { columns: PLAIN_ORDER, body: rows, strays: [], unread: [] }
}

function orderOf({ cells }: Row, columns: Layout['columns'], table: Table): BasketOrder | Problem {
  const cell = (column: OrderColumn): string => cells[columns.indexOf(column)] ?? ''
  const wrong = (field: OrderColumn, wanted: Wanted): Problem => ({
    cause: 'wrong-value',
    field,
    value: cell(field),
    wanted,
  })
  if (cells.slice(columns.length).join('') !== '') return { cause: 'extra-cells' }

  const side = wordOf(cell('side'), SIDE_WORDS)
  // A blank price never means at-auction by itself: dropping a limit must be said.
  const unpriced = wordOf(cell('price'), TYPE_WORDS) === 'at-auction'
  const type = cell('type') === '' ? (unpriced ? 'at-auction' : null) : wordOf(cell('type'), TYPE_WORDS)
  const priceless = type === 'at-auction' && (unpriced || cell('price') === '')
  const price: Price | null = priceless ? null : parsePrice(plainNumber(cell('price'), table) ?? '')

  if (cell('code') === '') return wrong('code', 'code')
  if (side === null) return wrong('side', 'side')
  if (typedQty(cell('qty'), 1000) === null) return wrong('qty', 'quantity')
  if (type === null && cell('type') !== '') return wrong('type', 'order-type')
  if (price === null && !priceless) return wrong('price', 'price')
  if (cell('account') !== '' && !ACCOUNT.test(cell('account'))) return wrong('account', 'account')
  return { code: vendorCode(cell('code')), side, type, price, qty: cell('qty'), account: cell('account') || null }
}

export async function readBasket(file: UserFile): Promise<ReadBasket> {
  const table = await readSpreadsheet(file, ORDER_WORDS)
  const { columns, body, strays, unread } = layoutOf(table)
  const listed = [...strays, ...body]
  if (listed.length === 0) throw table.fault(null, { cause: 'no-orders' })
  if (listed.length > MAX_BASKET_ROWS)
    throw table.fault(null, { cause: 'too-many-rows', rows: listed.length, most: MAX_BASKET_ROWS })
  const rows = listed.map((row) => {
    const read: BasketOrder | Problem = strays.includes(row)
      ? { cause: 'above-headings' }
      : orderOf(row, columns, table)
    return {
      line: row.line,
      written: row.cells.join(' ').trim().slice(0, 80),
      ...('cause' in read ? { problem: read } : { order: read }),
    }
  })
  return { rows, unread }
}
