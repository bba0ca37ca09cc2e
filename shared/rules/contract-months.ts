import { addDays, type IsoDate } from '../market/date'
import type { ContractMonth, Product } from '../market/futures'
import { nearestTradingDay } from './calendar'

/** Other products have their own expiry rules, which are not known here. */
export const PRODUCTS_WITH_MONTHS: readonly Product[] = ['HSI', 'HHI', 'MHI', 'MCH', 'HTI']

/** The exchange's letters for January to December. */
const MONTH_LETTERS: string = 'FGHJKMNQUVXZ'

/** `month` counts from 1, and may run into another year. */
function monthAt(year: number, month: number): ContractMonth {
  return new Date(Date.UTC(year, month - 1)).toISOString().slice(0, 7) as ContractMonth
}

function monthAfter(month: ContractMonth, months: number): ContractMonth {
  return monthAt(Number(month.slice(0, 4)), Number(month.slice(5)) + months)
}

export function parseMonth(text: string): ContractMonth | null {
  const [, year, month] = /^(20\d\d)[-/](0?[1-9]|1[0-2])$/.exec(text) ?? []
  return year ? monthAt(Number(year), Number(month)) : null
}

/** The business day before the month's last business day. */
export function lastTradingDayOf(month: ContractMonth): IsoDate {
  const lastBusinessDay = nearestTradingDay(addDays(`${monthAfter(month, 1)}-01` as IsoDate, -1), -1)
  return nearestTradingDay(addDays(lastBusinessDay, -1), -1)
}

/** The spot month, the next, and the next two quarter months. */
export function listedMonths(date: IsoDate): readonly [spot: ContractMonth, next: ContractMonth, ...ContractMonth[]] {
  const current = date.slice(0, 7) as ContractMonth
  const spot = date > lastTradingDayOf(current) ? monthAfter(current, 1) : current
  const next = monthAfter(spot, 1)
  const quarter = monthAfter(next, 3 - (Number(next.slice(5)) % 3))
  return [spot, next, quarter, monthAfter(quarter, 3)]
}

/** `HSIZ6`, `HSIZ26` and `HSI2612` are December 2026. A year of one digit is the nearest such year to `date`. */
export function monthInCode(code: string, product: Product, date: IsoDate): ContractMonth | null {
  const rest = code.toUpperCase().startsWith(product) ? code.slice(product.length).toUpperCase() : ''
  if (/^\d{4}$/.test(rest)) return parseMonth(`20${rest.slice(0, 2)}-${rest.slice(2)}`)
  const [month, digits] = [MONTH_LETTERS.indexOf(rest.charAt(0)) + 1, rest.slice(1)]
  if (month === 0 || !/^\d\d?$/.test(digits)) return null
  const decades = digits.length === 1 ? Math.round((Number(date.slice(0, 4)) - 2000 - Number(digits)) / 10) : 0
  return monthAt(2000 + 10 * decades + Number(digits), month)
}
