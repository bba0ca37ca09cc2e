import type { BrokerOrder, RecordedOutcome } from '#shared/market/broker-record'
import type { IsoDate } from '#shared/market/date'
import { latest, type Time } from '#shared/market/time'
import type { LogOptions } from '#shared/protocol/log-request'
import type { Note } from '#shared/protocol/note'
import type { LogColumn } from '#shared/protocol/order-log'
import type { InputError } from '#shared/protocol/problem'
import type { Action } from '../../history/script'
import { reportShare } from '../../platform/progress'
import { unreadIn } from '../tables/sheet-layout'
import { BadRows } from './bad-rows'
import { LogClock } from './log-clock'
import { daysEntered, daysReviewed, rowsAbout } from './log-days'
import { listsFills } from './log-headings'
import { checkHeadings, type LogSheet } from './log-sheet'
import { type TimedRow, type Timeline, timelineOf } from './log-timeline'
import { LogWords } from './log-words'
import { type FoldRules, OrderFolder } from './order-folder'
import { looksLikeOrder } from './order-sheet'
import { sortRows } from './row-kinds'

const OUTCOME_COLUMNS: readonly LogColumn[] = ['status', 'filled', 'averagePrice', 'fillQty']
const UNKNOWN: RecordedOutcome = {
  status: null,
  filled: null,
  averagePrice: null,
  fills: [],
  rejectText: null,
  cancelledAt: null,
}

export interface ReadingRules extends FoldRules {
  /** Rows of any other day are left out. */
  readonly date?: IsoDate
  onTradingDay?(time: Time): Time
}

/** The result of reading a sheet, for a review, a replay or a preview. */
export interface LogReading {
  /** In line order. Leaves out any order that has an unreadable row. */
  readonly orders: readonly BrokerOrder[]
  /** The rows of the requested day and market. */
  readonly rows: readonly TimedRow[]
  /** For a replay, in time order. */
  readonly actions: readonly Action[]
  readonly hasOutcomes: boolean
  /** For a replay, by id: the orders whose outcomes are there but could not be read. */
  readonly unreadOutcomes: ReadonlyMap<string, RecordedOutcome>
  readonly notes: readonly Note[]
  readonly badRows: BadRows
  readonly dates: readonly IsoDate[]
  readonly ambiguousDates: boolean
  /** Why the reading cannot be used. */
  readonly error: InputError | null
}

function counted(cause: 'not-orders' | 'later-days' | 'untimed-cancels', lines: readonly number[]): Note[] {
  const line = lines.reduce((least, each) => Math.min(least, each), Number.POSITIVE_INFINITY)
  return lines.length > 0 ? [{ cause, rows: lines.length, line }] : []
}

/** A recorded cancel time becomes a cancel command, never earlier than its order. */
function withCancellations(folder: OrderFolder, orders: readonly BrokerOrder[]): Action[] {
  const byRow = new Set(folder.histories.flatMap(({ cancelRow, id }) => (cancelRow ? id : [])))
  const cancellations = orders.flatMap(({ id, sentAt, outcome: { status, cancelledAt } }): Action | [] =>
    status === 'cancelled' && cancelledAt !== null && sentAt !== null && !byRow.has(id)
      ? { at: latest(cancelledAt, sentAt), command: { do: 'cancel', id } }
      : [],
  )
  return [...folder.actions, ...cancellations].sort((a, b) => a.at - b.at)
}

function replayNotes({ layout }: LogSheet, { rows, direction }: Timeline, orders: readonly BrokerOrder[]): Note[] {
  const has = (column: LogColumn): boolean => layout.columns.includes(column)
  const untimed = orders.filter(({ outcome }) => outcome.status === 'cancelled' && outcome.cancelledAt === null)
  const timesCancels = has('action') || has('cancelTime') || orders.some(({ outcome }) => outcome.cancelledAt !== null)
  const notes: Note[] =
    has('status') && !timesCancels && !has('updatedTime')
      ? [{ cause: 'final-states' }]
      : counted(
          'untimed-cancels',
          untimed.map(({ line }) => line),
        )
  const tied = rows.some(({ at }, index) => at === rows[index - 1]?.at)
  return tied && direction !== 'oldest-first' ? [...notes, { cause: direction }] : notes
}

function foldNotes({ repeated, strays, histories, unreadOutcomes }: OrderFolder, words: LogWords): Note[] {
  const notes = counted(
    'later-days',
    histories.flatMap(({ outlivesDay, order }) => (outlivesDay ? order.line : [])),
  )
  for (const refused of [true, false]) {
    const some = repeated.filter((each) => each.refused === refused)
    if (some[0]) notes.push({ cause: 'repeated-ids', rows: some.length, ...some[0] })
  }
  if (strays[0]) notes.push({ cause: 'stray-rows', rows: strays.length, line: strays[0] })
  const types = new Set(histories.flatMap(({ order }) => order.otherType ?? []))
  const unknown = [...types].filter((word) => words.meaning('type', word) === null)
  if (unknown.length > 0) notes.push({ cause: 'unknown-types', words: unknown.slice(0, 10) })
  return [...notes, ...unreadOutcomes.note('outcomes-unread')]
}

function sheetNotes({ layout, broker }: LogSheet): Note[] {
  // Do not report a duplicate heading as unread.
  const read = layout.headings.filter((_, place) => layout.columns[place])
  const headings = [...new Set(unreadIn(layout))].filter((heading) => !read.includes(heading))
  const notes: Note[] = broker ? [{ cause: 'broker-layout', layout: broker.name }] : []
  if (listsFills(layout.columns)) notes.push({ cause: 'lists-fills' })
  return headings.length > 0 ? [...notes, { cause: 'unread-columns', headings }] : notes
}

/** Throws for an error in the whole sheet. Unreadable rows are collected instead. */
export function readLog(sheet: LogSheet, options: LogOptions, rules: ReadingRules): LogReading {
  const { table, layout, broker } = sheet
  const { replay, date, onTradingDay = (time: Time): Time => time } = rules
  const has = (column: LogColumn): boolean => layout.columns.includes(column)
  const statement = listsFills(layout.columns)
  if (statement && replay) throw table.fault(null, { cause: 'fills-not-orders' })
  checkHeadings(sheet, replay ? ['time'] : [])

  const badRows = new BadRows()
  for (const { line } of layout.above.filter(looksLikeOrder)) badRows.add(line, { cause: 'above-headings' })
  const { orders: rows, notOrders, otherMarkets } = sortRows(sheet)
  const words = new LogWords(broker, options.values)
  const clock = new LogClock(
    rows.map(({ row }) => row),
    sheet,
    { ...options, date },
  )
  const column = statement && has('fillTime') ? 'fillTime' : 'time'
  const timeline = timelineOf(rows, clock, { date, column, timeNeeded: replay, onTradingDay }, badRows)
  const read = date && !replay ? rowsAbout(date, timeline, clock, words) : timeline.rows
  const folder = new OrderFolder(read, sheet, words, clock, rules)
  const unread = [...timeline.unread]
  for (const [index, timed] of read.entries()) {
    reportShare('checking', read.length + index, 2 * read.length)
    if (!badRows.attempt(() => folder.fold(timed))) unread.push(timed.row)
  }
  for (const row of unread) folder.markIncomplete(row)

  const givesFills = has('filled') || has('fillQty') || folder.histories.some((history) => history.hasFills)
  const folded = folder.histories
    .filter(({ incomplete }) => !incomplete)
    .map((history) => history.toOrder(givesFills))
    .sort((a, b) => a.line - b.line)
  const orders = replay || !date ? folded : folded.filter((order) => order.date === date)
  const { otherDays, misdated, dates } = replay ? daysEntered(timeline) : daysReviewed(timeline, read, folded, date)
  const notes: Note[] = [
    ...sheetNotes(sheet),
    ...(otherDays + otherMarkets > 0 ? [{ cause: 'other-rows', otherDays, otherMarkets } as const] : []),
    ...counted('not-orders', notOrders),
    ...clock.notes,
    ...foldNotes(folder, words),
    ...(replay ? replayNotes(sheet, timeline, orders) : []),
    ...(options.skipBadRows ? badRows.note('rows-skipped') : []),
  ]

  const empty = (replay ? folder.actions : orders).length === 0
  const error =
    (misdated && date && table.fault(misdated.line, { cause: 'other-date', written: misdated.date, date })) ||
    ((!options.skipBadRows || empty) && badRows.error(table)) ||
    (empty ? table.fault(null, { cause: otherMarkets > 0 ? 'no-hong-kong-orders' : 'no-orders' }) : null)
  return {
    orders,
    rows: read,
    actions: replay ? withCancellations(folder, orders) : [],
    hasOutcomes: folder.hasEvents || OUTCOME_COLUMNS.some(has),
    unreadOutcomes: new Map(
      folder.histories.flatMap(({ incomplete, id, unread }) => (incomplete ? [[id, { ...UNKNOWN, unread }]] : [])),
    ),
    notes,
    badRows,
    dates,
    ambiguousDates: clock.sawAmbiguous,
    error,
  }
}
