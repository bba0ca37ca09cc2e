import { addDays, type IsoDate, parseDate } from '#shared/market/date'
import { DATE_ORDERS, type DateOrder } from '#shared/protocol/order-log'

/** A date as a file has it. `01/02/2024` is a different day in Hong Kong and in New York. */
export interface WrittenDate {
  readonly text: string
  /** The date, or null if it is ambiguous. */
  readonly only: IsoDate | null
  /** The date under each day/month/year order that gives a valid date. */
  readonly readings: Readonly<Partial<Record<DateOrder, IsoDate>>>
}

const EXCEL_EPOCH: IsoDate = '1899-12-30' as IsoDate
const MONTHS: readonly string[] =
  'january february march april may june july august september october november december'.split(' ')
const WEEKDAY: RegExp =
  /\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*\b|\(?(星期|[週周])[一二三四五六日天]\)?|\([一二三四五六日]\)/g
const MAX_CACHED: number = 20_000

const cache: Map<string, WrittenDate | null> = new Map()

function dateOf(year: string, month: string, day: string): IsoDate | null {
  return parseDate(`${year.length === 2 ? `20${year}` : year}-${month}-${day}`)
}

function monthOf(name: string): string {
  return String(MONTHS.findIndex((month) => name.length >= 3 && month.startsWith(name)) + 1)
}

/** Parses the unambiguous date formats. */
function plainDate(text: string): IsoDate | null {
  if (/^[2-6]\d{4}$/.test(text)) return addDays(EXCEL_EPOCH, Number(text))
  const numbers =
    /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? /^(\d{4}) ?[-/. 年] ?(\d\d?) ?[-/. 月] ?(\d\d?) ?日?$/.exec(text)
  if (numbers) return dateOf(numbers[1] ?? '', numbers[2] ?? '', numbers[3] ?? '')
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b/, '').match(/[a-z]+|\d+/g) ?? []
  const [a = '', b = '', c = ''] = parts
  if (parts.length !== 3) return null
  if (/^[a-z]/.test(a)) return dateOf(c, monthOf(a), b)
  if (!/^[a-z]/.test(b)) return null
  return a.length === 4 ? dateOf(a, monthOf(b), c) : dateOf(c, monthOf(b), a)
}

function read(text: string): WrittenDate | null {
  const bare = text
    .toLowerCase()
    .replace(WEEKDAY, '')
    .replace(/^[\s,]+|[\s,.]+$/g, '')
  const plain = plainDate(bare)
  const [, a = '', , b = '', c = ''] = /^(\d\d?)([-/. ])(\d\d?)\2(\d\d|\d{4})$/.exec(bare) ?? []
  const dates: Record<DateOrder, IsoDate | null> = {
    'day-first': plain ?? dateOf(c, b, a),
    'month-first': plain ?? dateOf(c, a, b),
    'year-first': plain ?? dateOf(a, b, c),
  }
  const readings = Object.entries(dates).filter(([, date]) => date !== null)
  const [first, ...others] = new Set(readings.map(([, date]) => date))
  return first ? { text, only: others.length === 0 ? first : null, readings: Object.fromEntries(readings) } : null
}

/** A file repeats a few dates many times, so each is worked out once. */
export function writtenDate(text: string): WrittenDate | null {
  let date = cache.get(text)
  if (date === undefined) {
    if (cache.size >= MAX_CACHED) cache.clear()
    date = read(text)
    cache.set(text, date)
  }
  return date
}

/**
 * The day/month/year orders that fit all of a file's dates. One date such as `13/02/2024`, or a known date of the file,
 * resolves the others.
 */
export function dateOrdersOf(dates: readonly WrittenDate[], about?: IsoDate): readonly DateOrder[] {
  const possible = DATE_ORDERS.filter((order) => dates.every(({ readings }) => readings[order]))
  const orders = possible.length > 0 ? possible : DATE_ORDERS
  const fitting = orders.filter((order) => dates.some(({ only, readings }) => !only && readings[order] === about))
  return about && fitting.length > 0 ? fitting : orders
}

/** Every date that it can mean under those day/month/year orders. */
export function meaningsOf({ only, readings }: WrittenDate, orders: readonly DateOrder[]): IsoDate[] {
  return only ? [only] : [...new Set(orders.flatMap((order) => readings[order] ?? []))]
}
