import { addDays, type IsoDate } from '#shared/market/date'
import { DAY, type Time } from '#shared/market/time'
import type { LogColumn } from '#shared/protocol/order-log'
import { reportShare } from '../../platform/progress'
import type { BadRows } from './bad-rows'
import type { LogClock, LogRow } from './log-clock'
import type { OrderRows } from './row-kinds'

export interface TimedRow extends OrderRows {
  readonly date: IsoDate | null
  readonly at: Time | null
  readonly resolution: number
  /** True if the row has no time sent, so `at` is when the broker received the order. */
  readonly unsent: boolean
  /** It gives no date, so `date` is the day that was asked for. */
  readonly undated?: true
}

export type Direction = 'oldest-first' | 'newest-first' | 'unsorted'

export interface Timeline {
  /** In time order. */
  readonly rows: readonly TimedRow[]
  readonly direction: Direction
  /** Every day that the log has, oldest first. */
  readonly dates: readonly IsoDate[]
  /** The rows of other days than the one asked for, in time order. */
  readonly others: readonly TimedRow[]
  /** The first row of another day, if no row is dated the day that was asked for. */
  readonly misdated: { readonly line: number; readonly date: IsoDate } | null
  /** The rows whose times could not be read. */
  readonly unread: readonly LogRow[]
}

export interface TimelineRules {
  readonly date?: IsoDate
  /** The column that says when a row happened. */
  readonly column: LogColumn
  readonly timeNeeded: boolean
  /** Moves times after midnight to the end of the trading day, if the day has an after-hours session. */
  onTradingDay(time: Time): Time
}

function compare(a: TimedRow, b: TimedRow): number {
  if (a.date !== b.date) return (a.date ?? '') < (b.date ?? '') ? -1 : 1
  return (a.at ?? 0) - (b.at ?? 0)
}

/** Orders with the same time queue in the log's order, so the direction of the log matters. */
function directionOf(rows: readonly TimedRow[]): Direction {
  const steps = new Set(rows.map((row, index) => Math.sign(compare(row, rows[index - 1] ?? row))))
  if (!steps.has(-1)) return 'oldest-first'
  return steps.has(1) ? 'unsorted' : 'newest-first'
}

function timed({ row, furtherFills }: OrderRows, clock: LogClock, rules: TimelineRules): TimedRow {
  const sent = clock.read(row, rules.column)
  const when = sent ?? clock.read(row, 'receivedTime') ?? (row.cell('action') ? clock.read(row, 'fillTime') : null)
  const time = when?.time ?? null
  if (time === null && rules.timeNeeded) row.fail(row.wrong(rules.column, 'time'))
  const at = time === null ? null : rules.onTradingDay(time)
  const written = when ? when.date : (clock.read(row, 'date')?.date ?? null)
  const night = at !== null && at >= DAY && rules.date && written === addDays(rules.date, 1)
  const date = night && rules.date ? rules.date : written
  return {
    row,
    furtherFills,
    date,
    at,
    resolution: time === null ? 1 : (when?.resolution ?? 1),
    unsent: !sent && !!when,
  }
}

/** A log's rows in the order that they happened, without those of other days than the one asked for. */
export function timelineOf(
  orders: readonly OrderRows[],
  clock: LogClock,
  rules: TimelineRules,
  bad: BadRows,
): Timeline {
  const [rows, unread]: [TimedRow[], LogRow[]] = [[], []]
  const dates = new Set<IsoDate>()
  const others: TimedRow[] = []
  let misdated: Timeline['misdated'] = null
  for (const [index, order] of orders.entries()) {
    reportShare('checking', index, 2 * orders.length)
    const read = bad.attempt(() => {
      const row = timed(order, clock, rules)
      const { date } = row
      if (date) dates.add(date)
      if (date && rules.date && date !== rules.date) {
        others.push(row)
        misdated ??= { line: order.row.line, date }
      } else rows.push(date || !rules.date ? row : { ...row, date: rules.date, undated: true })
    })
    if (!read) unread.push(order.row)
  }
  const direction = directionOf(rows)
  if (direction === 'newest-first') rows.reverse()
  if (directionOf(others) === 'newest-first') others.reverse()
  if (rules.date && dates.has(rules.date)) misdated = null
  return {
    rows: rows.sort(compare),
    direction,
    dates: [...dates].sort(),
    others: others.sort(compare),
    misdated,
    unread,
  }
}
