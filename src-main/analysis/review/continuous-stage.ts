import { atOrBetter } from '#shared/market/order'
import { highest, lowest, type Price } from '#shared/market/price'
import type { MissingFact, PriceBasis } from '#shared/protocol/order-review'
import { isDaily, isTickByTick } from '../../market-data/day-prices'
import { restedThroughLastMinute } from './auction-stage'
import { isBeyond, type MarketFinding, type OrderCase, oneBetter } from './order-case'
import type { LimitPeriod } from './order-life'
import type { TradeIndex } from './trade-index'

type Priced = LimitPeriod & { readonly limit: Price }

/** If an order had several limits, the finding whose cause is first in this list is reported. */
const CAUSE_PRIORITY: readonly MarketFinding['cause'][] = [
  'traded-through',
  'timing-unknown',
  'no-evidence',
  'queued-at-price',
  'price-not-reached',
]

function basisOf({ prices }: TradeIndex): PriceBasis {
  return isDaily(prices) ? 'day-range' : 'trade'
}

/** With price priority, no trade can happen beyond the limit of an order that rests in the book. */
function tradedThrough(orderCase: OrderCase, { limit, surely }: Priced): MarketFinding | null {
  const { life, market } = orderCase
  const certainty = life.isAssumed ? 'inferred' : 'certain'
  const cause = 'traded-through'
  let unproven: MarketFinding | null = null
  for (const index of market.indexes) {
    const { source, untyped, bars } = index.prices
    const trade = index.firstBeyond(surely, life.side, limit)
    if (trade) {
      const [price, basis, at] = [trade.price, basisOf(index), isDaily(index.prices) ? null : trade.from]
      if (!untyped) return { cause, limit, source, price, basis, at, certainty, due: { by: trade.to, certainty } }
      unproven ??= { cause, limit, source, price, basis, at, certainty: 'inferred', needs: 'trade-types' }
    }
    const close = isDaily(index.prices) && !market.day.auctions['closing-auction'] ? bars[0]?.close : undefined
    if (close !== undefined && isBeyond(life.side, limit, close) && restedThroughLastMinute(orderCase, limit))
      return {
        cause,
        limit,
        source,
        price: close,
        basis: 'close',
        at: null,
        certainty,
        due: { by: market.day.continuous.to, certainty },
      }
  }
  return unproven
}

/** The missing fact that would show whether a trade beyond the limit happened while the order was in the book. */
function missingTimingFact(
  { order, life }: OrderCase,
  index: TradeIndex,
  { limit, surely, possibly }: Priced,
): MissingFact {
  if (life.missingEntryFact) return life.missingEntryFact
  if (isDaily(index.prices)) return 'intraday-prices'
  if (!life.isHeld && !isTickByTick(index.prices)) return 'ticks'
  const isAtEnd = index.firstBeyond({ from: surely.from, to: possibly.to }, life.side, limit) !== null
  return isAtEnd && order.outcome.cancelledAt !== null ? 'cancel-time' : 'time-sent'
}

function fillPriceOf(orderCase: OrderCase, { surely }: Priced): Price | undefined {
  const { life, market } = orderCase
  const prices = market.indexes.map((index) => (index.prices.untyped ? null : index.bestInside(surely, life.side)))
  const best = prices.reduce(life.side === 'buy' ? lowest : highest, null)
  return best === null ? undefined : oneBetter(orderCase, best)
}

function findingFor(orderCase: OrderCase, period: Priced): MarketFinding {
  const { life, market } = orderCase
  const { limit, recorded, possibly } = period
  const through = tradedThrough(orderCase, period)
  if (through) return through
  const { index, coverage } = market.covering(possibly) ?? {}
  if (!index || !coverage) return { cause: 'no-evidence', certainty: 'unknown', needs: market.lacking }

  const range = index.range(possibly)
  const possible = range && (life.side === 'buy' ? range.low : range.high)
  const likely = isDaily(index.prices) ? possible : index.bestAround(recorded, life.side)
  const { source } = index.prices
  const basis = basisOf(index)
  if (likely !== null && isBeyond(life.side, limit, likely)) {
    const later =
      life.end.missingFact && index.firstBeyond({ from: period.surely.from, to: recorded.to }, life.side, limit)
    const at = later && !isDaily(index.prices) ? later.from : null
    const needs = later ? life.end.missingFact : missingTimingFact(orderCase, index, period)
    return {
      limit,
      source,
      basis,
      cause: 'timing-unknown',
      price: later ? later.price : likely,
      at,
      certainty: 'unknown',
      needs,
    }
  }
  if (coverage === 'unknown') return { cause: 'no-evidence', certainty: 'unknown', needs: 'more-prices', source }
  const fillPrice = fillPriceOf(orderCase, period)
  if (likely === limit)
    return {
      limit,
      source,
      basis,
      fillPrice,
      cause: 'queued-at-price',
      price: limit,
      mayHaveEnded: life.end.missingFact !== undefined,
      certainty: 'inferred',
    }
  const isOutOfReach = possible === null || !atOrBetter(life.side, limit, possible)
  const certainty = isOutOfReach ? coverage : 'inferred'
  return {
    limit,
    source,
    basis,
    fillPrice,
    cause: 'price-not-reached',
    price: likely ?? (isOutOfReach ? possible : null),
    certainty,
  }
}

/** The exchange refuses a special limit order that cannot trade at once, so an accepted one has a fill. */
function specialLimit({ order, life, market }: OrderCase): MarketFinding {
  const cause = 'not-resting'
  if (order.outcome.filled) return { cause, certainty: 'certain' }
  const index = market.indexes.find(({ prices }) => !isDaily(prices))
  const last = index?.lastBefore(life.possibly.to)?.close
  const wasMarketable =
    last !== undefined &&
    order.price !== null &&
    isBeyond(life.side, order.price, oneBetter({ order, life, market }, last))
  return wasMarketable
    ? { cause, certainty: 'unknown', needs: 'reject-text', source: index?.prices.source }
    : { cause, certainty: 'inferred' }
}

function weight({ cause, certainty, due }: MarketFinding): number {
  return 4 * CAUSE_PRIORITY.indexOf(cause) + 2 * Number(!due) + Number(certainty === 'certain')
}

/** Compares continuous trading with an order that was, or may have been, resting in the book. */
export function continuousFinding(orderCase: OrderCase): MarketFinding {
  const { order, life, market } = orderCase
  if (order.type === 'special-limit') return specialLimit(orderCase)
  const periods = life.limits.filter(
    (each): each is Priced => each.limit !== null && market.day.tradingTimeIn(each.possibly) > 0,
  )
  const findings = periods.map((period) => findingFor(orderCase, period))
  // Among equal findings, take the earliest one where a fill was due, and otherwise the latest.
  const [mostRelevant] = [...findings.filter(({ due }) => due), ...findings.reverse()].sort(
    (a, b) => weight(a) - weight(b),
  )
  return mostRelevant ?? { cause: 'no-evidence', certainty: 'unknown', needs: 'order-type' }
}
