import type { MarketEvent } from './events'
import type { Side } from './order'
import type { Auction } from './phase'
import type { Price } from './price'
import type { Time } from './time'

/** The events that are about one order. */
export type StoryEvent = Extract<
  MarketEvent,
  { event: 'accepted' | 'amended' | 'activated' | 'converted' | 'trade' | 'cancelled' | 'refused' }
>

export type Priority = 'at-auction' | 'better-price' | 'earlier'

/** An order that stood before this one in the queue. */
export interface Rival {
  readonly id: string
  readonly broker: string
  readonly queuedAt: Time
  readonly price: Price | null
  readonly qty: number
  readonly priority: Priority
}

interface Chance {
  readonly at: Time
  readonly side: Side
  /** The order's own price then. */
  readonly limit: Price | null
  /** Where the auction matched, or the trade that came nearest the order. Null if there was none. */
  readonly price: Price | null
  /** Whether the order's price allowed a trade there. */
  readonly reached: boolean
  readonly ahead: readonly Rival[]
}

/** An auction, or a spell of continuous trading, that left some of the order unfilled. */
export type Miss =
  | (Chance & { readonly in: Auction; readonly matched: number; readonly wanted: number; readonly got: number })
  | (Chance & { readonly in: 'continuous' })

/** The least that would have filled it in full, each found and proved by replaying the day. */
export interface Remedies {
  /** What would have had to differ: the order as entered, or the amendment that last moved it in the queue. */
  readonly of: 'order' | 'amendment'
  readonly price: { readonly price: Price; readonly spreads: number } | null
  /** It had to take its place in the queue before this. */
  readonly before: Time | null
}
