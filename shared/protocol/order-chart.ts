import type { Side } from '../market/order'
import type { Price } from '../market/price'
import type { Ohlc } from '../market/price-source'
import { after, type Period, type Time } from '../market/time'
import type { AuctionStage } from './order-review'

export type MarkKind = 'received' | 'entry' | 'fill' | 'cancelled' | 'expired' | 'rejected'

/** A chart of one order against its day's prices. Both the terminal and the client report draw it. */
export interface OrderChart {
  readonly side: Side
  /** The parts of the day on the time axis, each in equal slots of `step` milliseconds. Lunch is left out. */
  readonly spans: readonly (Period & { readonly step: number })[]
  /** At most one a minute, each at the start of its minute. */
  readonly candles: readonly (Ohlc & { readonly at: Time })[]
  /** Set if there are only daily prices. */
  readonly day: Ohlc | null
  readonly auctions: readonly (Period & {
    readonly stage: AuctionStage
    readonly at: Time
    readonly price: Price | null
    readonly certain: boolean
  })[]
  /** Where it is not `sure`, the order may have ended already. */
  readonly limits: readonly (Period & { readonly price: Price; readonly sure: boolean })[]
  readonly marks: readonly { readonly kind: MarkKind; readonly at: Time; readonly price: Price }[]
  /** The price of fills whose time is not known, and the period in which they could have happened. */
  readonly untimedFill: (Period & { readonly price: Price }) | null
}

export function slotsOf({ spans }: OrderChart): Time[] {
  return spans.flatMap(({ from, to, step }) =>
    Array.from({ length: (to - from) / step }, (_, n) => after(from, n * step)),
  )
}

/** How many of the axis's slots come before `time`. A time that the axis leaves out goes to its nearest edge. */
export function slotsBefore({ spans }: OrderChart, time: Time): number {
  return spans.reduce((sum, { from, to, step }) => sum + Math.max(0, Math.min(time, to) - from) / step, 0)
}

export function markKindsIn({ marks }: OrderChart): MarkKind[] {
  return [...new Set(marks.map(({ kind }) => kind))]
}

/** Every price that is drawn. */
export function pricesIn({ candles, day, auctions, limits, marks, untimedFill }: OrderChart): Price[] {
  const ranges = [...candles, ...(day ? [day] : [])].flatMap(({ high, low }) => [high, low])
  return [
    ...ranges,
    ...[...auctions, ...limits, ...marks].map(({ price }) => price),
    untimedFill?.price ?? null,
  ].filter((price) => price !== null)
}

export type LegendKey = 'limit' | 'maybeEnded' | 'untimedFill' | 'auction' | 'likelyAuction' | 'dayRange'

/** The kinds of line that are drawn. */
export function legendOf({ limits, auctions, day, untimedFill }: OrderChart): LegendKey[] {
  const keys: (LegendKey | false)[] = [
    ...limits.map(({ sure }) => (sure ? 'limit' : 'maybeEnded')),
    untimedFill !== null && 'untimedFill',
    ...auctions.map(({ price, certain }) => price !== null && (certain ? 'auction' : 'likelyAuction')),
    day !== null && 'dayRange',
  ]
  return [...new Set(keys)].filter((key) => key !== false)
}
