import { HEADINGS_BY_RANK } from '../import/heading-words'
import { columnsIn, type Layout } from '../tables/sheet-layout'
import type { Row, Table } from '../tables/table-file'
import { PRICE_HEADINGS, type PriceColumn } from './price-words'

const TITLE_ROWS: number = 50

export interface PriceLayout extends Layout<PriceColumn> {
  readonly form: 'bars' | 'ticks'
  /** The code, where the headings give it. */
  readonly symbol?: string
}

/** Of two columns with one meaning, the first is read. */
function columnsOf({ cells }: Row): (PriceColumn | null)[] {
  return columnsIn(cells, PRICE_HEADINGS).map((column, place, all) => (all.indexOf(column) === place ? column : null))
}

function renamed(columns: PriceLayout['columns'], from: PriceColumn, to: PriceColumn): PriceLayout['columns'] {
  return columns.map((column) => (column === from ? to : column))
}

/** An order log also has times and prices. A tick file may have a side too, but it calls its quantity "volume". */
function isOrderLog({ cells }: Row): boolean {
  const meanings = HEADINGS_BY_RANK.flatMap((vocabulary) => columnsIn(cells, vocabulary))
  const hasVolume = cells.some((cell) => /^(vol(ume)?|成交量)$/i.test(cell))
  return meanings.includes('status') || meanings.includes('account') || (meanings.includes('side') && !hasVolume)
}

function layoutAt(rows: readonly Row[], index: number, heading: Row): PriceLayout | null {
  const columns = columnsOf(heading)
  const has = (...wanted: readonly PriceColumn[]): boolean => wanted.every((column) => columns.includes(column))
  const laidOut = (form: PriceLayout['form'], read: PriceLayout['columns'], height: number = 1): PriceLayout => ({
    form,
    columns: read,
    headings: heading.cells,
    headingLine: heading.line,
    above: rows.slice(0, index),
    body: rows.slice(index + height),
  })
  const isTimed = has('date') || has('time')
  if (has('open', 'high', 'low')) {
    // yfinance heads its dates "Price", and adds a row of tickers and a row with "Date".
    const [label, symbol] = rows[index + 1]?.cells ?? []
    if (label === 'Ticker' && has('close')) return { ...laidOut('bars', renamed(columns, 'price', 'time'), 3), symbol }
    if (isTimed && has('close')) return laidOut('bars', columns)
    return isTimed && has('price') ? laidOut('bars', renamed(columns, 'price', 'close')) : null
  }
  return isTimed && has('price') && !isOrderLog(heading) ? laidOut('ticks', columns) : null
}

/** Null for a table that is not of prices. */
export function priceLayout({ rows }: Table): PriceLayout | null {
  for (const [index, row] of rows.slice(0, TITLE_ROWS).entries()) {
    const layout = layoutAt(rows, index, row)
    if (layout) return layout
  }
  return null
}
