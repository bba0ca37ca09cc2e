import type { IsoDate } from '#shared/market/date'
import type { Instrument } from '#shared/market/instrument'
import type { Price } from '#shared/market/price'
import type { Ohlc, PriceSource } from '#shared/market/price-source'
import type { Period } from '#shared/market/time'

/** The trades of one period. A tick is a bar with one price, whose length is the resolution of its timestamp. */
export interface Bar extends Ohlc, Period {
  /** Zero for a bar that only fills a gap. Null where the source gives none. */
  readonly volume: number | null
  /** A tick that its source marks as an auction's. */
  readonly auction?: true
}

/** What one source says of one security on one day. */
export interface DayPrices {
  readonly source: PriceSource
  readonly code: string
  readonly date: IsoDate
  readonly previousClose: Price | null
  /** In time order, with on-book trades only. Daily prices are one bar. */
  readonly bars: readonly Bar[]
  /** True if the prices are adjusted for dividends or splits, so they are not real trade prices. */
  readonly adjusted?: boolean
  /** True if the ticks have no trade type, so on-book and off-book trades cannot be separated. */
  readonly untyped?: boolean
  /** True if ticks of an unknown type were left out. They may have been on-book trades. */
  readonly incomplete?: boolean
  /** True if each bar's timestamp is its end. The last bar then includes the closing auction. */
  readonly endStamped?: boolean
  /** A capture has every trade of this period. Other sources do not say what they cover. */
  readonly complete?: Period
  /** The closing reference price and the security's definition, which only a capture has. */
  readonly reference?: Price | null
  readonly instrument?: Instrument
}

export function hasTrades({ volume }: Bar): boolean {
  return volume !== 0
}

export function isDaily({ source }: DayPrices): boolean {
  return source.kind === 'daily' || source.kind === 'typed'
}

export function isTickByTick({ source }: DayPrices): boolean {
  return source.kind === 'ticks' || source.kind === 'capture'
}

export function tickAt(period: Period, price: Price, volume: number | null, auction: boolean): Bar {
  const tick = { from: period.from, to: period.to, open: price, high: price, low: price, close: price, volume }
  return auction ? { ...tick, auction } : tick
}

/** Names one security's day in a map. */
export function dayKey(code: string, date: IsoDate): string {
  return `${date} ${code}`
}
