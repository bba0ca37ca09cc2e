import type { BrokerOrder } from '#shared/market/broker-record'
import { atOrBetter, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { Time } from '#shared/market/time'
import type { Finding } from '#shared/protocol/order-review'
import { spreadsOf } from '#shared/rules/reference-data'
import type { MarketEvidence } from './market-evidence'
import type { OrderLife } from './order-life'

/** One order with all that is known around it. */
export interface OrderCase {
  readonly order: BrokerOrder
  readonly life: OrderLife
  readonly market: MarketEvidence
}

/** What the market did in one stage, whatever the record says of fills. */
export type MarketFinding = Finding & {
  /** The rules would have filled the order in full by then. */
  readonly due?: { readonly by: Time; readonly certainty: 'certain' | 'inferred'; readonly byAuctionSize?: boolean }
}

/** Whether a trade at `price` is better than an order's limit asks. */
export function isBeyond(side: Side, limit: Price, price: Price): boolean {
  return limit !== price && atOrBetter(side, limit, price)
}

/** One spread more than `price` for a buyer, and one less for a seller: the first limit that trades before it. */
export function oneBetter({ life, market }: OrderCase, price: Price): Price {
  return spreadsOf(market.day.terms).step(price, life.side === 'buy' ? 1 : -1)
}
