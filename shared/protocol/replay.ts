import type { Cancellation } from '../market/cancellation'
import type { Command, NewOrder } from '../market/commands'
import type { IsoDate } from '../market/date'
import type { TimetableName } from '../market/day'
import type { MarketEvent } from '../market/events'
import type { OrderSide, OrderStatus, OrderType } from '../market/order'
import type { Price } from '../market/price'
import type { RecordCheck } from '../market/record-check'
import type { Caused, Refusal } from '../market/refusal'
import type { Time } from '../market/time'
import type { Hours } from '../rules/hours'
import type { RuleChangeId } from '../rules/rulebook'
import type { Note } from './note'
import type { WhatIf } from './requests'

export interface JournalSummary {
  readonly name: string
  /** Wall-clock time, in ISO format. */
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

/** A mark on the timeline. Refusals that are close together share one mark, which points to the first. */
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

/** What the firm recorded, in an entry where nothing reached the exchange. */
export type DeskMoment = 'client-order' | 'refusal' | 'expiry' | 'supervision' | 'other'

/** The entry that a replay has just played. */
export interface Moment {
  readonly at: Time
  readonly command: Command | null
  /** The instrument that the command concerns. */
  readonly code: string | null
  readonly held: NewOrder | null
  /** The entry's most important event. */
  readonly event: MarketEvent | null
  readonly trades: number
  readonly desk?: DeskMoment
  /** In a capture: the decoded message. */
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

/** The outcome is null for a day that does not have the order. */
export interface ComparedOrder extends Compared<OrderOutcome | null> {
  readonly id: string
  readonly code: string
  readonly side: OrderSide
}

/** Only what differs. `find-orders` lists the orders that are left out here. */
export interface Differences {
  readonly instruments: readonly ({ readonly code: string } & Compared<DayTotals>)[]
  readonly orders: readonly ComparedOrder[]
  readonly unlisted: number
}

/** Why a branch differs from the recorded day: a what-if, the user's own orders, or this release's engine. */
export type Departure = (WhatIf | { readonly do: 'take-over'; readonly at: Time } | { readonly do: 'this-release' }) & {
  /** The order that it is about. */
  readonly order?: { readonly code: string; readonly side: OrderSide }
  /** Set if the market refuses it in the branch. */
  readonly refusal?: Refusal
}

/** The rules that changed on one date, between the recorded day's and the branch's. */
export interface RuleDifference {
  /** That date, or `other` for whatever the rulebook's changes do not account for. */
  readonly key: string
  readonly changes: readonly RuleChangeId[]
  /** How many of the orders that end differently in the branch were affected by these rules. */
  readonly orders: number
}

/** What a branch on another date assumes, because the recorded day does not have the information. */
export interface DateAssumptionFacts {
  'cas-listed': { codes: readonly string[] }
  'cas-unlisted': { codes: readonly string[] }
  'vcm-covered': { codes: readonly string[]; percent: number }
  'vcm-uncovered': { codes: readonly string[] }
  /** The recorded timetable is kept, although that date had a different one. */
  'timetable-kept': { timetable: TimetableName }
  /** The weather cut one of the two dates short, and the branch has full hours. */
  'fair-weather': object
  'overrides-kept': object
  'instants-drawn': object
  'rest-kept': object
}

export type DateAssumption = Caused<DateAssumptionFacts>

export interface DateComparison {
  /** The branch's date is the later, so the rules that differ are in force in it. */
  readonly later: boolean
  readonly assumptions: readonly DateAssumption[]
  readonly rules: readonly RuleDifference[]
}

export interface BranchView {
  readonly departures: readonly Departure[]
  /** The panels show the branch, and not what was recorded. */
  readonly shown: boolean
  readonly differences: Differences
  /** Set if it is under another date's rules. */
  readonly dates?: DateComparison
}

export interface ReplayView {
  /** The file's, or null for the running market's own day. */
  readonly name: string | null
  readonly timeline: Timeline
  readonly notes: readonly Note[]
  readonly branch: BranchView | null
  /** Set for a replayed log: how many orders have a recorded outcome, and how many of those end differently here. */
  readonly log?: { readonly recorded: number; readonly differing: number }
}

/** Any broker's order, in its state at the displayed time. */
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
  /** Set if a replayed log says what happened to it. */
  readonly record?: RecordCheck
}

export interface FoundOrders {
  /** The newest that match. */
  readonly orders: readonly FoundOrder[]
  readonly matches: number
  /** In place of `orders`, if the search was of those that the branch changed. */
  readonly changed?: readonly ComparedOrder[]
}
