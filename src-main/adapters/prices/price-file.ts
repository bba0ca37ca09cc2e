import type { IsoDate } from '#shared/market/date'
import type { Ohlc } from '#shared/market/price-source'
import { isCapture } from '#shared/protocol/file-kinds'
import type { Note } from '#shared/protocol/note'
import { inputError } from '#shared/protocol/problem'
import { isOffTable } from '../../market-data/adjustment'
import { type DayPrices, dayKey } from '../../market-data/day-prices'
import type { UserFile } from '../../platform/user-file'
import { readSheets, readSpreadsheet } from '../tables/workbook-file'
import { barsIn, WHOLE_DAY } from './bar-rows'
import { capturePrices } from './capture-prices'
import { priceLayout } from './price-layout'
import { codeInName, type PriceDefaults, rowsByDay } from './price-rows'
import { PRICE_WORDS } from './price-words'
import { type ReadPrices, ticksIn } from './tick-rows'

export type { ReadPrices }

function adjustmentNotes(days: readonly DayPrices[]): Note[] {
  const adjusted = days.filter((day) => day.adjusted)
  const last = adjusted.at(-1)
  return last ? [{ cause: 'adjusted-prices', code: last.code, date: last.date, days: adjusted.length }] : []
}

export async function isPriceSheet(file: UserFile): Promise<boolean> {
  return (await readSheets(file, PRICE_WORDS)).some((sheet) => priceLayout(sheet) !== null)
}

/** Reads ticks, bars of any length, daily prices or an OMD-C capture, of any number of securities and days. */
export async function readPrices(file: UserFile, defaults: PriceDefaults = {}): Promise<ReadPrices> {
  if (isCapture(file)) return capturePrices(file)
  const { name } = file
  const table = await readSpreadsheet(file, PRICE_WORDS, (sheet) => priceLayout(sheet) !== null)
  const layout = priceLayout(table)
  if (!layout) throw table.fault(null, { cause: 'not-prices' })
  const rows = rowsByDay(name, table, layout, defaults)
  const [first] = rows
  if (!first) throw table.fault(null, { cause: 'no-prices' })

  const { columns, headings } = layout
  const { days, notes } =
    layout.form === 'ticks'
      ? ticksIn(rows, { name, kind: 'ticks' }, columns.includes('type'))
      : barsIn(rows, name, headings[columns.indexOf('time')] ?? '')
  const named = columns.includes('code') || layout.symbol !== undefined || codeInName(name) !== null
  const assumed: Note[] = named ? [] : [{ cause: 'assumed-code', code: first.code }]
  return { days, notes: [...assumed, ...adjustmentNotes(days), ...notes] }
}

export interface TypedDay extends Ohlc {
  readonly code: string
  readonly date: IsoDate
  readonly previousClose?: DayPrices['previousClose']
}

/** A day's open, high, low and close, as a person typed them. */
export function typedPrices({ code, date, open, high, low, close, previousClose = null }: TypedDay): ReadPrices {
  if (high < low) throw inputError({ cause: 'impossible-range', high, low })
  const price = [open, close].find((each) => each < low || each > high)
  if (price !== undefined) throw inputError({ cause: 'outside-range', price, high, low })
  const bars = [{ ...WHOLE_DAY, open, high, low, close, volume: null }]
  const source = { name: dayKey(code, date), kind: 'typed' } as const
  const days = [{ source, code, date, previousClose, bars, adjusted: isOffTable(bars, date) }]
  return { days, notes: adjustmentNotes(days) }
}
