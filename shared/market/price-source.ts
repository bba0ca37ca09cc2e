import type { Price } from './price'

/** The kinds of published prices, most detailed first. */
export const PRICE_KINDS = ['capture', 'ticks', 'bars', 'daily', 'typed'] as const
export type PriceKind = (typeof PRICE_KINDS)[number]

/** Where prices came from. */
export interface PriceSource {
  /** The file's name. Typed prices have their code and date instead. */
  readonly name: string
  readonly kind: PriceKind
  /** A capture of this product's own simulator. */
  readonly simulated?: true
}

export interface Ohlc {
  readonly open: Price
  readonly high: Price
  readonly low: Price
  readonly close: Price
}
