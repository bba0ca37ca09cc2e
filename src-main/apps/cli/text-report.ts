import { imbalanceAt, matchedAt } from '#shared/market/auction'
import { calendarDate } from '#shared/market/date'
import { formatMoney, NO_MONEY } from '#shared/market/money'
import { SIDES } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { formatTime } from '#shared/market/time'
import { type PriceFormat, priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count, grouped } from '#shared/text/format/numbers'
import { harmless } from '#shared/text/format/sentences'
import type { Reconciliation } from '../../analysis/reconciliation/reconciliation'
import type { Listing } from '../../engine/listing'
import type { Order } from '../../engine/order'
import type { Played } from '../../simulation/play'
import type { Published } from './json-report'
import { figures, type TextColumn, textTable, words } from './text-table'

const { columns, names } = text
const { headings } = text.commandLine

function formatOf({ exchange }: Played, code: string | null): PriceFormat {
  return priceFormat(exchange.listings.get(code ?? '')?.terms)
}

function imbalance({ indicative, lacks }: Published): string {
  if (!indicative || lacks?.includes('imbalance')) return names.none
  const { side, qty } = imbalanceAt(indicative)
  return side ? `${names.side[side]} ${count(qty)}` : count(qty)
}

export function instrumentsTable<Row extends Published>(
  rows: readonly Row[],
  turnoverOf: (row: Row) => string,
): string {
  const price = (heading: string, of: (row: Row) => Price | null): TextColumn<Row> =>
    figures(heading, (row: Row) => {
      const value = of(row)
      return value === null ? names.none : priceFormat(row.terms)(value)
    })
  return textTable<Row>(headings.instruments, rows, [
    words(columns.code, ({ code }) => code),
    words(columns.name, ({ terms }) => (terms.onFeed ? harmless(terms.name) : terms.name)),
    words(columns.phase, ({ phase, lacks }) => (lacks?.includes('phase') ? names.none : names.phase[phase])),
    price(columns.nominal, ({ nominal }) => nominal),
    price(columns.iep, ({ indicative }) => indicative?.price ?? null),
    figures(columns.iev, ({ indicative }) => (indicative ? count(matchedAt(indicative)) : names.none)),
    figures(columns.imbalance, imbalance),
    price(columns.bid, ({ bid }) => bid),
    price(columns.ask, ({ ask }) => ask),
    price(columns.open, ({ open }) => open),
    price(columns.reference, ({ reference }) => reference),
    price(columns.close, ({ close }) => close),
    figures(columns.turnover, (row) => (row.lacks?.includes('statistics') ? names.none : grouped(turnoverOf(row)))),
  ])
}

function book(listing: Listing): string {
  const format = priceFormat(listing.terms)
  return textTable(
    headings.book(listing.code),
    SIDES.flatMap((side) => listing.book[side].orders()),
    [
      words(columns.side, ({ side }) => names.side[side]),
      figures(columns.price, ({ price }) => (price === null ? names.atAuction : format(price))),
      figures(columns.qty, ({ remaining }) => count(remaining)),
      words(columns.order, ({ id }) => id),
      words(columns.broker, ({ broker }) => broker),
      words(columns.time, ({ queuedAt }) => formatTime(queuedAt)),
    ],
  )
}

function recordColumns(reconciliation: Reconciliation | undefined): TextColumn<Order>[] {
  if (!reconciliation?.counts.recorded) return []
  const { record } = text.explanation
  return [
    figures(record.columns.filled, ({ id }) => {
      const filled = reconciliation.recordOf(id)?.outcome.filled ?? null
      return filled === null ? names.none : count(filled)
    }),
    words(record.columns.status, ({ id }) => {
      const outcome = reconciliation.recordOf(id)?.outcome
      return record.status(outcome ?? {}) ?? names.none
    }),
    words(record.columns.differs, ({ id }) => record.discrepancies(reconciliation.recordOf(id)?.discrepancies ?? [])),
  ]
}

function orders(played: Played, reconciliation: Reconciliation | undefined): string {
  const why = ({ code, cancellation }: Order): string =>
    cancellation ? text.cancellation(cancellation, formatOf(played, code)) : ''
  return textTable(
    headings.orders,
    [...played.exchange.orders.values()],
    [
      words(columns.order, ({ id }) => id),
      words(columns.code, ({ code }) => code),
      words(columns.side, ({ side }) => names.side[side]),
      words(columns.type, ({ type }) => names.orderType[type]),
      figures(columns.price, ({ code, price }) => (price === null ? names.atAuction : formatOf(played, code)(price))),
      figures(columns.qty, ({ qty }) => count(qty)),
      figures(columns.filled, ({ filled }) => count(filled)),
      words(columns.status, ({ status }) => names.status[status]),
      ...recordColumns(reconciliation),
      words(columns.why, why),
    ],
  )
}

function refusals(played: Played): string {
  return textTable(headings.refusals, played.refusals, [
    words(columns.time, ({ at }) => formatTime(at)),
    words(columns.action, ({ command }) => names.action[command.do]),
    words(columns.order, ({ command }) => ('id' in command ? command.id : names.none)),
    words(columns.why, ({ code, refusal }) => text.refusal(refusal, formatOf(played, code))),
  ])
}

function trades(played: Played): string {
  return textTable(headings.trades, played.trades, [
    words(columns.time, ({ at }) => formatTime(at)),
    words(columns.code, ({ code }) => code),
    figures(columns.price, ({ code, price }) => formatOf(played, code)(price)),
    figures(columns.qty, ({ qty }) => count(qty)),
    words(columns.buy, ({ buy }) => buy),
    words(columns.sell, ({ sell }) => sell),
    words(columns.flag, ({ flag }) => flag),
  ])
}

export function textReport(played: Played, reconciliation?: Reconciliation): string {
  const { title, date, exchange } = played
  const asAt = headings.asAt(text.date(calendarDate(date, exchange.now)), formatTime(exchange.now))
  const sections = [
    title === null ? asAt : `${title}\n${asAt}`,
    reconciliation && text.note(null, reconciliation.note),
    instrumentsTable([...exchange.listings.values()], ({ code }) => formatMoney(played.turnover.get(code) ?? NO_MONEY)),
    ...Array.from(exchange.listings.values(), book),
    orders(played, reconciliation),
    refusals(played),
    trades(played),
  ]
  return sections.filter(Boolean).join('\n\n')
}
