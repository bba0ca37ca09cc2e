import type { BrokerOrder } from '#shared/market/broker-record'
import type { IsoDate } from '#shared/market/date'
import type { Instrument } from '#shared/market/instrument'
import { asTime, DAY } from '#shared/market/time'
import type { OrderReview } from '#shared/protocol/order-review'
import type { ReviewedOrder, ReviewSummary } from '#shared/protocol/review'
import { type DayPrices, dayKey } from '../../market-data/day-prices'
import { MarketEvidence } from './market-evidence'
import type { OrderCase } from './order-case'
import { orderChart } from './order-chart'
import { OrderLife } from './order-life'
import { reviewOrder } from './review-order'

const MAX_NAMED: number = 3

export type DatedOrder = BrokerOrder & { readonly date: IsoDate }

function latestTimeIn({ sentAt, amendments, outcome }: BrokerOrder): number {
  const times = [...amendments, ...outcome.fills].map(({ at }) => at ?? 0)
  return times.reduce((last, time) => Math.max(last, time), Math.max(sentAt ?? 0, outcome.cancelledAt ?? 0))
}

/** Compares a broker's record with published prices. Nothing is simulated. */
export class Review {
  private readonly prices: Map<string, DayPrices[]> = new Map()
  private readonly markets: Map<string, MarketEvidence> = new Map()
  private readonly instruments: ReadonlyMap<string, Instrument>
  /** The latest date and time in the record. The record was exported at or after this time. */
  private readonly last: { date: string; time: number } = { date: '', time: 0 }

  constructor(
    readonly orders: readonly DatedOrder[],
    prices: readonly DayPrices[],
    instruments: readonly Instrument[] = [],
  ) {
    this.instruments = new Map(instruments.map((each) => [each.code, each]))
    for (const day of prices) {
      const key = dayKey(day.code, day.date)
      this.prices.set(key, [...(this.prices.get(key) ?? []), day])
    }
    for (const order of orders) {
      if (order.date > this.last.date) Object.assign(this.last, { date: order.date, time: 0 })
      if (order.date === this.last.date) this.last.time = Math.max(this.last.time, latestTimeIn(order))
    }
  }

  marketOf({ code, date }: DatedOrder): MarketEvidence {
    const key = dayKey(code, date)
    const known = this.markets.get(key)
    if (known) return known
    const market = new MarketEvidence(code, date, this.prices.get(key) ?? [], this.instruments.get(code))
    this.markets.set(key, market)
    return market
  }

  of(order: DatedOrder): OrderReview {
    return reviewOrder(this.caseOf(order))
  }

  /** The review with its chart. Charts are too slow to build for every order of a log. */
  inFull(order: DatedOrder): Omit<ReviewedOrder, 'log'> {
    const orderCase = this.caseOf(order)
    const review = reviewOrder(orderCase)
    return { review, chart: orderChart(review, orderCase) }
  }

  /** The securities and days that have orders and no usable prices. */
  unpriced(): ReviewSummary['unpriced'] {
    const lacking = new Map<MarketEvidence, DatedOrder>()
    for (const order of this.orders) {
      const market = this.marketOf(order)
      if (market.indexes.length === 0) lacking.set(market, order)
    }
    const first = [...lacking.values()].slice(0, MAX_NAMED).map(({ code, date }) => ({ code, date }))
    return { first, count: lacking.size }
  }

  private caseOf(order: DatedOrder): OrderCase {
    const market = this.marketOf(order)
    const recordEnd = asTime(order.date < this.last.date ? DAY : this.last.time)
    return { order, market, life: new OrderLife(order, market, recordEnd) }
  }
}
