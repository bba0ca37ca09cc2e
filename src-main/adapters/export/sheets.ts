import type { RecordedOutcome } from '#shared/market/broker-record'
import { currencyOf } from '#shared/market/currency'
import { isManual, type Trade } from '#shared/market/events'
import { averagePrice, formatMoney } from '#shared/market/money'
import type { Side } from '#shared/market/order'
import { formatPrice, type Price } from '#shared/market/price'
import { formatTime } from '#shared/market/time'
import { chargesOn } from '#shared/rules/charges'
import { priceFormat, type ReferenceData, tradeValue } from '#shared/rules/reference-data'
import { settlementDate } from '#shared/rules/settlement-date'
import type { Catalogue } from '#shared/text/catalogue'
import { departureText } from '#shared/text/departure-text'
import type { Origin } from '../../analysis/reconciliation/origin'
import type { Order } from '../../engine/order'
import type { Desk } from '../../oms/desk/desk'
import { holdsOf } from '../../oms/end-of-day/holds'
import { type Played, tradesByOrder } from '../../simulation/play'
import { type Cell, figure, type Sheet } from './sheet-file'

type Columns<Row> = readonly (readonly [heading: string, cell: (row: Row, terms: ReferenceData | undefined) => Cell])[]

function priceCell(price: Price | null, terms: ReferenceData | undefined): Cell {
  return price === null ? null : figure(priceFormat(terms)(price))
}

/** Which rows a sheet includes, and where they came from. */
export interface SheetScope extends Origin {
  /** Only this broker's orders and trades. */
  readonly broker?: string
  /** Only the orders with these ids, or their trades. */
  readonly only?: ReadonlySet<string>
  /** It knows which orders were held. The exchange sees only their release. */
  readonly desk?: Desk
}

/** Rows of a branch or a replayed log say so in their first cell, which survives sorting, filtering and copying. */
export function withOrigin(sheet: Sheet, { departures, reconciliation }: Origin, words: Catalogue): Sheet {
  if (!departures && !reconciliation) return sheet
  const { record } = words.explanation
  const { branching } = words.investigation
  const source = departures ? branching.source(departures.map((each) => departureText(each, words))) : record.fromLog
  return {
    name: departures ? branching.sheet(sheet.name) : record.sheet(sheet.name),
    headings: [record.source, ...sheet.headings],
    rows: sheet.rows.map((cells) => [source, ...cells]),
  }
}

function sheetOf<Row extends { readonly code: string }>(
  name: string,
  played: Played,
  rows: readonly Row[],
  columns: Columns<Row>,
): Sheet {
  const cellsOf = (row: Row): Cell[] =>
    columns.map(([, cell]) => cell(row, played.exchange.listings.get(row.code)?.terms))
  return { name, headings: columns.map(([heading]) => heading), rows: rows.map(cellsOf) }
}

/** The comparison applies to the log's own replay, so a branch shows the record without the comparison. */
function recordColumns({ reconciliation, departures }: Origin, { explanation: { record } }: Catalogue): Columns<Order> {
  if (!reconciliation?.counts.recorded) return []
  const outcomeOf = ({ id }: Order): Partial<RecordedOutcome> => reconciliation.recordOf(id)?.outcome ?? {}
  const figureOf = (value: number | string | null = null): Cell => (value === null ? null : figure(value))
  const statusOf = (outcome: Partial<RecordedOutcome>): Cell => record.status(outcome)
  const differences = ({ id }: Order): Cell =>
    record.discrepancies(reconciliation.recordOf(id)?.discrepancies ?? []) || null
  return [
    [record.columns.filled, (order) => figureOf(outcomeOf(order).filled)],
    [record.columns.average, (order) => figureOf(outcomeOf(order).averagePrice)],
    [record.columns.status, (order) => statusOf(outcomeOf(order))],
    ...(departures ? [] : [[record.columns.differs, differences] as const]),
  ]
}

function holdColumns({ desk }: SheetScope, { endOfDay: { headings } }: Catalogue): Columns<Order> {
  const holds = desk && holdsOf(desk)
  function heldAt({ id }: Order): Cell {
    const hold = holds?.get(id)
    return hold ? formatTime(hold.at) : null
  }
  return [
    [headings.heldAt, heldAt],
    [headings.heldBy, ({ id }) => holds?.get(id)?.by ?? null],
  ]
}

/** Each order in its final state. */
export function ordersSheet(played: Played, words: Catalogue, scope: SheetScope = {}): Sheet {
  const { columns, names } = words
  const { broker, only } = scope
  const fills = tradesByOrder(played)
  // Under their usual headings, these figures would be read back as the log's own record.
  const outcome = (heading: string): string =>
    scope.departures || scope.reconciliation?.counts.recorded
      ? words.explanation.record.simulatedColumn(heading)
      : heading
  const orders = [...played.exchange.orders.values()].filter(
    (order) => order.broker === (broker ?? order.broker) && (!only || only.has(order.id)),
  )
  const sheet = sheetOf(words.blotter.orders, played, orders, [
    [columns.date, () => scope.ordersOf ?? played.date],
    [columns.time, ({ enteredAt }) => formatTime(enteredAt)],
    [columns.order, ({ id }) => id],
    [columns.code, ({ code }) => code],
    [columns.name, (_, terms) => terms?.name ?? null],
    [columns.broker, (order) => order.broker],
    [words.positions.account, ({ account }) => account ?? null],
    [columns.side, ({ side }) => names.side[side]],
    [columns.type, ({ type }) => names.orderType[type]],
    [columns.price, ({ price }, terms) => priceCell(price, terms)],
    [columns.qty, ({ qty }) => figure(qty)],
    [outcome(columns.filled), ({ filled }) => figure(filled)],
    [
      outcome(columns.average),
      ({ id, filled }) => (filled > 0 ? figure(formatPrice(averagePrice(fills.get(id) ?? []))) : null),
    ],
    [outcome(columns.status), ({ status }) => names.status[status]],
    ...recordColumns(scope, words),
    [
      outcome(columns.why),
      ({ refusal, cancellation }, terms) =>
        refusal
          ? words.refusal(refusal, priceFormat(terms))
          : cancellation && words.cancellation(cancellation, priceFormat(terms)),
    ],
    ...holdColumns(scope, words),
  ])
  return withOrigin(sheet, scope, words)
}

/** The account and the charges are given only for a side that is the broker's own. */
function settlementColumns({ exchange, date }: Played, scope: SheetScope, words: Catalogue): Columns<Trade> {
  const { headings } = words.endOfDay
  const settles = settlementDate(scope.ordersOf ?? date)
  const partyTo = (trade: Trade, side: Side): string => (side === 'buy' ? trade.buyer : trade.seller)
  const isOwn = (trade: Trade, side: Side): boolean => (scope.broker ?? partyTo(trade, side)) === partyTo(trade, side)
  function account(trade: Trade, side: Side): Cell {
    if (!isOwn(trade, side)) return null
    if (!isManual(trade.flag)) return exchange.orders.get(trade[side])?.account ?? null
    const report = exchange.manualTrades.records.get(trade[side])?.report
    return report?.reporter === partyTo(trade, side) ? (report.account ?? null) : null
  }
  function charges(trade: Trade, side: Side, terms: ReferenceData | undefined): Cell {
    const due = terms && isOwn(trade, side) && chargesOn(tradeValue(terms, trade.price, trade.qty), terms.class, date)
    return due ? figure(formatMoney(due.total)) : null
  }
  return [
    [headings.buyAccount, (trade) => account(trade, 'buy')],
    [headings.buyCharges, (trade, terms) => charges(trade, 'buy', terms)],
    [headings.sellAccount, (trade) => account(trade, 'sell')],
    [headings.sellCharges, (trade, terms) => charges(trade, 'sell', terms)],
    [headings.currency, (_, terms) => currencyOf(terms)],
    [headings.settlementDate, (_, terms) => (terms?.contract ? null : settles)],
  ]
}

/** A broker's own trades show no more of the other side than the market discloses. */
export function tradesSheet(played: Played, words: Catalogue, scope: SheetScope = {}): Sheet {
  const { columns } = words
  const { broker, only } = scope
  const isOwn = (party: string): boolean => party === (broker ?? party)
  const named = (party: string, terms: ReferenceData | undefined): Cell =>
    isOwn(party) || !terms?.contract ? party : null
  const isWanted = (party: string, id: string): boolean => isOwn(party) && (!only || only.has(id))
  const trades = played.trades.filter(({ buyer, buy, seller, sell }) => isWanted(buyer, buy) || isWanted(seller, sell))
  const sheet = sheetOf(words.blotter.trades, played, trades, [
    [columns.date, () => scope.ordersOf ?? played.date],
    [columns.time, ({ at }) => formatTime(at)],
    [columns.code, ({ code }) => code],
    [columns.name, (_, terms) => terms?.name ?? null],
    [columns.price, ({ price }, terms) => priceCell(price, terms)],
    [columns.qty, ({ qty }) => figure(qty)],
    [columns.consideration, ({ price, qty }, terms) => figure(formatMoney(tradeValue(terms, price, qty)))],
    [columns.buyOrder, ({ buy, buyer }) => (isOwn(buyer) ? buy : null)],
    [columns.buyer, ({ buyer }, terms) => named(buyer, terms)],
    [columns.sellOrder, ({ sell, seller }) => (isOwn(seller) ? sell : null)],
    [columns.seller, ({ seller }, terms) => named(seller, terms)],
    [columns.flag, ({ flag }) => flag],
    ...settlementColumns(played, scope, words),
  ])
  return withOrigin(sheet, scope, words)
}

export const SHEETS = { orders: ordersSheet, trades: tradesSheet } as const
