import Decimal from 'decimal.js'
import type { RecordedFill } from '#shared/market/broker-record'
import type { IsoDate } from '#shared/market/date'
import { parsePrice } from '#shared/market/price'
import type { LogColumn, LoggedStatus } from '#shared/protocol/order-log'
import type { LogClock, LogRow } from './log-clock'
import type { LogWords } from './log-words'
import { isNothing, sharesIn } from './order-sheet'
import type { Timestamp } from './timestamp'

export interface LoggedFill extends RecordedFill {
  readonly date: IsoDate | null
  /** The price as a decimal string. It is set even if it is too precise for `price`. */
  readonly amount: string | null
}

/** What one row says happened to its order. */
export interface RowOutcome {
  readonly status: LoggedStatus | null
  readonly filled: number | null
  readonly averagePrice: string | null
  readonly rejectText: string | null
  readonly cancelled: Timestamp | null
  readonly updated: Timestamp | null
}

export interface RowContext {
  readonly words: LogWords
  readonly clock: LogClock
  /** The board lot of the row's stock. Null if it is not known. */
  readonly lot: number | null
}

/** Null for an empty cell or 0, which many logs use for "none". */
function amountIn(row: LogRow, column: LogColumn, cell: string = row.cell(column)): string | null {
  if (isNothing(cell)) return null
  const amount = row.amount(cell) ?? row.fail(row.wrong(column, 'price'))
  return Number(amount) === 0 ? null : amount
}

function firstOf(row: LogRow, own: LogColumn, other: LogColumn, orElse: boolean): LogColumn {
  return orElse && isNothing(row.cell(own)) ? other : own
}

/** `alone` is true if the row is only a fill, and so may use the order's columns. Null if nothing traded. */
export function fillIn(row: LogRow, { clock, lot }: RowContext, alone: boolean): LoggedFill | null {
  const qtyColumn = firstOf(row, 'fillQty', 'qty', alone)
  if (isNothing(row.cell(qtyColumn)) && !alone) return null
  const qty = sharesIn(row, qtyColumn, lot, row.cell(qtyColumn).replace(/^[-−]/, ''))
  if (qty === 0) return null
  const amount = amountIn(row, firstOf(row, 'fillPrice', 'price', alone))
  const when = clock.read(row, firstOf(row, 'fillTime', 'time', alone))
  return {
    qty,
    amount,
    price: amount === null ? null : parsePrice(amount),
    at: when?.time ?? null,
    date: when?.date ?? null,
  }
}

export function outcomeIn(row: LogRow, { words, clock, lot }: RowContext): RowOutcome {
  const word = row.cell('status')
  const status = isNothing(word) ? null : (words.meaning('status', word) ?? row.fail(row.wrong('status', 'status')))
  // `300@350.00` has the average price too, and `300/500` the order's size.
  const [, filled = '', average = ''] = /^(?!n\/a)([^@/]*?)\s*(?:@\s*(.*)|\/.*)?$/is.exec(row.cell('filled')) ?? []
  const reason = row.cell('reason') || (status === 'rejected' && /(?:[:(]| - )\s*(.+?)\)?$/.exec(word)?.[1]) || ''
  return {
    status,
    filled: isNothing(filled) ? null : sharesIn(row, 'filled', lot, filled),
    averagePrice: amountIn(row, 'averagePrice') ?? amountIn(row, 'filled', average),
    rejectText: isNothing(reason) ? null : reason,
    cancelled: clock.read(row, 'cancelTime'),
    updated: status === 'cancelled' || status === 'part-cancelled' ? clock.read(row, 'updatedTime') : null,
  }
}

/** Null unless every fill has a price. */
export function averageOf(fills: readonly Pick<LoggedFill, 'qty' | 'amount'>[]): string | null {
  const [first] = fills
  if (!first || fills.some(({ amount }) => amount === null)) return null
  if (fills.every(({ amount }) => amount === first.amount)) return first.amount
  const value = Decimal.sum(...fills.map(({ qty, amount }) => new Decimal(amount ?? 0).times(qty)))
  const average = value.div(fills.reduce((sum, { qty }) => sum + qty, 0)).toDecimalPlaces(6)
  return average.toFixed(Math.max(2, average.decimalPlaces()))
}
