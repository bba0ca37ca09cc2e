import type { Price } from './price'
import type { Ohlc } from './price-source'
import type { AuctionStage } from './review'
import { after, MINUTE, type Period, type Time } from './time'

export type MarkKind = 'received' | 'entry' | 'fill' | 'cancelled' | 'expired' | 'rejected'

/** An order's life on its day's prices. The terminal and the client report both draw it. */
export interface OrderChart {
  /** The parts of the day on the time axis, in whole minutes. Lunch is left out. */
  readonly spans: readonly Period[]
  /** At most one a minute, each at the start of its minute. */
  readonly candles: readonly (Ohlc & { readonly at: Time })[]
  /** Where there are only daily prices. */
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
  /** The price of fills whose time is not known. */
  readonly untimedFill: Price | null
}

export function minutesOf({ spans }: OrderChart): Time[] {
  return spans.flatMap(({ from, to }) =>
    Array.from({ length: (to - from) / MINUTE }, (_, n) => after(from, n * MINUTE)),
  )
}

/** How many of the axis's minutes come before `time`. A time that the axis leaves out goes to its nearest edge. */
export function minutesBefore({ spans }: OrderChart, time: Time): number {
  return spans.reduce((sum, { from, to }) => sum + Math.max(0, Math.min(time, to) - from) / MINUTE, 0)
}

/** Every price that is drawn. */
export function pricesIn({ candles, day, auctions, limits, marks, untimedFill }: OrderChart): Price[] {
  const ranges = [...candles, ...(day ? [day] : [])].flatMap(({ high, low }) => [high, low])
  return [...ranges, ...[...auctions, ...limits, ...marks].map(({ price }) => price), untimedFill].filter(
    (price) => price !== null,
  )
}
