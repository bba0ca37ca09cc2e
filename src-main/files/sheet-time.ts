import { addDays, type IsoDate, parseDate } from '#shared/market/date'
import { after, asTime, DAY, HOUR, parseTime, SECOND, type Time } from '#shared/market/time'

const LEADING_DATE: RegExp = /^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|\d{4}年\d{1,2}月\d{1,2}日)[T ]\s*/
/** Excel's own form: days since its epoch, and the time as a fraction of a day. */
const SERIAL: RegExp = /^(0|\d{5})(\.\d{1,17})$/
const EXCEL_EPOCH: IsoDate = '1899-12-30' as IsoDate
/** The dates that a workbook gives to a cell that holds only a time. */
const NO_DATE: RegExp = /^(0|1899-12-3[01]|1904-01-01)$/
/** With fewer, a fraction of a day cannot give the millisecond. */
const EXACT_DECIMALS: number = 9

function fractionOfDay(fraction: string): Time | null {
  const time = Math.round(Number(fraction) * DAY)
  return fraction.length > EXACT_DECIMALS || time % SECOND === 0 ? asTime(time) : null
}

/** A time of day as a spreadsheet saves it: perhaps after a date, perhaps on a 12-hour clock in either language. */
export function parseSheetTime(cell: string): Time | null {
  const fraction = SERIAL.exec(cell)?.[2]
  if (fraction) return fractionOfDay(fraction)
  const match = /^(上午|下午)?\s*([\d:.]+)\s*([ap]m)?$/i.exec(cell.replace(LEADING_DATE, ''))
  const time = parseTime(match?.[2] ?? '')
  const half = (match?.[1] ?? match?.[3])?.toLowerCase()
  if (time === null || half === undefined) return time
  if (time >= 13 * HOUR) return half === 'am' || half === '上午' ? null : time
  return after(time, (half === 'pm' || half === '下午' ? 12 * HOUR : 0) - (time >= 12 * HOUR ? 12 * HOUR : 0))
}

/** The date before a cell's time, as written. */
export function dateIn(cell: string): string | null {
  const date = (SERIAL.exec(cell) ?? LEADING_DATE.exec(cell))?.[1]
  return date === undefined || NO_DATE.test(date) ? null : date
}

/** Null unless it is written year first, or is Excel's number. */
export function soleDate(written: string): IsoDate | null {
  if (/^\d{5}$/.test(written)) return addDays(EXCEL_EPOCH, Number(written))
  const [, year, month = '', day = ''] = /^(\d{4})\D?(\d\d?)\D?(\d\d?)(?!\d)/.exec(written) ?? []
  return parseDate(`${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`)
}

/** Whether `written` can mean `date`. Day and month come in either order, so it cannot be read by itself. */
export function isDate(written: string, date: IsoDate): boolean {
  if (/^\d{5}$/.test(written)) return addDays(EXCEL_EPOCH, Number(written)) === date
  const [year = 0, month, day] = date.split('-').map(Number)
  const parts = written
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .split(/\D+/, 3)
    .map(Number)
    .join()
  return [year, year % 100].some((y) =>
    [
      [y, month, day],
      [day, month, y],
      [month, day, y],
    ].some((order) => order.join() === parts),
  )
}
