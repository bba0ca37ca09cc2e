import { z } from 'zod'
import { typedAccount } from '#shared/market/account'
import { vendorCode } from '#shared/market/instrument'
import { ORDER_SIDES, ORDER_TYPES } from '#shared/market/order'
import { plain, typedPrice, typedQty } from '#shared/market/typed'
import type { BasketCells, BasketOrder, BasketRow } from '#shared/protocol/basket'
import { ACCOUNT } from '#shared/protocol/request-fields'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { formatFor } from '../../../state/selectors'

export type Field = keyof BasketCells

/** In the order of the table's columns. */
export const FIELDS: readonly Field[] = ['account', 'code', 'side', 'type', 'price', 'qty']

export const BLANK_CELLS: BasketCells = { account: '', code: '', side: '', type: '', price: '', qty: '' }

const cell = z.string()

export const row = z.object({
  /** Its number on screen. */
  line: z.int(),
  cells: z.object({ account: cell, code: cell, side: cell, type: cell, price: cell, qty: cell }),
  /** Why the host could not read it. It cannot be sent until it has been edited. */
  unreadable: z.string().optional(),
  /** What happened when it was last sent. */
  failure: z.string().optional(),
})

/** A row of the basket, as the dealer has typed or loaded it. */
export type Row = Readonly<z.infer<typeof row>>

function groupedQty(qty: string): string {
  return /^\d{1,12}$/.test(qty) ? count(Number(qty)) : qty
}

function cellsOf({ code, side, type, price, qty, account }: BasketOrder): BasketCells {
  return {
    account: account ?? '',
    code,
    side,
    type: type ?? '',
    price: price === null ? '' : formatFor(code)(price),
    qty: groupedQty(qty),
  }
}

export function rowFrom(read: BasketRow): Row {
  const { line, written } = read
  if ('order' in read) return { line, cells: cellsOf(read.order) }
  const cells = { ...BLANK_CELLS, ...read.cells }
  const problem = text.problem(read.problem)
  // The host leaves out figures that it cannot trust, so the dealer needs to see what was there.
  const unreadable = cells.qty === '' ? `${problem} ${text.basket.asWritten(written)}` : problem
  return { line, cells: { ...cells, qty: groupedQty(cells.qty) }, unreadable }
}

/** A row is checked again as the market moves, but its cells need to be read only once. */
function onceForCells<T>(read: (cells: BasketCells) => T): (cells: BasketCells) => T {
  const known = new WeakMap<BasketCells, { readonly value: T }>()
  return (cells) => {
    const entry = known.get(cells) ?? { value: read(cells) }
    known.set(cells, entry)
    return entry.value
  }
}

export const codeIn: (cells: BasketCells) => string = onceForCells(({ code }) => vendorCode(plain(code)))

/** The cells whose values are invalid. A blank price alone never means at-auction. */
export function unreadableFields({ account, code, side, type, price, qty }: BasketCells): Field[] {
  const client = typedAccount(account)
  const isReadable: Record<Field, boolean> = {
    account: client === undefined || ACCOUNT.test(client),
    code: plain(code) !== '',
    side: ORDER_SIDES.some((each) => each === side),
    type: type === '' || ORDER_TYPES.some((each) => each === type),
    price: typedPrice(price) !== null || (type === 'at-auction' && plain(price) === ''),
    qty: typedQty(qty, 1000) !== null,
  }
  return FIELDS.filter((field) => !isReadable[field])
}

function readOrder(cells: BasketCells): BasketOrder | null {
  const side = ORDER_SIDES.find((each) => each === cells.side)
  if (!side || unreadableFields(cells).length > 0) return null
  return {
    code: codeIn(cells),
    side,
    type: ORDER_TYPES.find((each) => each === cells.type) ?? null,
    price: typedPrice(cells.price),
    qty: cells.qty,
    account: typedAccount(cells.account) ?? null,
  }
}

/** Null if a cell is unreadable. */
export const orderIn: (cells: BasketCells) => BasketOrder | null = onceForCells(readOrder)
