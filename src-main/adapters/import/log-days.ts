import type { BrokerOrder } from '#shared/market/broker-record'
import type { IsoDate } from '#shared/market/date'
import type { LogColumn } from '#shared/protocol/order-log'
import type { LogClock, LogRow } from './log-clock'
import type { TimedRow, Timeline } from './log-timeline'
import type { LogWords } from './log-words'
import { dayAwaited } from './order-day'
import { isNothing } from './order-sheet'

const EVENT_TIMES: readonly LogColumn[] = ['fillTime', 'cancelTime', 'updatedTime']

function daysOf({ row, furtherFills, date, at }: TimedRow, clock: LogClock): (IsoDate | null)[] {
  const named = (each: LogRow): IsoDate[] => EVENT_TIMES.flatMap((column) => clock.dateIn(each, column) ?? [])
  return [date, date && dayAwaited(date, at), ...[row, ...furtherFills].flatMap(named)]
}

/** A key that is the same for all the rows of one order, whatever their days. `rows` are in time order. */
function orderKeys(rows: readonly TimedRow[], words: LogWords): Map<TimedRow, string> {
  const entered = new Map<string, string>()
  return new Map(
    rows.map((timed) => {
      const { row, date } = timed
      const [id, action] = [row.cell('id') || `row-${row.line}`, row.cell('action')]
      const own = `${date} ${id}`
      if (isNothing(action) || words.meaning('action', action) === 'new') entered.set(id, own)
      return [timed, entered.get(id) ?? own]
    }),
  )
}

/**
 * The rows of every order that may belong to the day, in time order. Other rows are not read, so their errors are
 * ignored.
 */
export function rowsAbout(
  day: IsoDate,
  { rows, others }: Timeline,
  clock: LogClock,
  words: LogWords,
): readonly TimedRow[] {
  if (others.length === 0) return rows
  const all = [
    ...others.filter(({ date }) => date && date < day),
    ...rows,
    ...others.filter(({ date }) => date && date > day),
  ]
  const keys = orderKeys(all, words)
  const wanted = new Set(all.filter((row) => daysOf(row, clock).includes(day)).map((row) => keys.get(row)))
  return all.filter((row) => wanted.has(keys.get(row)))
}

export interface LogDays extends Pick<Timeline, 'dates' | 'misdated'> {
  /** How many rows are left out. */
  readonly otherDays: number
}

function rowCount(rows: readonly TimedRow[]): number {
  return rows.reduce((sum, { furtherFills }) => sum + 1 + furtherFills.length, 0)
}

/** A replay selects rows by their own date. */
export function daysEntered({ others, dates, misdated }: Timeline): LogDays {
  return { otherDays: rowCount(others), dates, misdated }
}

/** A review selects orders by their last day. `orders` are the orders built from the `read` rows. */
export function daysReviewed(
  timeline: Timeline,
  read: readonly TimedRow[],
  orders: readonly BrokerOrder[],
  day?: IsoDate,
): LogDays {
  const wasRead = new Set(read)
  const unread = timeline.others.filter((row) => !wasRead.has(row))
  const undated = new Set(read.flatMap(({ undated, row }) => (undated ? row.line : [])))
  const days = [...orders.filter(({ line }) => !undated.has(line)), ...unread].flatMap(({ date }) => date ?? [])
  const elsewhere = day ? orders.filter(({ date }) => date !== day) : []
  const lines = new Set(elsewhere.map(({ line }) => line))
  const [first] = elsewhere
  const dates = days.length > 0 ? [...new Set(days)].sort() : timeline.dates
  const moved = first?.date && elsewhere.length === orders.length ? { line: first.line, date: first.date } : null
  return {
    otherDays: rowCount([...unread, ...read.filter(({ row }) => lines.has(row.line))]),
    dates,
    misdated: moved ?? (day && read.length > 0 && dates.includes(day) ? null : timeline.misdated),
  }
}
