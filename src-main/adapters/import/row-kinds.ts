import { SheetRow } from '../tables/sheet-layout'
import type { Row } from '../tables/table-file'
import type { LogRow } from './log-clock'
import type { LogSheet } from './log-sheet'
import { marketOf } from './markets'
import { isNothing, looksLikeOrder } from './order-sheet'

const TOTAL: RegExp = /^((grand|sub|page)[ -]?)?totals?\b|\btotals?:?$|^(合|總|总|小|共)[計计]|^(總數|总数|總額|总额)/i
const PROSE: RegExp = /\p{L}[ :]+\S|\p{sc=Han}{2}/u
const SEPARATED: RegExp = /[;|\t][^;|\t]*[;|\t][^;|\t]*[;|\t]|,\S*,\S*,|\b[BS] \d/

export interface OrderRows {
  readonly row: LogRow
  /** The rows below it that hold nothing but a fill. */
  readonly furtherFills: LogRow[]
}

export interface SortedRows {
  readonly orders: readonly OrderRows[]
  /** The lines of totals, footers and repeated headings. */
  readonly notOrders: readonly number[]
  readonly otherMarkets: number
}

/** A total, or the headings again on a new page. */
export function isTotalOrHeadings(row: Row, headings: readonly string[]): boolean {
  const { cells } = row
  if (cells.every((cell, place) => cell === (headings[place] ?? ''))) return true
  return cells.some((cell) => TOTAL.test(cell)) && !looksLikeOrder(row)
}

/** A footer, a ruled line, or units under the headings. One long cell with separators in it is a broken order instead. */
function isRemark({ cells }: Row): boolean {
  if (cells.every((cell) => cell === '' || /^([([].*[)\]]|[^\p{L}\p{N}]+)$/u.test(cell))) return true
  return cells.every((cell) => cell === '' || (PROSE.test(cell) && !SEPARATED.test(cell)))
}

function isFurtherFill(row: LogRow): boolean {
  const blank = isNothing(row.cell('side')) && isNothing(row.cell('qty')) && isNothing(row.cell('action'))
  return blank && isNothing(row.cell('code')) && !isNothing(row.cell('fillQty'))
}

/** True for a row of totals that has no "Total" label. */
function isBareTotal(row: LogRow): boolean {
  return (['code', 'side', 'time', 'id', 'fillTime', 'fillPrice'] as const).every((column) => row.cell(column) === '')
}

/** Separates Hong Kong orders from the other rows of a broker's file. */
export function sortRows(sheet: LogSheet): SortedRows {
  const { table, layout } = sheet
  const [orders, notOrders]: [OrderRows[], number[]] = [[], []]
  let otherMarkets = 0
  let above: OrderRows | 'abroad' | null = null
  for (const each of layout.body) {
    const row: LogRow = new SheetRow(each, layout, table)
    if (
      isTotalOrHeadings(each, layout.headings) ||
      (isRemark(each) && !looksLikeOrder(each)) ||
      (above && each === layout.body.at(-1) && isBareTotal(row))
    ) {
      notOrders.push(row.line)
    } else if (above && isFurtherFill(row)) {
      if (above === 'abroad') otherMarkets++
      else above.furtherFills.push(row)
    } else if (marketOf(row, sheet) === 'other') {
      otherMarkets++
      above = 'abroad'
    } else {
      above = { row, furtherFills: [] }
      orders.push(above)
    }
  }
  return { orders, notOrders, otherMarkets }
}
