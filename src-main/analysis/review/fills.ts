import { totalQty } from '#shared/market/order'
import { highest, lowest, MAX_PRICE, type Price } from '#shared/market/price'
import type { PriceSource } from '#shared/market/price-source'
import { after, earliest, MINUTE } from '#shared/market/time'
import { type Conflict, type MissingFact, STAGES, type Stage } from '#shared/protocol/order-review'
import { isDaily } from '../../market-data/day-prices'
import { auctionChance, type Chance, continuousChance, hullOf } from './fill-chances'
import type { MarketFinding, OrderCase } from './order-case'
import { CLOCK_SLACK, FILL_LAG } from './order-life'
import { averageOf, type RecordedTrade, tradesIn } from './recorded-trades'
import type { TradedRange } from './trade-index'

/** Allows for a broker that was slow to send an order, where the record does not say when it filled. */
const SENDING_TIME: number = MINUTE

export interface StageFill {
  readonly qty: number
  readonly price: string | null
  /** True if the fill can only come from this stage, and the source shows its price there. */
  readonly certain: boolean
  readonly source?: PriceSource
}

export interface FillCheck {
  readonly conflicts: readonly Conflict[]
  readonly byStage: Partial<Record<Stage, StageFill>>
  /** Set if some fill could not be checked. */
  readonly needs?: MissingFact
}

/** The highest limit that a buy ever had, or the lowest that a sell had. */
function loosestLimit({ order, life }: OrderCase): Price | null {
  const limits = [order.price, ...order.amendments.map(({ price }) => price ?? null)]
  return order.price === null || order.otherType !== undefined
    ? null
    : limits.reduce(life.side === 'buy' ? highest : lowest)
}

type Attribution =
  | { readonly conflict: Conflict }
  | { readonly needs: MissingFact }
  | { readonly chance: Chance; readonly certain: boolean }

function attribute(trade: RecordedTrade, orderCase: OrderCase, due: MarketFinding['due']): Attribution {
  const { order, life, market } = orderCase
  const { at, qty, written: price } = trade
  const limit = loosestLimit(orderCase)
  const allowed = life.side === 'buy' ? { low: 0, high: limit ?? MAX_PRICE } : { low: limit ?? 0, high: MAX_PRICE }
  const [low, high] = [Math.max(trade.low, allowed.low), Math.min(trade.high, allowed.high)]
  if (low > high && price !== null && limit !== null)
    return { conflict: { cause: 'beyond-limit', price, limit, certainty: 'certain' } }

  const when =
    at === null
      ? {
          from: life.possibly.from,
          to: earliest(life.possibly.to, due ? after(due.by, SENDING_TIME) : life.possibly.to),
        }
      : { from: after(at, -FILL_LAG), to: after(at, order.timeResolution + CLOCK_SLACK) }
  const chances = STAGES.flatMap(
    (stage) =>
      (stage === 'continuous'
        ? continuousChance(orderCase, when)
        : auctionChance(stage, orderCase, when, at !== null)) ?? [],
  )
  if (chances.length === 0 && at !== null) return { conflict: { cause: 'fill-untimely', at, certainty: 'certain' } }
  const holds = (range: TradedRange | null, from: number, to: number): boolean =>
    range !== null && range.low <= to && range.high >= from
  const reachable = chances.filter(({ range }) => holds(range, allowed.low, allowed.high))
  const matching = chances.filter(({ range }) => holds(range, low, high))
  const unseen = chances.filter(({ isWhole }) => !isWhole)
  const isConfirmed = matching.length > 0 || (trade.isAverage && holds(hullOf(reachable), low, high))
  // A fill with no time must be before the time it was due, which may itself be inferred.
  const certainty = at === null && due ? due.certainty : 'certain'
  if (!isConfirmed) {
    if (unseen[0]) return { needs: unseen[0].needs }
    const hull = hullOf(chances)
    return {
      conflict: { cause: 'price-not-traded', price, at, range: hull && { low: hull.low, high: hull.high }, certainty },
    }
  }
  if (unseen.length === 0 && qty > (hullOf(reachable)?.volume ?? 0))
    return { conflict: { cause: 'volume-not-traded', qty, at, certainty } }

  const candidates = new Set([...(trade.isAverage ? reachable : matching), ...unseen])
  const isExact = ({ stage }: Chance): boolean => {
    const auction = stage === 'continuous' ? null : market.auctions[stage]?.price
    return stage === 'continuous' || (typeof auction === 'number' && auction >= low && auction <= high)
  }
  const wasIn = ({ stage }: Chance): boolean => stage === 'continuous' || life.presenceIn(stage).was !== 'possibly'
  const chance = matching.find((each) => isExact(each) && wasIn(each)) ?? matching[0] ?? reachable.at(-1)
  if (!chance) return { needs: market.lacking }
  if (chance.likelyPrice !== undefined && !isExact(chance)) return { needs: chance.needs }
  const isCoarse = market.indexes.some(
    ({ prices }) => prices.source === chance.source && (isDaily(prices) || prices.untyped),
  )
  const isShown = chance.stage === 'continuous' || market.auctions[chance.stage]?.certain === true
  return {
    chance,
    certain:
      candidates.size === 1 && isShown && !isCoarse && price !== null && (at !== null || due?.certainty !== 'inferred'),
  }
}

/**
 * Checks each recorded fill against the market. `due` is the time by which the rules would have filled the whole order.
 */
export function checkFills(orderCase: OrderCase, due: MarketFinding['due']): FillCheck {
  if (!orderCase.order.outcome.filled) return { conflicts: [], byStage: {} }
  if (orderCase.order.outcome.fills.some(({ date }) => date))
    return { conflicts: [], byStage: {}, needs: 'earlier-fills' }
  const results = tradesIn(orderCase.order).map((trade) => ({ trade, ...attribute(trade, orderCase, due) }))
  const byStage: Partial<Record<Stage, StageFill>> = {}
  for (const stage of STAGES) {
    const own = results.flatMap((result) => ('chance' in result && result.chance.stage === stage ? result : []))
    const trades = own.map(({ trade }) => trade)
    if (own[0])
      byStage[stage] = {
        qty: totalQty(trades),
        price: averageOf(trades),
        certain: own.every(({ certain }) => certain),
        source: own[0].chance.source,
      }
  }
  return {
    conflicts: results.flatMap((result) => ('conflict' in result ? result.conflict : [])).slice(0, 1),
    byStage,
    needs: results.flatMap((result) => ('needs' in result ? result.needs : []))[0],
  }
}
