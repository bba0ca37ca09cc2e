import type { NewOrder } from '#shared/market/commands'
import type { IsoDate } from '#shared/market/date'
import { vendorCode } from '#shared/market/instrument'
import { formatPrice } from '#shared/market/price'
import { after, DAY, formatTime, type Time } from '#shared/market/time'
import type { LogOptions, SentLog } from '#shared/protocol/log-request'
import type { Note } from '#shared/protocol/note'
import { type LogColumn, type LogPreview, type LogWord, WORD_COLUMNS } from '#shared/protocol/order-log'
import { type Fault, InputError } from '#shared/protocol/problem'
import { AFTER_HOURS_END } from '#shared/rules/futures-hours'
import type { UserFile } from '../../platform/user-file'
import type { Scenario } from '../../simulation/scenario'
import { readScenario } from '../scenario/scenario-file'
import { reviewRules } from './broker-record'
import { type LoggedAction, readFixDays } from './fix-log'
import { isFixLog } from './fix-log-lines'
import { ordersOfFixLog, readFixRecord } from './fix-record'
import { type ReadingRules, readLog } from './log-reading'
import { chosenSheet, isUsable, type LogSheet, likelySheets, logSheetsIn } from './log-sheet'
import { LogWords } from './log-words'
import { emptyMarket, replayRules } from './order-log'
import { isNothing } from './order-sheet'
import { sortRows } from './row-kinds'

const SAMPLE_ROWS: number = 5
const MAX_WORDS: number = 30
const FIX_COLUMNS: readonly LogColumn[] = ['time', 'action', 'id', 'code', 'side', 'type', 'price', 'qty']

type PreviewOptions = Omit<SentLog, 'file'>

/** The value, or else the fault that stopped it. */
function tried<T>(read: () => T): readonly [T, null] | readonly [null, Fault] {
  try {
    return [read(), null]
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return [null, error.fault]
  }
}

function unlistedIn(codes: readonly string[], scenario: Scenario | null): Note[] {
  const listed = new Set(scenario?.instruments.map(({ code }) => code))
  const unlisted = scenario ? codes.filter((code) => !listed.has(code)) : []
  return unlisted.length > 0 ? [{ cause: 'unlisted-codes', codes: unlisted.slice(0, 10), total: unlisted.length }] : []
}

function cellsOf({ at, command }: LoggedAction): string[] {
  const { id, code, side, type, price, qty } = command as Partial<NewOrder>
  return [formatTime(at), command.do, id, code, side, type, price && formatPrice(price), qty].map((cell) =>
    String(cell ?? ''),
  )
}

/** Previews a FIX log's orders as spreadsheet rows. */
function previewFixLog(
  file: UserFile,
  date: IsoDate | undefined,
  scenario: Scenario | null,
  review: boolean,
): LogPreview {
  const whole = readFixDays(file)
  const [day, dayFault] = date ? tried(() => readFixDays(file, date, scenario ?? undefined)) : [null, null]
  const fault = review && date ? tried(() => readFixRecord(file, date))[1] : dayFault
  const days = (review ? ordersOfFixLog(whole) : whole.actions).flatMap(({ date }) => date ?? [])
  const { actions, notes } = day ?? whole
  const entered = actions.flatMap(({ command }) => (command.do === 'new' ? command.code : []))
  const [codes, dates] = [[...new Set(entered)], [...new Set(days)].sort()]
  return {
    headings: FIX_COLUMNS,
    columns: FIX_COLUMNS,
    sample: actions.slice(0, SAMPLE_ROWS).map((action) => ({ line: action.line, cells: cellsOf(action) })),
    rows: whole.actions.length,
    codes,
    date: dates[0] ?? null,
    fault,
    notes: [...notes, ...unlistedIn(codes, scenario)],
    fixed: true,
    ...{ dates, orders: entered.length, badRows: [], badRowCount: 0, words: [], sheets: [], sheet: null, asks: [] },
  }
}

/** The distinct words in each column, with unknown words first. */
function wordsIn(sheet: LogSheet, { values }: LogOptions): LogWord[] {
  const [words, { orders }] = [new LogWords(sheet.broker, values), sortRows(sheet)]
  return WORD_COLUMNS.flatMap((column) => {
    const counts = new Map<string, number>()
    for (const { row } of orders) counts.set(row.cell(column), (counts.get(row.cell(column)) ?? 0) + 1)
    return [...counts]
      .filter(([word]) => !isNothing(word) && word.length <= 255)
      .map(([word, rows]) => ({ column, word, rows, meaning: words.meaning(column, word) }))
      .sort((a, b) => Number(b.meaning === null) - Number(a.meaning === null))
      .slice(0, MAX_WORDS)
  })
}

function rulesFor({ layout }: LogSheet, { job, date }: PreviewOptions, scenario: Scenario | null): ReadingRules {
  if (scenario) return replayRules(scenario)
  if (job !== 'replay') return reviewRules({ date })
  // There is no scenario yet. A code that starts with a letter is a future, whose day runs past midnight.
  const place = layout.columns.indexOf('code')
  const night = layout.body.some(({ cells }) => /^[A-Z]/.test(vendorCode(cells[place] ?? '')))
  const onTradingDay = (time: Time): Time => (night && after(time, DAY) <= AFTER_HOURS_END ? after(time, DAY) : time)
  return { replay: true, date, lotOf: () => 1, onTradingDay }
}

function previewSheets(sheets: readonly LogSheet[], options: PreviewOptions, scenario: Scenario | null): LogPreview {
  const sheet = chosenSheet(sheets, { ...options, sheet: options.sheet ?? likelySheets(sheets)[0]?.table.sheet })
  const { headings, columns, body } = sheet.layout
  const [reading, stopped] = tried(() => readLog(sheet, options, rulesFor(sheet, options, scenario)))
  const fault = stopped ?? reading?.error?.fault ?? null
  const { badRows, dates = [], notes = [] } = reading ?? {}
  const listed = badRows?.listed ?? []
  const faulty = new Set([fault?.line, ...listed.slice(0, SAMPLE_ROWS).map(({ line }) => line)])
  const named = reading?.rows ?? sortRows(sheet).orders
  const codes = [...new Set(named.map(({ row }) => vendorCode(row.cell('code'))))].filter((code) => !isNothing(code))
  const name = sheet.table.sheet
  const others = likelySheets(sheets)
    .filter(isUsable)
    .flatMap(({ table }) => (table.sheet && table.sheet !== name ? table.sheet : []))
  const unopened: Note[] = name && others.length > 0 ? [{ cause: 'other-sheets', sheet: name, others }] : []
  const asksZone = sheet.broker?.zoneUnknown || stopped?.problem.cause === 'unknown-zone' || options.timeZone
  const ambiguous = reading?.ambiguousDates || stopped?.problem.cause === 'ambiguous-date'
  return {
    headings,
    columns,
    sample: body.filter(({ line }, index) => index < SAMPLE_ROWS || faulty.has(line)),
    rows: body.length,
    codes,
    date: dates[0] ?? null,
    fault,
    notes: [...unopened, ...notes, ...unlistedIn(codes, scenario)],
    dates,
    orders: reading?.orders.length ?? 0,
    badRows: listed,
    badRowCount: badRows?.count ?? 0,
    words: wordsIn(sheet, options),
    sheets: sheets.flatMap(({ table }) => table.sheet ?? []),
    sheet: sheet.table.sheet ?? null,
    asks: [...(ambiguous ? (['dateOrder'] as const) : []), ...(asksZone ? (['timeZone'] as const) : [])],
  }
}

/** Reads as much as it can, so that the user can see what to correct. */
export async function previewLog(file: UserFile, options: PreviewOptions = {}, market?: UserFile): Promise<LogPreview> {
  const [whole, fault] = market ? tried(() => readScenario(market)) : [null, null]
  const scenario = whole && options.alone ? emptyMarket(whole) : whole
  const preview = isFixLog(file)
    ? previewFixLog(file, scenario?.day.date ?? options.date, scenario, !market && options.job !== 'replay')
    : previewSheets(await logSheetsIn(file), fault ? { ...options, job: 'replay' } : options, scenario)
  if (!whole) return { ...preview, fault: fault ?? preview.fault }
  return { ...preview, scenario: { date: whole.day.date, actions: whole.actions.length, crowd: whole.crowd !== null } }
}
