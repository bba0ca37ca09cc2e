import type { BrokerOrder } from '#shared/market/broker-record'
import type { IsoDate } from '#shared/market/date'
import type { Note } from '#shared/protocol/note'
import { inputError } from '#shared/protocol/problem'
import type { DayPrices } from '../../market-data/day-prices'
import type { DatedOrder } from './review'

function soleOf<T>(values: readonly T[]): T | undefined {
  return values.every((each) => each === values[0]) ? values[0] : undefined
}

/** The defaults for a price file that names no security or date. */
export function soleCodeAndDate(orders: readonly BrokerOrder[]): { readonly code?: string; readonly date?: IsoDate } {
  return { code: soleOf(orders.map(({ code }) => code)), date: soleOf(orders.map(({ date }) => date)) ?? undefined }
}

/** An order with no date gets the date of the prices, if they all have the same date. */
export function datedOrders(
  orders: readonly BrokerOrder[],
  prices: readonly DayPrices[],
): { readonly orders: readonly DatedOrder[]; readonly notes: readonly Note[] } {
  if (orders.every((order): order is DatedOrder => order.date !== null)) return { orders, notes: [] }
  const date = soleOf(prices.map((day) => day.date))
  if (date === undefined) throw inputError({ cause: 'review-needs-date' })
  return {
    orders: orders.map((order) => ({ ...order, date: order.date ?? date })),
    notes: [{ cause: 'assumed-date', date }],
  }
}
