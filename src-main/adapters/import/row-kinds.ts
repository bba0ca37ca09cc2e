import { vendorCode } from '#shared/market/instrument'
import { isNothing, looksLikeOrder } from '../../files/order-sheet'
import { meaningOf, SheetRow } from '../../files/sheet-layout'
import type { Row } from '../../files/table-file'
import type { LogRow } from './log-clock'
import type { LogSheet } from './log-sheet'
import { MARKET_WORDS } from './value-words'

const TOTAL: RegExp = /^((grand|sub|page)[ -]?)?totals?\b|\btotals?:?$|^(合|總|总|小|共)[計计]|^(總數|总数|總額|总额)/i
const PROSE: RegExp = /\p{L}[ :]+\S|\p{sc=Han}{2}/u
const SEPARATED: RegExp = /[;|\t][^;|\t]*[;|\t][^;|\t]*[;|\t]|,\S*,\S*,|\b[BS] \d/
/** A stock's number, or an index future. */
const HONG_KONG_CODE: RegExp = /^(\d{5}$|HSI|MHI|HHI|MCH|HTI|VHS)/
const ABROAD: RegExp = /^(US|SH|SZ|SG|JP|AU)\.|[. ](US|SH|SS|SZ|SG|SI|JP|T|AX|CH)( EQUITY)?$/
/** The exchange has counters in yuan and in US dollars too. */
const FOREIGN_CURRENCY: RegExp = /^(JPY|SGD|AUD|NZD|CAD|GBP|EUR|CHF|KRW|TWD|MYR|THB|INR|SEK|NOK|DKK)$/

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

export function isAbroad(row: LogRow, { broker }: LogSheet): boolean {
  const market = row.cell('market') === '' ? null : meaningOf(row.cell('market'), MARKET_WORDS)
  if (market) return market === 'other'
  const [code, currency] = [vendorCode(row.cell('code')), row.cell('currency').toUpperCase()]
  if (!/^[A-Z\d][A-Z\d. &/()-]*$/.test(code) || isNothing(code)) return false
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
    if (
      isTotalOrHeadings(each, layout.headings) ||
      (isRemark(each) && !looksLikeOrder(each)) ||
      (above && each === layout.body.at(-1) && isBareTotal(row))
    ) {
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
