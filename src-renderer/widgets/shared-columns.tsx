import { type Currency, currencyOf } from '#shared/market/currency'
import { formatMoney } from '#shared/market/money'
import type { OrderSide } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { formatSecond, type Time } from '#shared/market/time'
import type { Fill, OrderView } from '#shared/protocol/views'
import { tradeValue } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count, grouped } from '#shared/text/format/numbers'
import { formatFor, termsFor } from '../state/selectors'
import type { Column } from '../ui/column'
import { SideName } from './figures'

const { columns } = text

export const STATUS_TONES: Readonly<Record<OrderView['status'], string>> = {
  held: 'warning',
  inactive: 'warning',
  open: '',
  filled: 'good',
  cancelled: 'soft',
  rejected: 'bad',
}

export type Numbered<T> = T & { readonly serial: number }

/** Newest first, each with a key that it keeps as the list grows. */
export function newestFirst<T extends object>(items: readonly T[]): Numbered<T>[] {
  return items.map((item, serial) => ({ ...item, serial })).reverse()
}

export function timeColumn<Row>(timeOf: (row: Row) => Time): Column<Row> {
  const cell: Column<Row>['cell'] = (row) => <span className="soft">{formatSecond(timeOf(row))}</span>
  return { id: 'time', heading: columns.time, width: 5.8, sortBy: timeOf, cell }
}

export const CODE: Column<{ readonly code: string | null }> = {
  id: 'code',
  heading: columns.code,
  width: 4.2,
  sortBy: ({ code }) => code ?? '',
  cell: ({ code }) => code,
}

export const SIDE: Column<{ readonly side: OrderSide }> = {
  id: 'side',
  heading: columns.side,
  width: 3.6,
  sortBy: ({ side }) => side,
  cell: ({ side }) => <SideName side={side} />,
  text: ({ side }) => text.names.side[side],
}

export const PRICE: Column<{ readonly code: string; readonly price: Price | null }> = {
  id: 'price',
  heading: columns.price,
  width: 4.4,
  right: true,
  sortBy: ({ price }) => price ?? 0,
  cell: ({ code, price }) => (price === null ? text.names.atAuction : formatFor(code)(price)),
}

export const QTY: Column<{ readonly qty: number }> = {
  id: 'qty',
  heading: columns.qty,
  width: 5,
  right: true,
  sortBy: ({ qty }) => qty,
  cell: ({ qty }) => count(qty),
}

/** Goes before an amount in a table, where an amount without one is in Hong Kong dollars. */
export function currencyMark(currency: Currency): string {
  return currency === 'HKD' ? '' : `${currency} `
}

export function valueColumn(heading: string): Column<Fill> {
  const cell = ({ code, price, qty }: Fill): string =>
    currencyMark(currencyOf(termsFor(code))) + grouped(formatMoney(tradeValue(termsFor(code), price, qty)))
  return { id: 'value', heading, width: 11, right: true, cell }
}

export const DEAL_SOURCE: Column<Fill> = {
  id: 'deal-source',
  heading: text.futures.dealSource,
  cell: ({ flag }) => <span className="warning">{flag}</span>,
}

export function isFuture({ code }: { readonly code: string }): boolean {
  return termsFor(code)?.market === 'futures'
}

export const ACCOUNT: Column<{ readonly account?: string }> = {
  id: 'account',
  heading: text.positions.account,
  width: 5,
  fits: ({ account }) => account ?? '',
  sortBy: ({ account }) => account ?? '',
  cell: ({ account }) => account ?? <span className="soft">{text.positions.house}</span>,
}
