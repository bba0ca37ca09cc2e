import type { Cancellation } from './cancellation'
import type { Command } from './commands'
import type { Localised } from './localised'
import type { OrderSide, OrderType } from './order'
import type { Auction } from './phase'
import type { Price } from './price'
import type { Refusal } from './refusal'
import type { Time } from './time'

/** What a check can look for. Each is measured in shares or contracts, except `refused`, which is counted. */
export const TRAINEE_ACTION_KINDS = [
  'entered',
  'amended',
  'cancelled',
  'activated',
  'reported',
  'filled',
  'resting',
  'refused',
] as const
export type TraineeActionKind = (typeof TRAINEE_ACTION_KINDS)[number]

export interface Check {
  readonly says: Localised
  /** Why it matters, for a trainee who failed it. */
  readonly hint: Localised | null
  readonly expect: TraineeActionKind
  readonly code?: string
  readonly side?: OrderSide
  readonly type?: OrderType
  readonly lowest?: Price
  readonly highest?: Price
  readonly from?: Time
  /** Inclusive. A `resting` check looks at the book at this time. */
  readonly until?: Time
  readonly least: number
  readonly most: number | null
  readonly points: number
}

/** What a trainee is told before the lesson. */
export interface Briefing {
  readonly title: Localised
  readonly briefing: Localised
  readonly instruction: Localised
  readonly ends: Time
}

export interface Lesson extends Briefing {
  readonly debrief: Localised
  readonly checks: readonly Check[]
  /** A list of actions that passes the lesson. */
  readonly solution: readonly { readonly at: Time; readonly command: Command }[]
}

export interface CheckResult extends Pick<Check, 'says' | 'hint' | 'expect' | 'least' | 'most' | 'code'> {
  readonly found: number
  readonly passed: boolean
  /** The time to show in a replay. */
  readonly at: Time
}

/** Fills of one instrument and side, compared with the auction nearest to them in time. */
export interface FillSummary {
  readonly code: string
  readonly side: OrderSide
  readonly qty: number
  readonly average: Price
  readonly auction: { readonly name: Auction; readonly price: Price } | null
  /** Dollars, as a decimal string. Negative if the auction's price was better. */
  readonly gain: string | null
}

export type Mistake = {
  readonly at: Time
  readonly position: number
  readonly code: string | null
  readonly order: string
} & ({ readonly refusal: Refusal } | { readonly why: Cancellation })

export interface Result {
  readonly name: string | null
  readonly broker: string
  /** Per cent of the points. Null without a lesson. */
  readonly score: number | null
  readonly checks: readonly CheckResult[]
  readonly fills: readonly FillSummary[]
  readonly mistakes: readonly Mistake[]
}

export interface Debrief {
  readonly words: Localised | null
  readonly results: readonly Result[]
}

/** Counts failed checks, and orders that the market refused or cancelled. */
export function mistakesIn({ checks, mistakes }: Result): number {
  return mistakes.length + checks.filter(({ passed }) => !passed).length
}
