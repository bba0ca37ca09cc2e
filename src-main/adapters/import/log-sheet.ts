import type { LogOptions } from '#shared/protocol/log-request'
import type { LogColumn } from '#shared/protocol/order-log'
import type { Problem } from '#shared/protocol/problem'
import type { UserFile } from '../../platform/user-file'
import { checkColumns, type Layout, unreadIn } from '../tables/sheet-layout'
import type { Row, Table } from '../tables/table-file'
import { readSheets, soleSheet } from '../tables/workbook-file'
import { BROKER_LAYOUTS, type BrokerLayout } from './broker-layouts'
import { HEADINGS_BY_RANK } from './heading-words'
import { isJson, readJsonTable } from './json-table'
import { brokerOf, columnsOf, listsFills } from './log-headings'
import { checkUnits, looksLikeOrder } from './order-sheet'
import { statementIn } from './statement-sections'
import { writtenTimestamp } from './timestamp'
import { ACTION_WORDS, SIDE_WORDS, STATUS_WORDS, TYPE_WORDS } from './value-words'

const TITLE_ROWS: number = 200
const ESSENTIAL: readonly LogColumn[] = ['code', 'side', 'qty']

/** Known Chinese words, used to detect whether a file is Big5 or GB18030. */
const ENCODING_HINTS: readonly string[] = [
  ...HEADINGS_BY_RANK,
  ...BROKER_LAYOUTS.map(({ headings }) => headings ?? {}),
  ACTION_WORDS,
  SIDE_WORDS,
  STATUS_WORDS,
  TYPE_WORDS,
].flatMap(
  (vocabulary) =>
    Object.values(vocabulary)
      .join(' ')
      .match(/\p{sc=Han}+/gu) ?? [],
)

/** A table of orders and the meaning of its columns. Required columns may be missing. */
export interface LogSheet {
  readonly table: Table
  readonly layout: Layout<LogColumn>
  readonly broker: BrokerLayout | null
}

function width({ cells }: Row): number {
  return cells.filter(Boolean).length
}

/** True for a data row. A heading row contains no time and no side. */
function isRecord(row: Row): boolean {
  const timed = (cell: string): boolean => /[:.]/.test(cell) && (writtenTimestamp(cell)?.time ?? null) !== null
  return looksLikeOrder(row) || (width(row) >= 3 && row.cells.some(timed))
}

/** A, B and so on, as a spreadsheet names them. */
function letterOf(place: number): string {
  return (place < 26 ? '' : letterOf(Math.floor(place / 26) - 1)) + String.fromCharCode(65 + (place % 26))
}

function headedBy(table: Table, index: number): LogSheet {
  const { rows } = table
  const { line = null, cells: headings = [] } = rows[index] ?? {}
  const [broker, body] = [brokerOf(headings), rows.slice(index + 1)]
  const columns = columnsOf(headings, body, broker)
  return { table, broker, layout: { columns, headings, headingLine: line, above: rows.slice(0, index), body } }
}

/** A best guess for a table whose headings are unknown or missing. */
function guessed(table: Table, top: readonly Row[], known: readonly number[]): LogSheet {
  const most = Math.max(0, ...known)
  const best = top[known.indexOf(most)]
  if (best && most >= ESSENTIAL.length && !isRecord(best)) return headedBy(table, known.indexOf(most))
  const first = top.findIndex(isRecord)
  const [above, record] = [top[first - 1], top[first]]
  // A row with fewer cells than half of the first order's is a title.
  if (above && record && 2 * width(above) > width(record)) return headedBy(table, first - 1)
  if (!record && best) return headedBy(table, known.indexOf(most))
  const widest = Math.max(0, ...top.slice(first).map(({ cells }) => cells.length))
  const headings = Array.from({ length: widest }, (_, place) => letterOf(place))
  const [before, body] = [table.rows.slice(0, first), table.rows.slice(first)]
  return {
    table,
    broker: null,
    layout: { columns: headings.map(() => null), headings, headingLine: null, above: before, body },
  }
}

function neededIn(columns: readonly (LogColumn | null)[], broker: BrokerLayout | null): readonly LogColumn[] {
  if (!listsFills(columns)) return ESSENTIAL
  return broker?.section ? ['code'] : ['code', 'side']
}

function isComplete(columns: readonly (LogColumn | null)[], broker: BrokerLayout | null): boolean {
  return neededIn(columns, broker).every((column) => columns.includes(column))
}

/** It has every column that an order or a trade needs. */
export function isUsable({ layout, broker }: LogSheet): boolean {
  return isComplete(layout.columns, broker)
}

/** Finds the headings among any title rows, or the trades among a statement's sections. */
export function logSheetOf(table: Table): LogSheet {
  const statement = statementIn(table)
  if (statement) {
    const { broker, heading, trades } = statement
    const columns = columnsOf(heading.cells, trades, broker)
    return {
      table,
      broker,
      layout: { columns, headings: heading.cells, headingLine: heading.line, above: [], body: trades },
    }
  }
  const top = table.rows.slice(0, TITLE_ROWS)
  const known: number[] = []
  for (const [index, { cells }] of top.entries()) {
    const broker = brokerOf(cells)
    const columns = columnsOf(cells, table.rows.slice(index + 1, index + TITLE_ROWS), broker)
    if (isComplete(columns, broker)) return headedBy(table, index)
    known.push(columns.filter(Boolean).length)
  }
  return guessed(table, top, known)
}

/** Every sheet of a workbook that has rows, or the one table of any other file. */
export async function logSheetsIn(file: UserFile): Promise<readonly LogSheet[]> {
  return (isJson(file) ? [readJsonTable(file)] : await readSheets(file, ENCODING_HINTS)).map(logSheetOf)
}

/** The candidate sheets: those with orders, or else those with trades. */
export function likelySheets(sheets: readonly LogSheet[]): readonly LogSheet[] {
  const complete = sheets.filter(isUsable)
  const ofOrders = complete.filter(({ layout }) => !listsFills(layout.columns))
  return [ofOrders, complete].find((some) => some.length > 0) ?? sheets
}

export function chosenSheet(sheets: readonly LogSheet[], { sheet, columns }: LogOptions): LogSheet {
  const chosen =
    sheets.find(({ table }) => sheet && table.sheet === sheet) ?? soleSheet(likelySheets(sheets), ({ table }) => table)
  if (!columns) return chosen
  const { layout } = chosen
  return { ...chosen, layout: { ...layout, columns: layout.headings.map((_, place) => columns[place] ?? null) } }
}

/** Names the headings that were not understood, since the column is most likely among them. */
export function missingColumn(column: LogColumn, layout: Layout<string>): Problem {
  const unread = unreadIn(layout)
  return { cause: 'missing-column', column, ...(unread.length > 0 && { unread }) }
}

/** Throws unless its rows can be read. `also` are columns that the job needs beyond any order's own. */
export function checkHeadings({ table, layout, broker }: LogSheet, also: readonly LogColumn[]): void {
  const { columns, headingLine } = layout
  const needed = [...also, ...neededIn(columns, broker)]
  if (columns.filter(Boolean).length < 2) throw table.fault(null, { cause: 'no-headings', needed })
  const missing = needed.find((column) => !columns.includes(column))
  const problem = missing ? missingColumn(missing, layout) : (checkColumns(columns, []) ?? checkUnits(layout))
  if (problem) throw table.fault(headingLine, problem)
}
