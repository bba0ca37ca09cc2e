import type { NewOrder } from '#shared/market/commands'
import type { IsoDate } from '#shared/market/date'
import { vendorCode } from '#shared/market/instrument'
import { formatPrice } from '#shared/market/price'
import { formatTime } from '#shared/market/time'
import type { LogOptions } from '#shared/protocol/log-request'
import type { Note } from '#shared/protocol/note'
import type { LogColumn, LogPreview } from '#shared/protocol/order-log'
import { type Fault, InputError } from '#shared/protocol/problem'
import type { UserFile } from './decode'
import { type LoggedAction, readFixLog } from './fix-log'
import { isFixLog } from './fix-log-lines'
import { likelyLayout, logLayout } from './log-layout'
import { ordersIn } from './order-log'
import { ORDER_WORDS } from './order-words'
import { readScenario } from './scenario-file'
import { type Layout, SheetRow } from './sheet-layout'
import { dateIn, soleDate } from './sheet-time'
import type { Table } from './table-file'
import { readSpreadsheet } from './workbook-file'

const SAMPLE_ROWS: number = 5

function dateOf(layout: Layout<LogColumn>, table: Table): IsoDate | null {
  const row = layout.body[0] && new SheetRow<LogColumn>(layout.body[0], layout, table)
  return row ? soleDate(dateIn(row.cell('time')) ?? row.cell('date')) : null
}

const FIX_COLUMNS = [
  'time',
  'action',
  'id',
  'code',
  'side',
  'type',
  'price',
  'qty',
] as const satisfies readonly LogColumn[]

function cellsOf({ at, command }: LoggedAction): string[] {
  const { id, code, side, type, price, qty } = command as Partial<NewOrder>
  return [formatTime(at), command.do, id, code, side, type, price && formatPrice(price), qty].map((cell) =>
    String(cell ?? ''),
  )
}

/** Its orders, as the rows that a spreadsheet would have. */
function previewFixLog(file: UserFile, scenario?: UserFile): LogPreview {
  const { actions, notes } = readFixLog(file)
  let fault: Fault | null = null
  try {
    if (scenario) readFixLog(file, readScenario(scenario))
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    fault = error.fault
  }
  return {
    headings: FIX_COLUMNS,
    columns: FIX_COLUMNS,
    sample: actions.slice(0, SAMPLE_ROWS).map((action) => ({ line: action.line, cells: cellsOf(action) })),
    rows: actions.length,
    codes: [...new Set(actions.flatMap(({ command }) => ('code' in command ? command.code : [])))],
    date: actions[0]?.date ?? null,
    fault,
    notes,
    fixed: true,
  }
}

/** Reads as much as it can, so that a person can see what to put right. */
export async function previewLog(
  file: UserFile,
  { columns: mapping }: LogOptions = {},
  scenario?: UserFile,
): Promise<LogPreview> {
  if (isFixLog(file)) return previewFixLog(file, scenario)
  const table = await readSpreadsheet(file, ORDER_WORDS)
  const likely = likelyLayout(table)
  let layout = mapping ? { ...likely, columns: likely.headings.map((_, place) => mapping[place] ?? null) } : likely
  let [fault, notes]: [Fault | null, readonly Note[]] = [null, []]
  try {
    layout = logLayout(table, mapping)
    if (scenario) notes = ordersIn(table, layout, readScenario(scenario)).notes
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    fault = error.fault
  }
  const { headings, columns, body } = layout
  const faulty = fault?.file === file.name ? fault.line : null
  const codes = new Set(body.map(({ cells }) => vendorCode(cells[columns.indexOf('code')] ?? '')).filter(Boolean))
  return {
    headings,
    columns,
    sample: body.filter(({ line }, index) => index < SAMPLE_ROWS || line === faulty),
    rows: body.length,
    codes: [...codes],
    date: dateOf(layout, table),
    fault,
    notes,
  }
}
