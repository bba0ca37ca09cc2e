import type { Auction } from '#shared/market/phase'
import { asPrice } from '#shared/market/price'
import { asTime, MINUTE, type Time } from '#shared/market/time'
import { type Candle, type History, INDICATIVE_SLICE, type IndicativePoint, type Tick } from '#shared/protocol/views'

function sliceOf(time: Time, length: number): Time {
  return asTime(time - (time % length))
}

/** What one instrument's charts draw. A point that comes late joins the newest, since a chart cannot go back. */
export class Series implements History {
  constructor(
    readonly indicative: IndicativePoint[] = [],
    readonly candles: Candle[] = [],
  ) {}

  copy(): Series {
    return new Series([...this.indicative], [...this.candles])
  }

  addIndicative(point: IndicativePoint): void {
    const at = sliceOf(point.at, INDICATIVE_SLICE)
    const replaced = (this.indicative.at(-1)?.at ?? -1) >= at ? this.indicative.pop() : undefined
    this.indicative.push({ ...point, at: replaced?.at ?? at })
  }

  /** However many trades fall in a minute, or in one millisecond, they make one candle. */
  addTrade({ at: time, price, qty }: Pick<Tick, 'at' | 'price' | 'qty'>, auction: Auction | null): void {
    const at = sliceOf(time, MINUTE)
    const fresh: Candle = { at, open: price, high: price, low: price, close: price, volume: 0, auction: null }
    const candle = ((this.candles.at(-1)?.at ?? -1) >= at && this.candles.pop()) || fresh
    this.candles.push({
      ...candle,
      high: asPrice(Math.max(candle.high, price)),
      low: asPrice(Math.min(candle.low, price)),
      close: price,
      volume: candle.volume + qty,
      auction: auction ?? candle.auction,
    })
  }
}
