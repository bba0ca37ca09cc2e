import type { BrokerOrder } from '#shared/market/broker-record'
import { atOrBetter, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { Time } from '#shared/market/time'
import type { Finding } from '#shared/protocol/order-review'
import { spreadsOf } from '#shared/rules/reference-data'
import type { MarketEvidence } from './market-evidence'
import type { OrderLife } from './order-life'

/** One order, with its time in the book and the market evidence for its day. */
export interface OrderCase {
  readonly order: BrokerOrder
  readonly life: OrderLife
  readonly market: MarketEvidence
}

/** What the market did in one stage, without regard to the recorded fills. */
export type MarketFinding = Finding & {
  /** The rules would have filled the order in full by then. */
  readonly due?: { readonly by: Time; readonly certainty: 'certain' | 'inferred'; readonly byAuctionSize?: boolean }
}

/** True if `price` is strictly better than the order's limit. */
export function isBeyond(side: Side, limit: Price, price: Price): boolean {
  return limit !== price && atOrBetter(side, limit, price)
}

/** One spread above `price` for a buy, or one below for a sell: the nearest limit that has priority over `price`. */
export function oneBetter({ life, market }: OrderCase, price: Price): Price {
  return spreadsOf(market.day.terms).step(price, life.side === 'buy' ? 1 : -1)
}
