import { averagePrice, formatMoney } from '#shared/market/money'
import { formatPrice, type Price } from '#shared/market/price'
import { formatTime } from '#shared/market/time'
import { priceFormat, type Terms, tradeValue } from '#shared/rules/terms'
import type { Catalogue } from '#shared/text/catalogue'
import { type Played, tradesByOrder } from '../replay/play'
import { type Cell, figure, type Sheet } from './sheet-file'

type Columns<Row> = readonly (readonly [heading: string, cell: (row: Row, terms: Terms | undefined) => Cell])[]

function priceCell(price: Price | null, terms: Terms | undefined): Cell {
  return price === null ? null : figure(priceFormat(terms)(price))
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

/** Each order as it last stood. With a `broker`, only that broker's. */
export function ordersSheet(played: Played, words: Catalogue, broker?: string): Sheet {
  const { columns, names } = words
  const fills = tradesByOrder(played)
  const orders = [...played.exchange.orders.values()].filter((order) => order.broker === (broker ?? order.broker))
  return sheetOf(words.blotter.orders, played, orders, [
    [columns.date, () => played.date],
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
    [columns.filled, ({ filled }) => figure(filled)],
    [columns.average, ({ id, filled }) => (filled > 0 ? figure(formatPrice(averagePrice(fills.get(id) ?? []))) : null)],
    [columns.status, ({ status }) => names.status[status]],
    [
      columns.why,
      ({ refusal, cancellation }, terms) =>
        refusal
          ? words.refusal(refusal, priceFormat(terms))
          : cancellation && words.cancellation(cancellation, priceFormat(terms)),
    ],
  ])
}

/** With a `broker`, only that broker's trades, and no more of the other side than the market discloses. */
export function tradesSheet(played: Played, words: Catalogue, broker?: string): Sheet {
  const { columns } = words
  const isOwn = (party: string): boolean => party === (broker ?? party)
  const named = (party: string, terms: Terms | undefined): Cell => (isOwn(party) || !terms?.contract ? party : null)
  const trades = played.trades.filter(({ buyer, seller }) => isOwn(buyer) || isOwn(seller))
  return sheetOf(words.blotter.trades, played, trades, [
    [columns.date, () => played.date],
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
  ])
}

export const SHEETS = { orders: ordersSheet, trades: tradesSheet } as const
