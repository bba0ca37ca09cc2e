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

/** An order that was ahead of this one in the queue. */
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
  /** True if the orders all belong to one other client, so `qty` would reveal that client's size. */
  readonly identifying: boolean
}

/** All the orders that were ahead of this one. */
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
  /** True if one side of the match had only one other client, so `matched` would reveal that client's size. */
  readonly identifying: boolean
}

/**
 * An auction or a period of continuous trading that left part of the order unfilled, or a failure to enter the book.
 */
export type Miss =
  (Chance & AuctionShare) | (Chance & { readonly in: 'continuous' }) | (Chance & { readonly in: 'arrival' })

/** The smallest changes that would have filled the order in full. Each is verified by replaying the day. */
export interface Remedies {
  /** Which command would have to change: the order's entry, or the last amendment that lost queue priority. */
  readonly of: 'order' | 'amendment'
  /** `spreads` is negative if the price is lower. */
  readonly price: { readonly price: Price; readonly spreads: number } | null
  /** The order would have filled if it had joined the queue before this time. */
  readonly before: Time | null
  /** `before` is a change of phase. Otherwise it is the time of another client's order. */
  readonly beforePhase: boolean
  /** The order was too early, and would have filled if sent at this time. */
  readonly from: Time | null
}

export type Caveat = 'what-if' | 'drawn-instant'

/** What happened to an order, and why. */
export interface Explanation {
  readonly date: IsoDate
  /** When the recording ends. */
  readonly until: Time
  readonly entry: NewOrder | CarriedOrder
  readonly enteredAt: Time
  /** Its index among all the day's orders. */
  readonly serial: number
  /** Missing if the order's code is not listed. */
  readonly terms?: ReferenceData
  readonly outcome: {
    readonly status: OrderStatus
    readonly filled: number
    readonly qty: number
    readonly expired: boolean
  }
  /** Warnings for the reader: the day is a what-if, or the result depends on a random time that the simulator chose. */
  readonly caveats: readonly Caveat[]
  /** The random times that `drawn-instant` refers to. */
  readonly drawn?: readonly Time[]
  /** Set if a what-if applies the rules of another date than `date`. */
  readonly rulesOf?: IsoDate
  /** Set if the day is a replayed log. The whole explanation is then a simulation, not the broker's record. */
  readonly log?: LogCheck
  /** The order's events, each with its journal position. Fills with the same time and price are merged. */
  readonly story: readonly (StoryEvent & { readonly position: number })[]
  /**
   * Remedies are null if this release's engine does not reproduce the recorded day, because they could not be verified.
   */
  readonly misses: readonly (Miss & { readonly remedies: Remedies | null })[]
}
