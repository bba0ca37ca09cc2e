import { highest, lowest, type Price } from '#shared/market/price'
import type { PriceSource } from '#shared/market/price-source'
import { earliest, latest, type Period } from '#shared/market/time'
import type { AuctionStage, MissingFact, Stage } from '#shared/protocol/order-review'
import type { OrderCase } from './order-case'
import type { TradedRange } from './trade-index'

/** What traded in one stage during the time in which a fill could have happened. */
export interface Chance {
  readonly stage: Stage
  readonly range: TradedRange | null
  /** True if the evidence covers every trade of that time. */
  readonly isWhole: boolean
  /** An auction's likeliest price, where its `range` is only a bound. */
  readonly likelyPrice?: Price
  readonly source?: PriceSource
  readonly needs: MissingFact
}

export function auctionChance(
  stage: AuctionStage,
  { life, market }: OrderCase,
  when: Period,
  isTimed: boolean,
): Chance | null {
  const [times, match] = [market.day.auctions[stage], market.matchTime(stage)]
  if (!times || !match || life.presenceIn(stage).was === 'not') return null
  // Brokers stamp an auction's fills at the match, or at some round time near it.
  const { continuous } = market.day
  const stamped =
    stage === 'opening-auction' ? { from: times.match.from, to: continuous.from } : { from: continuous.to, to: when.to }
  if (when.to < (isTimed ? stamped.from : match.from) || when.from > stamped.to) return null
  const evidence = market.auctions[stage]
  if (!evidence)
    return { stage, range: null, isWhole: false, needs: market.indexes.length > 0 ? 'auction-result' : market.lacking }
  const { price, bounds, certain, volume, source } = evidence
  const range = price === null ? null : { low: bounds?.lower ?? price, high: bounds?.upper ?? price, volume }
  const likelyPrice = price !== null && range && range.low < range.high ? price : undefined
  return { stage, range, likelyPrice, isWhole: certain || bounds !== null, source, needs: 'auction-result' }
}

export function continuousChance({ order, life, market }: OrderCase, when: Period): Chance | null {
  const period = { from: latest(when.from, life.possibly.from), to: earliest(when.to, life.possibly.to) }
  if ((order.type === 'at-auction' && !life.missedItsAuction) || market.day.tradingTimeIn(period) === 0) return null
  const { index, coverage } = market.covering(period) ?? {}
  const range = index?.range(period) ?? null
  return {
    stage: 'continuous',
    range,
    isWhole: coverage === 'certain',
    source: index?.prices.source,
    needs: market.lacking,
  }
}

export function hullOf(chances: readonly Chance[]): TradedRange | null {
  const ranges = chances.flatMap(({ range }) => range ?? [])
  const [low, high] = [
    ranges.map((each) => each.low).reduce(lowest, null),
    ranges.map((each) => each.high).reduce(highest, null),
  ]
  return low === null || high === null
    ? null
    : { low, high, volume: ranges.reduce((sum, { volume }) => sum + volume, 0) }
}
