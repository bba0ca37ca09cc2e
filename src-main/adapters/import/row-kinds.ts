import { vendorCode } from '#shared/market/instrument'
import { isNothing, looksLikeOrder } from '../../files/order-sheet'
import { meaningOf, SheetRow } from '../../files/sheet-layout'
import type { Row } from '../../files/table-file'
import type { LogRow } from './log-clock'
import type { LogSheet } from './log-sheet'
import { MARKET_WORDS } from './value-words'

const TOTAL: RegExp = /^((grand|sub|page)[ -]?)?totals?\b|\btotals?:?$|^(合|總|总|小|共)[計计]|^(總數|总数|總額|总额)/i
/** A stock's number, or an index future. */
const HONG_KONG_CODE: RegExp = /^(\d{5}$|HSI|MHI|HHI|MCH|HTI|VHS)/
const ABROAD: RegExp = /^(US|SH|SZ|SG|JP|AU)\.|[. ](US|SH|SS|SZ|SG|SI|JP|T|AX|CH)( EQUITY)?$/
/** The exchange has counters in yuan and in US dollars too. */
const FOREIGN_CURRENCY: RegExp = /^(?!HKD|CNY|CNH|RMB|USD)[A-Z]{3}$/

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

/** A total, a page's footer, or the headings again. One long cell with separators in it is a broken order instead. */
export function isNoOrder(row: Row, headings: readonly string[]): boolean {
  const { cells } = row
  const start = cells.find(Boolean) ?? ''
  if (cells.every((cell, place) => cell === (headings[place] ?? ''))) return true
  if (cells.some((cell) => TOTAL.test(cell))) return !looksLikeOrder(row)
  if (cells.some((cell) => cell !== '' && cell !== start)) return false
  return (
    /^[-=*_#]{3}|\p{L}[ :]+\S|\p{sc=Han}{2}/u.test(start) && !/\d.*([;|\t].*){3}|(\S,\S.*){3}|\b[BS] \d/.test(start)
  )
}

export function isAbroad(row: LogRow, { broker }: LogSheet): boolean {
  const market = row.cell('market') === '' ? null : meaningOf(row.cell('market'), MARKET_WORDS)
  if (market) return market === 'other'
  const [code, currency] = [vendorCode(row.cell('code')), row.cell('currency').toUpperCase()]
  if (code === '') return false
  if (ABROAD.test(code) || FOREIGN_CURRENCY.test(currency)) return true
  return !HONG_KONG_CODE.test(code) && (broker !== null || /^(USD|CN[YH]|RMB)$/.test(currency))
}

function isFurtherFill(row: LogRow): boolean {
  const blank = isNothing(row.cell('side')) && isNothing(row.cell('qty')) && isNothing(row.cell('action'))
  return blank && isNothing(row.cell('code')) && !isNothing(row.cell('fillQty'))
}

/** Sums under the last order, with no word to say so. */
function isBareTotal(row: LogRow): boolean {
  return (['code', 'side', 'time', 'id', 'fillTime', 'fillPrice'] as const).every((column) => row.cell(column) === '')
}

/** Sets Hong Kong's orders apart from all else that a broker's file holds. */
export function sortRows(sheet: LogSheet): SortedRows {
  const { table, layout } = sheet
  const [orders, notOrders]: [OrderRows[], number[]] = [[], []]
  let otherMarkets = 0
  let above: OrderRows | 'abroad' | null = null
  for (const each of layout.body) {
    const row: LogRow = new SheetRow(each, layout, table)
    if (isNoOrder(each, layout.headings) || (above && each === layout.body.at(-1) && isBareTotal(row))) {
      notOrders.push(row.line)
    } else if (above && isFurtherFill(row)) {
      if (above === 'abroad') otherMarkets++
      else above.furtherFills.push(row)
    } else if (isAbroad(row, sheet)) {
      otherMarkets++
      above = 'abroad'
    } else {
      above = { row, furtherFills: [] }
      orders.push(above)
    }
  }
  return { orders, notOrders, otherMarkets }
}
