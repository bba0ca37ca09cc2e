import Decimal from 'decimal.js'
import type { BrokerOrder } from '#shared/market/broker-record'
import { totalQty } from '#shared/market/order'
import { asPrice, formatPrice, highest, lowest, MAX_PRICE, PRICE_SCALE, type Price } from '#shared/market/price'
import type { PriceSource } from '#shared/market/price-source'
import { type AuctionStage, type Conflict, type MissingFact, STAGES, type Stage } from '#shared/market/review'
import { after, earliest, latest, MINUTE, type Period, type Time } from '#shared/market/time'
import { isDaily } from '../../market-data/day-prices'
import type { MarketFinding, OrderCase } from './order-case'
import { CLOCK_SLACK, FILL_LAG } from './order-life'
import type { TradedRange } from './trade-index'

/** Allows for a broker that was slow to send an order, where the record does not say when it filled. */
const SENDING_TIME: number = MINUTE

/** A fill or an average in the record, with the prices that it can stand for. */
interface RecordedTrade {
  readonly at: Time | null
  readonly qty: number
  readonly written: string | null
  readonly low: number
  readonly high: number
  readonly isAverage: boolean
}

/** What one stage offered while a fill can have happened. */
interface Chance {
  readonly stage: Stage
  readonly range: TradedRange | null
  /** Nothing else can have traded. */
  readonly isWhole: boolean
  readonly source?: PriceSource
  readonly needs: MissingFact
}

export interface StageFill {
  readonly qty: number
  readonly price: string | null
  /** No other stage can have given it, and the source shows its price there. */
  readonly certain: boolean
  readonly source?: PriceSource
}

export interface FillCheck {
  readonly conflicts: readonly Conflict[]
  readonly byStage: Partial<Record<Stage, StageFill>>
  /** Set if some fill could not be checked. */
  readonly needs?: MissingFact
}

/** An average may be rounded or cut at its last decimal, and a spreadsheet drops final zeros. */
function averageTrade(written: string | null, qty: number, at: Time | null): RecordedTrade {
  if (written === null) return { at, qty, written, low: 0, high: MAX_PRICE, isAverage: true }
  const average = new Decimal(written)
  const unit = Math.max(1, PRICE_SCALE / 10 ** Math.max(2, written.split('.')[1]?.length ?? 0))
  const thousandths = average.times(PRICE_SCALE)
  const [low, high] = [thousandths.floor().toNumber() - unit + 1, thousandths.ceil().toNumber() + unit - 1]
  return { at, qty, written: average.toFixed(Math.max(2, average.decimalPlaces())), low, high, isAverage: true }
}

function tradesIn({ outcome: { fills, filled, averagePrice }, fillOnly }: BrokerOrder): RecordedTrade[] {
  const [only] = fills
  const isListed = totalQty(fills) === filled
  if (isListed && fills.every(({ price }) => price !== null)) {
    return fills.map(({ at, qty, price }) => {
      const exact = price ?? asPrice(0)
      // A statement may give an order's fills as one row.
      return { at, qty, written: formatPrice(exact), low: exact, high: exact, isAverage: fillOnly }
    })
  }
  return [averageTrade(averagePrice, filled ?? 0, isListed && fills.length === 1 ? (only?.at ?? null) : null)]
}

function auctionChance(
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
  return { stage, range, isWhole: certain || bounds !== null, source, needs: 'auction-result' }
}

function continuousChance({ order, life, market }: OrderCase, when: Period): Chance | null {
  const period = { from: latest(when.from, life.possibly.from), to: earliest(when.to, life.possibly.to) }
  if (order.type === 'at-auction' || market.day.tradingTimeIn(period) === 0) return null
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

function hullOf(chances: readonly Chance[]): TradedRange | null {
  const ranges = chances.flatMap(({ range }) => range ?? [])
  const [low, high] = [
    ranges.map((each) => each.low).reduce(lowest, null),
    ranges.map((each) => each.high).reduce(highest, null),
  ]
  return low === null || high === null
    ? null
    : { low, high, volume: ranges.reduce((sum, { volume }) => sum + volume, 0) }
}

/** The most that the order ever offered, or the least that it asked. */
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
  const holds = (range: TradedRange | null, from: number, to: number): boolean =>
    range !== null && range.low <= to && range.high >= from
  const reachable = chances.filter(({ range }) => holds(range, allowed.low, allowed.high))
  const matching = chances.filter(({ range }) => holds(range, low, high))
  const unseen = chances.filter(({ isWhole }) => !isWhole)
  const isBorneOut = matching.length > 0 || (trade.isAverage && holds(hullOf(reachable), low, high))
  // A fill with no time is bounded by when it was due, and that may itself be inferred.
  const certainty = at === null && due ? due.certainty : 'certain'
  if (!isBorneOut) {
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

function averageOf(trades: readonly RecordedTrade[]): string | null {
  if (trades.length === 1) return trades[0]?.written ?? null
  const paid = trades.reduce((sum, { low, qty }) => sum.plus(new Decimal(low).times(qty)), new Decimal(0))
  return formatPrice(asPrice(paid.div(totalQty(trades)).round().toNumber()))
}

/** Sets each recorded fill beside the market. `due` is when the rules would have had the order filled in full. */
export function checkFills(orderCase: OrderCase, due: MarketFinding['due']): FillCheck {
  if (!orderCase.order.outcome.filled) return { conflicts: [], byStage: {} }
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
