import { parseBroker } from '#shared/market/broker'
import type { BrokerOrder } from '#shared/market/broker-record'
import type { Command } from '#shared/market/commands'
import { vendorCode } from '#shared/market/instrument'
import type { Time } from '#shared/market/time'
import type { LogAction } from '#shared/protocol/order-log'
import type { Action } from '../../history/script'
import { DEFAULT_DEALER, type Scenario } from '../../simulation/scenario'
import { BadRows } from './bad-rows'
import type { LogClock, LogRow } from './log-clock'
import { listsFills } from './log-headings'
import type { LogSheet } from './log-sheet'
import type { TimedRow } from './log-timeline'
import { type LogWords, saysAmended } from './log-words'
import { marketOf } from './markets'
import { OrderHistory, type OrderTerms } from './order-history'
import { OrderIds } from './order-ids'
import { hasShiftedCells, isNothing, priceIn, sharesIn } from './order-sheet'
import { termsIn, termsOfFill } from './row-order'
import { fillIn, outcomeIn, type RowContext } from './row-outcome'

const ID: RegExp = /^[^\p{C}\ufffd]{1,200}$/u
/** Excel writes a long number this way, and the rest of its digits are lost. */
const SHORTENED: RegExp = /^\d(\.\d+)?E\+\d+$/i
const ENDINGS = { reject: 'rejected', expire: 'expired' } as const

/** An order that a later row can name. A scenario's own has no history here. */
type Known = Pick<BrokerOrder, 'id' | 'broker' | 'date' | 'code' | 'side' | 'type'> & {
  readonly history?: OrderHistory
}

export interface FoldRules {
  /** True for a replay: every order needs an exchange order type, and an unreadable outcome is not an error. */
  readonly replay: boolean
  /** The orders that the log is added to, and the broker of rows that name none. */
  readonly scenario?: Pick<Scenario, 'actions' | 'dealer'>
  lotOf(code: string): number | null
}

/** Builds orders from a log's rows, oldest first. For a replay it also builds the commands. */
export class OrderFolder {
  readonly histories: OrderHistory[] = []
  readonly actions: Action[] = []
  /** Orders whose broker had used their id already. */
  readonly repeated: { readonly line: number; readonly id: string; readonly refused: boolean }[] = []
  /** The line numbers of changes to orders that are not in the log. */
  readonly strays: number[] = []
  /** In a replay, an outcome that cannot be read does not stop its order. */
  readonly unreadOutcomes: BadRows = new BadRows()
  /** True if any row is a fill, a rejection or an expiry. */
  hasEvents: boolean = false
  private readonly ids: OrderIds<Known>

  constructor(
    rows: readonly TimedRow[],
    private readonly sheet: LogSheet,
    private readonly words: LogWords,
    private readonly clock: LogClock,
    private readonly rules: FoldRules,
  ) {
    this.ids = new OrderIds(() => rows.map(({ row }) => row.cell('id')))
    for (const { command } of rules.scenario?.actions ?? []) {
      if (command.do === 'new' && this.ids.named(command.id, null).length === 0)
        this.ids.add(command.id, { ...command, id: this.ids.unique(command.id, null), date: null })
    }
  }

  fold(timed: TimedRow): void {
    const { row } = timed
    const market = row.has('market') || row.has('currency') ? marketOf(row, this.sheet) : 'hong-kong'
    if (typeof market !== 'string') row.fail(market)
    if (listsFills(this.sheet.layout.columns)) {
      this.enterFill(timed)
      return
    }
    if (hasShiftedCells(row)) row.fail({ cause: 'extra-cells' })
    const word = row.cell('action')
    const action = isNothing(word)
      ? 'new'
      : (this.words.meaning('action', word) ?? row.fail(row.wrong('action', 'action')))
    const id = row.cell('id') || (action === 'new' ? `row-${row.line}` : '')
    if (!ID.test(id) || SHORTENED.test(id)) row.fail(row.wrong('id', 'order-id'))
    if (action === 'new') this.enter(timed, id)
    else this.change(timed, id, action)
  }

  /** Marks the orders that an unreadable row names as incomplete. */
  markIncomplete(row: LogRow): void {
    const broker = parseBroker(row.cell('broker'))
    for (const known of this.ids.named(row.cell('id'), null)) {
      if (!known.history || (broker !== null && broker !== known.broker)) continue
      known.history.incomplete = true
      known.history.unread ||= row.text
    }
  }

  private contextFor(code: string): RowContext {
    return { words: this.words, clock: this.clock, lot: this.rules.lotOf(code) }
  }

  private brokerIn(row: LogRow): string | null {
    const cell = row.cell('broker')
    if (isNothing(cell)) return this.rules.scenario?.dealer ?? null
    return parseBroker(cell.replace(/\.0$/, '')) ?? (this.rules.replay ? row.fail(row.wrong('broker', 'broker')) : cell)
  }

  private play(at: Time | null, command: Command): void {
    if (this.rules.replay && at !== null) this.actions.push({ at, command })
  }

  private record(history: OrderHistory | undefined, row: LogRow, read: (history: OrderHistory) => void): void {
    if (!history) return
    const was = history.incomplete
    // Set first, so that it stays set if reading the row throws.
    history.incomplete = true
    if (!this.rules.replay) read(history)
    else if (!this.unreadOutcomes.attempt(() => read(history))) {
      const problem = this.unreadOutcomes.latest
      history.unread ||= (problem?.cause === 'wrong-value' && problem.value) || row.text
      return
    }
    history.incomplete = was
  }

  private add(
    written: string,
    id: string,
    broker: string | null,
    terms: OrderTerms,
    { undated }: TimedRow,
  ): OrderHistory {
    const history = new OrderHistory(id, broker, terms, this.rules.replay ? 'first' : undated ? 'assumed' : 'all')
    const { date, code, side, type } = terms
    this.ids.add(written, { id, broker, date, code, side, type, history })
    this.histories.push(history)
    return history
  }

  private enterFill(timed: TimedRow): void {
    const { row } = timed
    const context = this.contextFor(vendorCode(row.cell('code')))
    const fill = fillIn(row, context, true) ?? row.fail(row.wrong('fillQty', 'quantity'))
    const [terms, id] = [termsOfFill(timed, fill, context), row.cell('id') || `row-${row.line}`]
    const history = new OrderHistory(this.ids.unique(id, null), this.brokerIn(row), terms, 'all')
    history.fill(fill)
    this.histories.push(history)
  }

  /** Some back offices write an order again for each fill, or each time that its status changes. */
  private restates(history: OrderHistory, terms: OrderTerms, row: LogRow): boolean {
    const { status, filled } = history
    const same = hasTerms(history, terms)
    if (!same || !isNothing(row.cell('fillQty'))) return same
    const now = this.words.meaning('status', row.cell('status'))
    return now !== null && (now !== status || (now === 'part-filled' && filled !== null))
  }

  /**
   * Some back offices write an amended order again, with an "amended" status on one of the two rows. Applies such a row
   * as an amendment, and returns false for any other row.
   */
  private amendBy(history: OrderHistory, { code, side, price, qty }: OrderTerms, { row, at, date }: TimedRow): boolean {
    const { order, terms, id } = history
    const isAmendment = history.replaced || saysAmended(row.cell('status'))
    if (!isAmendment || history.hasEnded || order.code !== code || order.side !== side || at === null) return false
    if (terms.price === price && terms.qty === qty) return true
    const change = {
      price: price === terms.price ? undefined : (price ?? undefined),
      qty: qty === terms.qty ? undefined : qty,
    }
    const reason = row.cell('reason') || null
    if (this.words.meaning('status', row.cell('status')) === 'rejected')
      history.refuse({ at, date, action: 'amend', text: reason })
    else history.amend({ at, date, ...change })
    this.play(at, { do: 'amend', id, ...change })
    return true
  }

  /**
   * True if the row shows that an order with a repeated id was accepted. Otherwise the exchange refuses it as a
   * duplicate.
   */
  private wasAccepted(earlier: Known, terms: OrderTerms, row: LogRow): boolean {
    const status = this.words.meaning('status', row.cell('status'))
    if (status === 'filled' || status?.startsWith('part-') || /^[0.,]*[1-9]/.test(row.cell('filled'))) return true
    if (/[1-9]/.test(row.cell('fillQty'))) return true
    return (
      status !== 'rejected' && !isNothing(row.cell('status')) && !(earlier.history && hasTerms(earlier.history, terms))
    )
  }

  private enter(timed: TimedRow, written: string): void {
    const { row, at, date } = timed
    const context = this.contextFor(vendorCode(row.cell('code')))
    const terms = termsIn(timed, this.sheet, context, this.rules.replay)
    const broker = this.brokerIn(row)
    const named = this.ids.named(written, date)
    const earlier = named.find((each) => each.broker === broker)
    if (earlier?.history && this.restates(earlier.history, terms, row)) {
      this.readOutcome(earlier.history, timed, context, true)
      return
    }
    if (earlier?.history && this.amendBy(earlier.history, terms, timed)) {
      // A refused amendment does not end its order.
      if (hasTerms(earlier.history, terms)) this.readOutcome(earlier.history, timed, context, true)
      return
    }
    const kept = this.rules.replay && earlier && !this.wasAccepted(earlier, terms, row) ? earlier.id : undefined
    if (earlier) this.repeated.push({ line: row.line, id: written, refused: kept !== undefined })
    const id = kept ?? this.ids.unique(written, earlier ? null : named.length > 0 ? broker : date)
    if (!kept) this.readOutcome(this.add(written, id, broker, terms, timed), timed, context, false)
    const { code, side, type, price, qty, account } = terms
    if (type)
      this.play(at, {
        do: 'new',
        id,
        code,
        broker: broker ?? DEFAULT_DEALER,
        side,
        type,
        price,
        qty,
        ...(account && { account }),
      })
  }

  private readOutcome(into: OrderHistory, timed: TimedRow, context: RowContext, restated: boolean): void {
    const { row, furtherFills, date, at, resolution } = timed
    into.replaced = saysAmended(row.cell('status'))
    this.record(into, row, (history) => {
      const outcome = outcomeIn(row, context)
      const cancels = restated && outcome.status?.endsWith('cancelled') && at !== history.order.sentAt
      history.update(cancels ? { ...outcome, updated: outcome.updated ?? { date, time: at, resolution } } : outcome)
      for (const each of [row, ...furtherFills]) history.fill(fillIn(each, context, false))
    })
  }

  /**
   * Finds the order that a row names. Checks the row's other cells too, because a mistyped id would change another
   * order.
   */
  private orderNamed({ row, date }: TimedRow, id: string): Known | undefined {
    const today = this.ids.named(id, date)
    // A review also includes orders entered on an earlier day.
    const named = today.length > 0 || this.rules.replay ? today : this.ids.named(id, null)
    const broker = this.brokerIn(row)
    const order = named.findLast((each) => each.broker === broker) ?? named.at(-1)
    if (!order) return undefined
    if (isNothing(row.cell('broker')) && order.broker !== broker && named.some((each) => each.broker !== order.broker))
      row.fail({ cause: 'shared-id', id })
    const [side, type] = [this.words.meaning('side', row.cell('side')), this.words.meaning('type', row.cell('type'))]
    const agrees = {
      code: vendorCode(row.cell('code')) === order.code,
      side: side === order.side || (side === 'sell' && row.has('shortSell') && order.side === 'short-sell'),
      type: type === order.type || order.type === null || row.has('preMarket'),
      broker: broker === order.broker,
    }
    const column = (['code', 'side', 'type', 'broker'] as const).find(
      (each) => !agrees[each] && !isNothing(row.cell(each)),
    )
    return column ? row.fail({ cause: 'other-order', id, field: row.heading(column), value: row.cell(column) }) : order
  }

  private change(timed: TimedRow, written: string, action: Exclude<LogAction, 'new'>): void {
    const { row, at, date, resolution } = timed
    const order = this.orderNamed(timed, written)
    const [id, context] = [order?.id ?? written, this.contextFor(order?.code ?? '')]
    const amendment = action === 'amend' ? amendmentIn(row, context) : null
    // A replay leaves an unknown order for the market to refuse.
    const request = action === 'amend' || action === 'cancel'
    if (request) this.play(at, amendment ? { do: 'amend', id, ...amendment } : { do: 'cancel', id })
    else this.hasEvents = true
    if (!order && !(request && this.rules.replay)) this.strays.push(row.line)

    this.record(order?.history, row, (history) => {
      const outcome = outcomeIn(row, context)
      // On an amend or cancel row, "rejected" refers to the request, not the order.
      if (request && outcome.status === 'rejected') {
        history.refuse({ at: at ?? row.fail(row.wrong('time', 'time')), date, action, text: outcome.rejectText })
        return
      }
      history.update(outcome)
      // If the row has only a cumulative quantity, its quantity column is the order's size, not a fill's.
      const totalOnly = outcome.filled !== null && isNothing(row.cell('fillQty'))
      if (action === 'fill') history.fill(totalOnly ? null : fillIn(row, context, true))
      else if (action === 'reject' || action === 'expire') history.update({ status: ENDINGS[action] })
      else if (amendment) history.amend({ at: at ?? row.fail(row.wrong('time', 'time')), date, ...amendment })
      else history.update({ cancelled: { date, time: at, resolution } })
      history.cancelRow ||= action === 'cancel'
    })
  }
}

/** True if these details match the order as entered or as last amended. */
function hasTerms({ order, terms }: OrderHistory, { code, side, price, qty }: OrderTerms): boolean {
  return (
    order.code === code &&
    order.side === side &&
    [order, terms].some((each) => each.price === price && each.qty === qty)
  )
}

function amendmentIn(row: LogRow, { lot }: RowContext): Omit<Extract<Command, { do: 'amend' }>, 'do' | 'id'> {
  const price = isNothing(row.cell('price')) ? undefined : (priceIn(row) ?? row.fail(row.wrong('price', 'price')))
  const qty = isNothing(row.cell('qty')) ? undefined : sharesIn(row, 'qty', lot)
  if (price === undefined && qty === undefined) row.fail({ cause: 'nothing-to-amend' })
  return { price, qty }
}
