import type { Cancellation } from '../market/cancellation'
import type { Command, NewOrder } from '../market/commands'
import type { IsoDate } from '../market/date'
import type { MarketEvent } from '../market/events'
import type { OrderSide, OrderStatus, OrderType } from '../market/order'
import type { Price } from '../market/price'
import type { Refusal } from '../market/refusal'
import type { Time } from '../market/time'
import type { Hours } from '../rules/hours'
import type { Note } from './note'
import type { WhatIf } from './requests'

export interface JournalSummary {
  readonly name: string
  /** By the wall's clock, in ISO form. */
  readonly started: string
  readonly date: IsoDate
  readonly title: string | null
  /** Null where the journal's end does not say. */
  readonly until: Time | null
  /** How many actions a person took. */
  readonly dealt: number | null
  readonly state: 'running' | 'interrupted' | 'closed'
}

export interface JournalList {
  readonly folder: string
  readonly journals: readonly JournalSummary[]
}

/** Refusals that fall close together share one mark, which leads to the first. */
export interface Mark {
  readonly kind: 'refusal' | 'cooling-off'
  readonly at: Time
  readonly until: Time
  readonly position: number
  readonly code: string | null
  readonly count: number
}

export interface Timeline {
  readonly from: Time
  readonly to: Time
  readonly entries: number
  /** As they stood at the end, by `timetableKey`. */
  readonly hours: Readonly<Record<string, Hours>>
  readonly marks: readonly Mark[]
}

/** The entry that a replay has just played. */
export interface Moment {
  readonly at: Time
  readonly command: Command | null
  /** The instrument that the command concerns. */
  readonly code: string | null
  readonly held: NewOrder | null
  /** The one that says most. */
  readonly event: MarketEvent | null
  readonly trades: number
  /** In a capture: the message, as it decodes. */
  readonly message?: string
}

export interface OrderOutcome {
  readonly status: OrderStatus
  readonly price: Price | null
  readonly qty: number
  readonly filled: number
  readonly average: Price | null
  readonly lastFillAt: Time | null
  readonly refusal: Refusal | null
  readonly cancellation: Cancellation | null
}

export interface DayTotals {
  readonly open: Price | null
  readonly last: Price | null
  readonly close: Price | null
  readonly volume: number
}

export interface Compared<T> {
  readonly recorded: T
  readonly branch: T
}

/** Only what differs. An order that one side never had is null there. */
export interface Differences {
  readonly instruments: readonly ({ readonly code: string } & Compared<DayTotals>)[]
  readonly orders: readonly ({
    readonly id: string
    readonly code: string
    readonly side: OrderSide
  } & Compared<OrderOutcome | null>)[]
  readonly unlisted: number
}

/** How a branch came to differ: as asked, by a person's dealing, or by this release's engine. */
export type Departure = WhatIf | { readonly do: 'take-over'; readonly at: Time } | { readonly do: 'this-release' }

export interface BranchView {
  readonly departures: readonly Departure[]
  /** The panels show the branch, and not what was recorded. */
  readonly shown: boolean
  readonly differences: Differences
}

export interface ReplayView {
  /** The file's, or null for the running market's own day. */
  readonly name: string | null
  readonly timeline: Timeline
  readonly notes: readonly Note[]
  readonly branch: BranchView | null
}

/** Any broker's order, as it stands at the instant on show. */
export interface FoundOrder {
  readonly id: string
  readonly code: string
  readonly broker: string
  readonly account?: string
  readonly side: OrderSide
  readonly type: OrderType
  readonly price: Price | null
  readonly qty: number
  readonly filled: number
  readonly status: OrderStatus
  readonly enteredAt: Time
}

export interface FoundOrders {
  /** The newest that match. */
  readonly orders: readonly FoundOrder[]
  readonly matches: number
}
