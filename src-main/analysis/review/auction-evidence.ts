import { asPrice, type Band, type Price } from '#shared/market/price'
import type { PriceSource } from '#shared/market/price-source'
import { after, MINUTE, type Period } from '#shared/market/time'
import type { AuctionStage } from '#shared/protocol/order-review'
import { type Bar, type DayPrices, hasTrades, isDaily, isTickByTick } from '../../market-data/day-prices'
import { isAfterClose, isBeforeOpen, type TradeIndex } from './trade-index'
import type { AuctionTimes, TradingDay } from './trading-day'

/** What one source shows of one auction. */
export interface AuctionEvidence {
  readonly source: PriceSource
  /** The most likely auction price. Null if the auction seems not to have matched. */
  readonly price: Price | null
  readonly certain: boolean
  /** If the auction matched, its price is certainly inside this range. */
  readonly bounds: Band | null
  /** The upper bound of the matched volume. */
  readonly volume: number
  /** The estimated matched volume. Zero if the source gives no way to estimate it. */
  readonly likelyVolume: number
  /** When it matched, where the source says. */
  readonly at?: Period
}

/** A last bar with this many times the median volume is taken to include an auction. */
const AUCTION_SPIKE: number = 3
/** If a stock trades in less than this share of the day, such a spike may be one large trade instead. */
const ACTIVE_SHARE: number = 0.5

function only(price: Price): Band {
  return { lower: price, upper: price }
}

function mostVolume(bars: readonly Bar[]): number {
  return bars.reduce((sum, { volume }) => sum + (volume ?? Number.POSITIVE_INFINITY), 0)
}

function noMatch({ source }: DayPrices, certain: boolean): AuctionEvidence {
  return { source, price: null, certain, bounds: null, volume: certain ? 0 : Number.POSITIVE_INFINITY, likelyVolume: 0 }
}

/** Evidence from rows that cover only the auction. Several prices mean that the rows include other trades. */
function fromOwnRows(prices: DayPrices, bars: readonly Bar[], { match }: AuctionTimes): AuctionEvidence | null {
  const largest = bars.reduce<Bar | undefined>(
    (most, bar) => (most && (most.volume ?? 0) > (bar.volume ?? 0) ? most : bar),
    undefined,
  )
  if (!largest) return null
  const lower = asPrice(bars.reduce<number>((least, { low }) => Math.min(least, low), largest.low))
  const upper = asPrice(bars.reduce<number>((most, { high }) => Math.max(most, high), largest.high))
  const [certain, volume] = [lower === upper && !prices.untyped, mostVolume(bars)]
  const isTimed = isTickByTick(prices) && largest.from >= match.from && largest.from < match.to
  return {
    source: prices.source,
    price: largest.close,
    certain,
    bounds: { lower, upper },
    volume,
    likelyVolume: Number.isFinite(volume) ? volume : 0,
    at: isTimed ? largest : undefined,
  }
}

/** Evidence when no row covers the auction. A file may omit it, so only a capture proves that it did not match. */
function fromMissingRows(index: TradeIndex, { match }: AuctionTimes, nearby: Period): AuctionEvidence | null {
  const { complete } = index.prices
  if (complete) return complete.from <= match.from && complete.to >= match.to ? noMatch(index.prices, true) : null
  return index.coverage(nearby) === 'unknown' ? null : noMatch(index.prices, false)
}

function opening(index: TradeIndex, day: TradingDay, times: AuctionTimes): AuctionEvidence | null {
  const { prices } = index
  const [first] = index.bars
  const own = prices.bars.filter((bar) => isBeforeOpen(bar, day))
  if (own.length > 0) return fromOwnRows(prices, own.filter(hasTrades), times) ?? noMatch(prices, true)
  const { from: open } = day.continuous
  if (isTickByTick(prices) || !first || first.from > open)
    return fromMissingRows(index, times, { from: open, to: after(open, 1) })
  // The first price may be the auction's or the first continuous trade's.
  const bounds = isDaily(prices) ? { lower: first.low, upper: first.high } : null
  const volume = bounds ? mostVolume([first]) : Number.POSITIVE_INFINITY
  return { source: prices.source, price: first.open, certain: false, bounds, volume, likelyVolume: 0 }
}

function spikeOf(last: Bar, bars: readonly Bar[], day: TradingDay): number {
  const active = bars.reduce((sum, bar) => sum + day.tradingTimeIn(bar), 0)
  if (active < ACTIVE_SHARE * day.tradingTimeIn(day.continuous)) return 0
  const volumes = bars.map(({ volume }) => volume ?? 0).sort((a, b) => a - b)
  const [usual, volume] = [volumes[Math.floor(volumes.length / 2)] ?? 0, last.volume ?? 0]
  return volume >= AUCTION_SPIKE * usual ? volume - usual : 0
}

function closing(index: TradeIndex, day: TradingDay, times: AuctionTimes): AuctionEvidence | null {
  const { prices } = index
  const { to: close } = day.continuous
  const own = fromOwnRows(
    prices,
    prices.bars.filter((bar) => hasTrades(bar) && isAfterClose(bar, day, prices)),
    times,
  )
  if (own) return own
  const last = prices.bars.findLast(({ from }) => from < close)
  if (isTickByTick(prices) || !last || last.to < close)
    return fromMissingRows(index, times, { from: after(close, -MINUTE), to: close })
  if (!isDaily(prices) && !prices.endStamped) return null
  if (!hasTrades(last)) return noMatch(prices, true)
  // If the auction matched, its price is the last.
  const likelyVolume = isDaily(prices) ? 0 : spikeOf(last, index.bars, day)
  const { source } = prices
  return {
    source,
    price: last.close,
    certain: false,
    bounds: only(last.close),
    volume: mostVolume([last]),
    likelyVolume,
  }
}

function weight({ certain, bounds, source }: AuctionEvidence, stage: AuctionStage): number {
  // The official close is better evidence than a vendor's last bar.
  const official = stage === 'closing-auction' && (source.kind === 'daily' || source.kind === 'typed')
  return certain ? 3 : bounds ? 1 + Number(official) : 0
}

/** The best evidence from any source. Null if no source has any. */
export function auctionEvidence(
  stage: AuctionStage,
  indexes: readonly TradeIndex[],
  day: TradingDay,
): AuctionEvidence | null {
  const times = day.auctions[stage]
  const shown = indexes.flatMap(
    (index) => (times && (stage === 'opening-auction' ? opening : closing)(index, day, times)) ?? [],
  )
  const [best] = shown.sort((a, b) => weight(b, stage) - weight(a, stage))
  if (!best || best.certain) return best ?? null
  const agreeing = shown.filter(({ price }) => price === best.price)
  return { ...best, likelyVolume: Math.max(...agreeing.map(({ likelyVolume }) => likelyVolume)) }
}
