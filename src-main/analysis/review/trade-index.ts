import { type BySide, bySide, type Side } from '#shared/market/order'
import { asPrice, type Price } from '#shared/market/price'
import { countUpTo } from '#shared/market/search'
import { earliest, latest, type Period, type Time } from '#shared/market/time'
import type { Certainty } from '#shared/protocol/order-review'
import { type Bar, type DayPrices, hasTrades, isDaily, isTickByTick } from '../../market-data/day-prices'
import { coverageOf } from './coverage'
import { MinimumTree } from './minimum-tree'
import type { TradingDay } from './trading-day'

export interface TradedRange {
  readonly low: Price
  readonly high: Price
  /** The most that can have traded. Infinity where the source has no volumes. */
  readonly volume: number
}

/** A buyer looks for the lowest price and a seller for the highest, so a seller's prices are kept negated. */
function signed(side: Side, price: number): number {
  return side === 'buy' ? price : -price
}

function priceOf(value: number): Price | null {
  return Number.isFinite(value) ? asPrice(Math.abs(value)) : null
}

/** Leaves out the open or close of a bar that may include an auction, because it may be the auction's price. */
function continuousPrices(bar: Bar, withOpening: boolean, withClosing: boolean): Price[] {
  return [bar.open, bar.high, bar.low, bar.close].filter(
    (price) => !(withOpening && price === bar.open) && !(withClosing && price === bar.close),
  )
}

export function isBeforeOpen(bar: Bar, { continuous, sessions }: TradingDay): boolean {
  return bar.auction ? bar.from < (sessions[0]?.to ?? continuous.from) : bar.to <= continuous.from
}

export function isAfterClose(bar: Bar, day: TradingDay, prices: DayPrices): boolean {
  if (bar.auction) return !isBeforeOpen(bar, day)
  // A tick marked as an automatic match is a continuous trade, even if its time is rounded up to the close.
  const marked = isTickByTick(prices) && !prices.untyped
  return !marked && day.auctions['closing-auction'] !== null && bar.from >= day.continuous.to
}

/** An index of one source's continuous trades in one security, for fast queries on any period. */
export class TradeIndex {
  readonly coverage: (period: Period) => Certainty
  readonly bars: readonly Bar[]
  private readonly starts: readonly Time[]
  private readonly ends: readonly Time[]
  private readonly volumes: Float64Array
  /** Per bar: `possible` has its best price, and `sure` has its best price that is certainly not from an auction. */
  private readonly possible: BySide<MinimumTree>
  private readonly sure: BySide<MinimumTree>

  constructor(
    readonly prices: DayPrices,
    day: TradingDay,
  ) {
    const { from: open, to: close } = day.continuous
    const bars = prices.bars.filter(
      (bar) => hasTrades(bar) && !isBeforeOpen(bar, day) && !isAfterClose(bar, day, prices),
    )
    this.coverage = coverageOf(prices, day)
    this.bars = bars
    this.starts = bars.map(({ from }) => latest(from, open))
    let end = open
    this.ends = bars.map(({ to }) => {
      end = latest(end, earliest(to, close))
      return end
    })
    this.volumes = new Float64Array(bars.length + 1)
    for (const [index, { volume }] of bars.entries())
      this.volumes[index + 1] = (this.volumes[index] ?? 0) + (volume ?? Number.POSITIVE_INFINITY)

    this.possible = bySide((side) => new MinimumTree(bars.map(({ low, high }) => (side === 'buy' ? low : -high))))
    const mayOpen = day.auctions['opening-auction'] !== null && !prices.bars.some((bar) => isBeforeOpen(bar, day))
    const mayClose = isDaily(prices) || day.auctions['closing-auction'] !== null
    const surely = (bar: Bar): Price[] =>
      continuousPrices(bar, mayOpen && bar.from <= open, mayClose && bar.to >= close)
    this.sure = isTickByTick(prices)
      ? this.possible
      : bySide(
          (side) => new MinimumTree(bars.map((bar) => Math.min(...surely(bar).map((price) => signed(side, price))))),
        )
  }

  /** The range of prices and the volume that may have traded in the period. Null if nothing traded. */
  range(period: Period): TradedRange | null {
    const [from, to] = this.overlapping(period)
    const [low, high] = [priceOf(this.possible.buy.minimum(from, to)), priceOf(this.possible.sell.minimum(from, to))]
    const volume = (this.volumes[to] ?? 0) - (this.volumes[from] ?? 0)
    return low === null || high === null
      ? null
      : { low, high, volume: Number.isNaN(volume) ? Number.POSITIVE_INFINITY : volume }
  }

  /** The best price for a side among the continuous trades of the bars that touch the period. */
  bestAround(period: Period, side: Side): Price | null {
    return priceOf(this.sure[side].minimum(...this.overlapping(period)))
  }

  /** The best price for a side that surely traded inside the period. */
  bestInside(period: Period, side: Side): Price | null {
    return priceOf(this.sure[side].minimum(...this.inside(period)))
  }

  /** The first bar wholly inside the period that surely traded beyond a limit, and its best price. */
  firstBeyond(period: Period, side: Side, limit: Price): (Period & { readonly price: Price }) | null {
    const index = this.sure[side].firstBelow(...this.inside(period), signed(side, limit))
    if (index === null) return null
    const [from, to, price] = [this.starts[index], this.ends[index], priceOf(this.sure[side].minimum(index, index + 1))]
    return from === undefined || to === undefined || price === null ? null : { from, to, price }
  }

  /** The latest bar that was over by then. */
  lastBefore(time: Time): Bar | undefined {
    return this.bars[countUpTo(this.ends.length, (index) => (this.ends[index] ?? time) <= time) - 1]
  }

  private overlapping({ from, to }: Period): [number, number] {
    const { starts, ends } = this
    return [
      countUpTo(ends.length, (at) => (ends[at] ?? 0) < from),
      countUpTo(starts.length, (at) => (starts[at] ?? 0) < to),
    ]
  }

  private inside({ from, to }: Period): [number, number] {
    const { starts, ends } = this
    return [
      countUpTo(starts.length, (at) => (starts[at] ?? 0) < from),
      countUpTo(ends.length, (at) => (ends[at] ?? 0) <= to),
    ]
  }
}
