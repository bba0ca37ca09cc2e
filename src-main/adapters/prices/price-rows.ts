import Decimal from 'decimal.js'
import { type IsoDate, parseDate } from '#shared/market/date'
import { vendorCode } from '#shared/market/instrument'
import { asPrice, MAX_PRICE, PRICE_SCALE, type Price } from '#shared/market/price'
import type { Time } from '#shared/market/time'
import { typedQty } from '#shared/market/typed'
import { DATE_ORDERS, type DateOrder } from '#shared/protocol/order-log'
import { dayKey } from '../../market-data/day-prices'
import { reportShare } from '../../platform/progress'
import { inHongKong, type Timestamp, writtenTimestamp } from '../import/timestamp'
import { SheetRow } from '../tables/sheet-layout'
import type { Table } from '../tables/table-file'
import type { PriceLayout } from './price-layout'
import type { PriceColumn } from './price-words'

export type PriceRow = SheetRow<PriceColumn>

/** For a file that does not name its security or its day. */
export interface PriceDefaults {
  readonly code?: string
  readonly date?: IsoDate
}

export interface TimedRow {
  readonly row: PriceRow
  readonly time: Time | null
  readonly resolution: number
}

export interface DayRows {
  readonly code: string
  readonly date: IsoDate
  readonly rows: TimedRow[]
}

/** What vendors write for a day or a minute that has no prices. */
const NO_VALUE: RegExp = /^(|-+|null|nan|n\/a|#n\/a)$/i

export function isBlank(row: PriceRow, column: PriceColumn): boolean {
  return NO_VALUE.test(row.cell(column))
}

/** Caches parsed prices, because a day has many rows and few distinct prices. */
export function priceReader(): (row: PriceRow, column: PriceColumn) => Price {
  const known = new Map<string, Price>()
  return (row, column) => {
    const cell = row.cell(column)
    const price = known.get(cell) ?? roundedPrice(row, column)
    known.set(cell, price)
    return price
  }
}

/** Vendors keep prices as floats, so 326.40 comes as 326.399994. */
function roundedPrice(row: PriceRow, column: PriceColumn): Price {
  const cell = row.cell(column).replace(/^(HK\$|HKD|\$)\s*/i, '')
  const digits = /^\d+\.\d+(E[+-]\d\d?)?$/i.test(cell)
    ? cell
    : (row.number(column) ?? (/^\d+$/.test(cell) ? cell : null))
  const thousandths = digits === null ? 0 : new Decimal(digits).times(PRICE_SCALE).round().toNumber()
  return thousandths > 0 && thousandths <= MAX_PRICE
    ? asPrice(thousandths)
    : row.fail(row.wrong(column, 'positive-price'))
}

export function volumeIn(row: PriceRow): number | null {
  const cell = row.cell('volume')
  if (/^\d{1,15}$/.test(cell)) return Number(cell)
  if (isBlank(row, 'volume')) return null
  const number = row.number('volume') ?? (/^[\d.]+e\+?\d+$/i.test(cell) ? cell : null)
  if (number !== null) return Math.round(Number(number))
  return typedQty(cell, 1) ?? row.fail(row.wrong('volume', 'whole-number'))
}

function baseName(path: string): string {
  return path.replace(/^.*[\\/]/, '')
}

/** `0700.HK.csv`, `HK.00700_2020-11-30_1M.csv` and `00700.csv`. */
export function codeInName(path: string): string | null {
  const match = /HK[._]?(\d{4,5})(?![\d-])|(?<!\d)(\d{1,5})[._ ]HK|^(0\d{3,4}|\d{5}|\d{1,3})(?=[._ ])/i.exec(
    baseName(path),
  )
  const digits = match?.slice(1).find(Boolean)
  return digits ? vendorCode(digits) : null
}

function dateInName(path: string): IsoDate | null {
  const [, year, month, day] = /(?<!\d)(20\d\d)-?(\d\d)-?(\d\d)(?!\d)/.exec(baseName(path)) ?? []
  return parseDate(`${year}-${month}-${day}`)
}

/** Whether 01/02/2024 is day first or month first, where some row of the file or the day under review shows it. */
function dateOrderOf(rows: readonly PriceRow[], known: IsoDate | undefined): DateOrder | null {
  const dates = [...new Set(rows.map((row) => row.cell('date') || row.cell('time')))].flatMap(
    (cell) => writtenTimestamp(cell)?.date ?? [],
  )
  const orders = DATE_ORDERS.filter((order) => dates.every(({ readings }) => readings[order]))
  const fitting =
    orders.length > 1 ? orders.filter((order) => dates.some(({ readings }) => readings[order] === known)) : orders
  return fitting.length === 1 ? (fitting[0] ?? null) : null
}

function timestampReader(rows: readonly PriceRow[], known: IsoDate | undefined): (row: PriceRow) => Timestamp {
  let order: DateOrder | null = null
  let last: { readonly cells: string; readonly stamp: Timestamp } | null = null
  function read(row: PriceRow): Timestamp {
    const [dated, timed] = (['date', 'time'] as const).map((column) =>
      row.cell(column) === '' ? null : (writtenTimestamp(row.cell(column)) ?? row.fail(row.wrong(column, column))),
    )
    const { time, resolution, zone } = timed ?? dated ?? row.fail(row.wrong(row.has('time') ? 'time' : 'date', 'date'))
    const [written, column] = timed?.date ? [timed.date, 'time' as const] : [dated?.date, 'date' as const]
    if (written && !written.only) order ??= dateOrderOf(rows, known)
    const date = written
      ? (written.only ?? (order && written.readings[order]) ?? row.fail(row.wrong(column, 'date')))
      : null
    return inHongKong({ date, time, resolution }, zone) ?? row.fail(row.wrong('time', 'time'))
  }
  return (row) => {
    const cells = row.cell('date') + row.cell('time')
    if (last?.cells !== cells) last = { cells, stamp: read(row) }
    return last.stamp
  }
}

/** False for a repeated heading, a total, a row of units, or a bar with no prices. */
function isOfPrices(row: PriceRow, { form }: PriceLayout): boolean {
  const priced = form === 'bars' ? 'close' : 'price'
  const isTimed = /\d/.test(row.cell('date') + row.cell('time'))
  const isTotal = /total|[合總总][計计]/i.test(row.cell('code') + row.cell('date') + row.cell('time'))
  if (!isTimed && (isTotal || !/^\d/.test(row.cell(priced)))) return false
  return form === 'ticks' || !isBlank(row, priced)
}

/** The rows of each security and day, oldest first. */
export function rowsByDay(name: string, table: Table, layout: PriceLayout, defaults: PriceDefaults): DayRows[] {
  const rows = layout.body
    .map((each): PriceRow => new SheetRow(each, layout, table))
    .filter((row) => isOfPrices(row, layout))
  const usualCode = layout.symbol ?? codeInName(name) ?? defaults.code
  const usualDate = dateInName(name) ?? defaults.date
  const timestampOf = timestampReader(rows, usualDate)
  const codes = new Map<string, string>()
  const days = new Map<string, DayRows>()
  for (const [index, row] of rows.entries()) {
    reportShare('checking', index, rows.length)
    if (row.overflows) row.fail({ cause: 'extra-cells' })
    const written = row.cell('code') || usualCode || row.fail({ cause: 'prices-without-code' })
    const code = codes.get(written) ?? vendorCode(written)
    codes.set(written, code)
    const stamp = timestampOf(row)
    const date = stamp.date ?? usualDate ?? row.fail({ cause: 'prices-without-date' })
    const day = days.get(dayKey(code, date)) ?? { code, date, rows: [] }
    if (day.rows.length === 0) days.set(dayKey(code, date), day)
    day.rows.push({ row, time: stamp.time, resolution: stamp.resolution })
  }
  for (const { rows: timed } of days.values()) {
    if ((timed[0]?.time ?? 0) > (timed.at(-1)?.time ?? 0)) timed.reverse()
    timed.sort((a, b) => (a.time ?? 0) - (b.time ?? 0))
  }
  return [...days].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, day]) => day)
}
