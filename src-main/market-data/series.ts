import type { Auction } from '#shared/market/phase'
import { asPrice } from '#shared/market/price'
import { asTime, MINUTE, type Time } from '#shared/market/time'
import { type Candle, type History, INDICATIVE_SLICE, type IndicativePoint, type Tick } from '#shared/protocol/views'

function sliceOf(time: Time, length: number): Time {
  return asTime(time - (time % length))
}

function takeNewest<Point extends { readonly at: Time }>(points: Point[], since: Time): Point | undefined {
  return (points.at(-1)?.at ?? -1) >= since ? points.pop() : undefined
}

/** The chart data of one instrument. A late point is merged into the newest, because the chart needs rising times. */
export class Series implements History {
  constructor(
    readonly indicative: IndicativePoint[] = [],
    readonly candles: Candle[] = [],
  ) {}

  copy(): Series {
    return new Series([...this.indicative], [...this.candles])
  }

  addIndicative({ at: time, price, qty }: IndicativePoint): void {
    const at = sliceOf(time, INDICATIVE_SLICE)
    const replaced = takeNewest(this.indicative, at)
    this.indicative.push({ at: replaced?.at ?? at, price, qty })
  }

  /** All trades within one minute make one candle. */
  addTrade({ at: time, price, qty }: Pick<Tick, 'at' | 'price' | 'qty'>, auction: Auction | null): void {
    const at = sliceOf(time, MINUTE)
    const was = takeNewest(this.candles, at)
    this.candles.push({
      at: was?.at ?? at,
      open: was?.open ?? price,
      high: asPrice(Math.max(was?.high ?? price, price)),
      low: asPrice(Math.min(was?.low ?? price, price)),
      close: price,
      volume: (was?.volume ?? 0) + qty,
      auction: auction ?? was?.auction ?? null,
    })
  }
}
