import { parseBroker } from '#shared/market/broker'
import type { RecordedOutcome } from '#shared/market/broker-record'
import type { Command, NewOrder } from '#shared/market/commands'
import { addDays } from '#shared/market/date'
import { vendorCode } from '#shared/market/instrument'
import { DAY, type Time } from '#shared/market/time'
import { typedQty } from '#shared/market/typed'
import type { Note } from '#shared/protocol/note'
import type { LogColumn } from '#shared/protocol/order-log'
import { reportShare } from '../log/progress'
import { type Action, onTradingDay, type Scenario } from '../session/scenario'
import type { UserFile } from './decode'
import { readFixLog } from './fix-log'
import { isFixLog } from './fix-log-lines'
import { reconciled } from './fix-log-outcomes'
import { logLayout, type Mapping } from './log-layout'
import { checkUnits, isAskew, isNothing, looksLikeOrder, orderIn, priceIn, qtyIn } from './order-sheet'
import { ACTION_WORDS, ORDER_WORDS, OUTCOME_HEADINGS, SIDE_WORDS, TYPE_WORDS } from './order-words'
import { type Layout, meaningOf, SheetRow, unreadIn, wordOf } from './sheet-layout'
import { dateIn, isDate, parseSheetTime } from './sheet-time'
import type { Table } from './table-file'
import { readSpreadsheet } from './workbook-file'

const ID: RegExp = /^[^\p{C}\ufffd]{1,200}$/u
/** Excel writes a long number this way, and the rest of its digits are lost. */
const SHORTENED: RegExp = /^\d(\.\d+)?E\+\d+$/i

type LogRow = SheetRow<LogColumn>

export interface OrderLog {
  /** In time order. */
  readonly actions: readonly Action[]
  readonly notes: readonly Note[]
  /** By order id, where the log says what became of its orders. */
  readonly outcomes?: ReadonlyMap<string, RecordedOutcome>
}

class LogReader {
  private readonly lots: ReadonlyMap<string, number>
  private readonly entered: Map<string, NewOrder> = new Map()

  constructor(private readonly scenario: Scenario) {
    this.lots = new Map(scenario.instruments.map(({ code, lot }) => [code, lot]))
    for (const { command } of scenario.actions) if (command.do === 'new') this.entered.set(command.id, command)
  }

  time(row: LogRow): Time {
    const { day, instruments } = this.scenario
    const at = onTradingDay(parseSheetTime(row.cell('time')) ?? row.fail(row.wrong('time', 'time')), instruments)
    const dates = at < DAY ? [day.date] : [day.date, addDays(day.date, 1)]
    for (const written of [dateIn(row.cell('time')), row.cell('date')]) {
      if (written && !dates.some((date) => isDate(written, date)))
        row.fail({ cause: 'other-date', written, date: day.date })
    }
    return at
  }

  command(row: LogRow): Command {
    if (isAskew(row)) row.fail({ cause: 'extra-cells' })
    const verb = row.cell('action') === '' ? 'new' : wordOf(row.cell('action'), ACTION_WORDS)
    if (verb === null) return row.fail(row.wrong('action', 'action'))
    const id = row.cell('id') || (verb === 'new' ? `row-${row.line}` : '')
    if (!ID.test(id) || SHORTENED.test(id)) row.fail(row.wrong('id', 'order-id'))
    if (verb === 'new') return this.entry(row, id)
    this.checkNamesOrder(row, id)
    return verb === 'amend' ? this.amendment(row, id) : { do: verb, id }
  }

  /** A mistyped id would change somebody else's order, which the row's other cells can give away. */
  private checkNamesOrder(row: LogRow, id: string): void {
    const order = this.entered.get(id)
    if (!order) return
    const agrees = {
      code: vendorCode(row.cell('code')) === order.code,
      side: wordOf(row.cell('side'), SIDE_WORDS) === order.side,
      type: wordOf(row.cell('type'), TYPE_WORDS) === order.type,
      broker: parseBroker(row.cell('broker')) === order.broker,
    }
    const column = (['code', 'side', 'type', 'broker'] as const).find(
      (each) => !agrees[each] && !isNothing(row.cell(each)),
    )
    if (column) row.fail({ cause: 'other-order', id, field: row.heading(column), value: row.cell(column) })
  }

  private entry(row: LogRow, id: string): Command {
    const order = orderIn(row)
    if ('cause' in order) return row.fail(order)
    const { code, side, price, account } = order
    // The type decides what the market does, so it is never guessed.
    const type = order.type ?? row.fail(row.wrong('type', 'order-type'))
    const broker = isNothing(row.cell('broker')) ? this.scenario.dealer : parseBroker(row.cell('broker'))
    if (broker === null) return row.fail(row.wrong('broker', 'broker'))
    const entry: NewOrder = {
      do: 'new',
      id,
      code,
      broker,
      side,
      type,
      price,
      qty: this.qty(row, code),
      ...(account && { account }),
    }
    if (!this.entered.has(id)) this.entered.set(id, entry)
    return entry
  }

  private amendment(row: LogRow, id: string): Command {
    const price = isNothing(row.cell('price')) ? undefined : (priceIn(row) ?? row.fail(row.wrong('price', 'price')))
    const qty = isNothing(row.cell('qty')) ? undefined : this.qty(row, this.entered.get(id)?.code ?? '')
    if (price === undefined && qty === undefined) row.fail({ cause: 'nothing-to-amend' })
    return { do: 'amend', id, price, qty }
  }

  private qty(row: LogRow, code: string): number {
    // An unknown code or order is for the market to refuse.
    const lot = this.lots.get(code) ?? 1
    return typedQty(qtyIn(row), lot) ?? row.fail(row.wrong('qty', 'quantity'))
  }
}

/** Orders of one instant queue as the log has them, so it matters which end it starts from. */
function directionOf(times: readonly Time[]): 'oldest-first' | 'newest-first' | 'unsorted' {
  const steps = new Set(times.map((time, index) => Math.sign(time - (times[index - 1] ?? time))))
  if (!steps.has(-1)) return 'oldest-first'
  return steps.has(1) ? 'unsorted' : 'newest-first'
}

/** Reads a back office's spreadsheet of one day's orders, in which any row that cannot be read stops it, or a FIX log. */
export async function readOrderLog(file: UserFile, scenario: Scenario, columns?: Mapping): Promise<OrderLog> {
  if (isFixLog(file)) return reconciled(readFixLog(file, scenario), scenario)
  const table = await readSpreadsheet(file, ORDER_WORDS)
  return ordersIn(table, logLayout(table, columns), scenario)
}

export function ordersIn(table: Table, layout: Layout<LogColumn>, scenario: Scenario): OrderLog {
  const units = checkUnits(layout)
  if (units) throw table.fault(layout.headingLine, units)
  const stray = layout.above.find(looksLikeOrder)
  if (stray) throw table.fault(stray.line, { cause: 'above-headings' })
  if (layout.body.length === 0) throw table.fault(null, { cause: 'no-orders' })

  const reader = new LogReader(scenario)
  const timed = layout.body
    .map((each) => new SheetRow(each, layout, table))
    .map((row) => ({ row, at: reader.time(row) }))
  const direction = directionOf(timed.map(({ at }) => at))
  if (direction === 'newest-first') timed.reverse()
  const actions = timed
    .sort((a, b) => a.at - b.at)
    .map(({ row, at }, index) => {
      reportShare('checking', index, timed.length)
      return { at, command: reader.command(row) }
    })

  const headings = unreadIn(layout)
  const notes: Note[] = headings.length > 0 ? [{ cause: 'unread-columns', headings }] : []
  const blotter = !layout.columns.includes('action') && headings.some((heading) => meaningOf(heading, OUTCOME_HEADINGS))
  if (blotter) notes.push({ cause: 'final-states' })
  const tied = actions.some(({ at }, index) => at === actions[index - 1]?.at)
  if (tied && direction !== 'oldest-first') notes.push({ cause: direction })
  return { actions, notes }
}
