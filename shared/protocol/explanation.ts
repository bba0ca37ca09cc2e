import type { CarriedOrder, NewOrder } from '../market/commands'
import type { IsoDate } from '../market/date'
import type { MarketEvent } from '../market/events'
import type { OrderStatus, Side } from '../market/order'
import type { Auction } from '../market/phase'
import type { Price } from '../market/price'
import type { LogCheck } from '../market/record-check'
import type { Time } from '../market/time'
import type { ReferenceData } from '../rules/reference-data'

/** The events that are about one order. */
export type StoryEvent = Extract<
  MarketEvent,
  { event: 'accepted' | 'amended' | 'activated' | 'converted' | 'trade' | 'cancelled' | 'refused' }
>

export const PRIORITIES = ['at-auction', 'better-price', 'earlier'] as const
export type Priority = (typeof PRIORITIES)[number]

/** An order that stood before this one in the queue. */
export interface OrderAhead {
  readonly id: string
  readonly broker: string
  readonly queuedAt: Time
  readonly price: Price | null
  readonly qty: number
  readonly priority: Priority
}

interface Orders {
  readonly orders: number
  readonly qty: number
  /** One other client is behind them, so `qty` gives that client's size away. */
  readonly identifying: boolean
}

/** All that stood before it. */
export interface Ahead extends Orders {
  readonly groups: readonly (Orders & { readonly priority: Priority })[]
  /** Those directly ahead of it, in matching order. */
  readonly nearest: readonly OrderAhead[]
}

export interface Chance {
  readonly at: Time
  readonly side: Side
  /** The order's own price then. */
  readonly limit: Price | null
  /** Where the auction matched, or the trade that came nearest the order. Null if there was none. */
  readonly price: Price | null
  /** Whether the order's price allowed a trade there. */
  readonly reached: boolean
  readonly ahead: Ahead
}

export interface AuctionShare {
  readonly in: Auction
  readonly matched: number
  readonly wanted: number
  readonly got: number
  /** One side of the match had just one other client, so `matched` gives that client's size away. */
  readonly identifying: boolean
}

/** An auction or a spell of continuous trading that left some of the order unfilled, or its failure to join the book. */
export type Miss =
  (Chance & AuctionShare) | (Chance & { readonly in: 'continuous' }) | (Chance & { readonly in: 'arrival' })

/** The least that would have filled it in full, each found and proved by replaying the day. */
export interface Remedies {
  /** What would have had to differ: the order as entered, or the amendment that last moved it in the queue. */
  readonly of: 'order' | 'amendment'
  /** `spreads` is negative if the price is lower. */
  readonly price: { readonly price: Price; readonly spreads: number } | null
  /** It had to take its place in the queue before this. */
  readonly before: Time | null
  /** `before` is a change of phase. Otherwise it is the time of another client's order. */
  readonly beforePhase: boolean
  /** It came too soon, and had to wait until this. */
  readonly from: Time | null
}

export type Caveat = 'what-if' | 'drawn-instant'

/** What became of an order, and why. */
export interface Explanation {
  readonly date: IsoDate
  /** When the record stops. */
  readonly until: Time
  readonly entry: NewOrder | CarriedOrder
  readonly enteredAt: Time
  /** Its place among all the day's orders. */
  readonly serial: number
  /** Missing if the order names nothing that is listed. */
  readonly terms?: ReferenceData
  readonly outcome: {
    readonly status: OrderStatus
    readonly filled: number
    readonly qty: number
    readonly expired: boolean
  }
  /** What its reader must know: that it is of a what-if, or that it turns on an instant that nobody gave. */
  readonly caveats: readonly Caveat[]
  /** The instants that `drawn-instant` is about. */
  readonly drawn?: readonly Time[]
  /** Set if a what-if applies the rules of another date than `date`. */
  readonly rulesOf?: IsoDate
  /** Set if the day is a replayed log. All that is told here is then simulated, and is not the record. */
  readonly log?: LogCheck
  /** Each with its position in the day. Fills of one instant and price are told as one. */
  readonly story: readonly (StoryEvent & { readonly position: number })[]
  /** Remedies are null if this release's engine does not give the recorded day, and so can prove nothing about it. */
  readonly misses: readonly (Miss & { readonly remedies: Remedies | null })[]
}
