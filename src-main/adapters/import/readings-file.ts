import type { Reading, ReadingTime, Settlement } from '#shared/market/settlement'
import { InputError } from '#shared/protocol/problem'
import { type SettlementDay, settle } from '#shared/rules/settlement'
import type { UserFile } from '../../platform/user-file'
import { headingKey, plainNumber, type Row, readTable, type Table } from '../tables/table-file'
import { parseSheetTime } from './sheet-time'

const TIME_HEADINGS: readonly string[] = ['time', 'at', 'timestamp', 'datetime', '時間', '时间']
const VALUE_HEADINGS: readonly string[] = [
  'value',
  'reading',
  'level',
  'index',
  'price',
  'indexvalue',
  'indexlevel',
  '數值',
  '数值',
  '指數',
  '指数',
  '價格',
  '价格',
]
const CLOSE_WORDS: readonly string[] = ['close', 'closing', 'closingvalue', '收市', '收市價', '收市价', '收盤', '收盘']

interface Columns {
  readonly time: number
  readonly value: number
  readonly body: readonly Row[]
}

function readingTime(cell: string): ReadingTime | null {
  return CLOSE_WORDS.includes(headingKey(cell)) ? 'close' : parseSheetTime(cell)
}

function columnsOf({ rows, fault }: Table): Columns {
  const among = (row: Row, headings: readonly string[]): number[] =>
    row.cells.flatMap((cell, index) => (headings.includes(headingKey(cell)) ? index : []))
  for (const [index, row] of rows.entries()) {
    const [[time], [value, rival]] = [among(row, TIME_HEADINGS), among(row, VALUE_HEADINGS)]
    if (time !== undefined && value !== undefined && rival === undefined)
      return { time, value, body: rows.slice(index + 1) }
  }
  // With no headings, only a file of exactly two columns is unambiguous.
  const first = rows.findIndex(({ cells }) => readingTime(cells[0] ?? '') !== null)
  if (first >= 0 && rows.slice(first).every(({ cells }) => cells.slice(2).join('') === ''))
    return { time: 0, value: 1, body: rows.slice(first) }
  throw fault(rows[0]?.line ?? null, { cause: 'no-reading-columns' })
}

function readReadings(file: UserFile): Reading[] {
  const table = readTable(file, [...TIME_HEADINGS, ...VALUE_HEADINGS, ...CLOSE_WORDS])
  const columns = columnsOf(table)
  const width = Math.max(
    2,
    ...table.rows.slice(0, table.rows.length - columns.body.length).map(({ cells }) => cells.length),
  )
  return columns.body.map(({ line, cells }) => {
    // An unquoted 26,000.50 would otherwise be read as 26.
    if (cells.slice(width).join('') !== '') throw table.fault(line, { cause: 'extra-cells' })
    const [timeCell, valueCell] = [cells[columns.time] ?? '', cells[columns.value] ?? '']
    const [at, value] = [readingTime(timeCell), plainNumber(valueCell, table)]
    if (at === null)
      throw table.fault(line, { cause: 'wrong-value', field: 'time', value: timeCell, wanted: 'reading-time' })
    if (value === null || Number(value) === 0)
      throw table.fault(line, { cause: 'wrong-value', field: 'value', value: valueCell, wanted: 'reading' })
    return { at, value, line }
  })
}

export function settleFile(file: UserFile, day: SettlementDay): Settlement {
  const result = settle(readReadings(file), day)
  if ('cause' in result) throw new InputError({ file: file.name, line: null, problem: result })
  return result
}
