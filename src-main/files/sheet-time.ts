import { after, HOUR, parseTime, type Time } from '#shared/market/time'

const LEADING_DATE: RegExp = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}[T ]\s*/

/** A time of day as a spreadsheet saves it: perhaps after a date, perhaps on a 12-hour clock in either language. */
export function parseSheetTime(cell: string): Time | null {
  const match = /^(上午|下午)?\s*([\d:.]+)\s*([ap]m)?$/i.exec(cell.replace(LEADING_DATE, ''))
  const time = parseTime(match?.[2] ?? '')
  const half = (match?.[1] ?? match?.[3])?.toLowerCase()
  if (time === null || half === undefined) return time
  if (time >= 13 * HOUR) return half === 'am' || half === '上午' ? null : time
  return after(time, (half === 'pm' || half === '下午' ? 12 * HOUR : 0) - (time >= 12 * HOUR ? 12 * HOUR : 0))
}
