import type { BrokerOrder } from '../market/broker-record'
import type { IsoDate } from '../market/date'
import type { Phase } from '../market/phase'
import type { Price } from '../market/price'
import type { PriceSource } from '../market/price-source'
import type { Caused, Refusal } from '../market/refusal'
import type { Period, Time } from '../market/time'
import type { ReferenceData } from '../rules/reference-data'

/** Most urgent first. `suspect`: the record and the market cannot both be right. */
export const VERDICTS = ['suspect', 'unknown', 'explained', 'filled'] as const
export type Verdict = (typeof VERDICTS)[number]

export const STAGES = ['opening-auction', 'continuous', 'closing-auction'] as const
export type Stage = (typeof STAGES)[number]
export type AuctionStage = Exclude<Stage, 'continuous'>

/** `certain` follows from the evidence and the rules. `inferred` is the likeliest reading. */
export type Certainty = 'certain' | 'inferred' | 'unknown'

/** A fact that would resolve an unknown result. */
export type MissingFact =
  | 'prices'
  | 'more-prices'
  | 'unadjusted-prices'
  | 'intraday-prices'
  | 'ticks'
  | 'trade-types'
  | 'auction-result'
  | 'auction-imbalance'
  | 'outcome'
  | 'final-status'
  | 'cancel-time'
  | 'time-sent'
  | 'order-type'
  | 'reject-text'
  | 'board-lot'
  | 'next-day'
  | 'earlier-fills'
  | 'futures-rules'
  | 'earlier-rules'

/** What a price in a finding is: an auction's, a trade's, the day's high or low, or its first or last price. */
export type PriceBasis = 'auction' | 'trade' | 'day-range' | 'open' | 'close'

export interface FindingFacts {
  /** `price` is the record's, as a decimal. */
  filled: { price: string | null }
  /** `price` is the nearest that the market came. Null if nothing traded. */
  'price-not-reached': { limit: Price; price: Price | null; basis: PriceBasis }
  /** With `mayHaveEnded`, it may have been cancelled before its price was reached. */
  'queued-at-price': { limit: Price | null; price: Price; basis: PriceBasis; mayHaveEnded?: boolean }
  'traded-through': { limit: Price; price: Price; basis: PriceBasis; at: Time | null }
  /** The market went beyond the limit, but perhaps not while the order was in the book. */
  'timing-unknown': { limit: Price; price: Price; basis: PriceBasis; at: Time | null }
  'no-match': object
  /** `refusal` is the rule that the order breaks, if the evidence shows one. */
  refused: {
    refusal: Refusal | null
    /**
     * Set if the rule needs a quote and the last trade was used instead: that trade's price, and the order's distance
     * from it.
     */
    lastTrade?: { price: Price; spreads: number }
  }
  /** The record has a fill that the market does not. */
  'fill-not-borne-out': object
  /** It was cancelled before it had a chance to trade. */
  withdrawn: object
  /** It was of a type that trades at once or not at all. */
  'not-resting': object
  'market-closed': object
  /** An auction order that was sent when the opening auction accepted none, but is not recorded as rejected. */
  'auction-missed': object
  'no-evidence': object
}

export type Finding = Caused<FindingFacts> & {
  readonly certainty: Certainty
  readonly needs?: MissingFact
  readonly source?: PriceSource
  /** The nearest limit that the market's prices went beyond. */
  readonly fillPrice?: Price
}

/** What happened to an order in one stage of the day. */
export type StageFinding = Finding & {
  readonly stage: Stage
  /** The part of the record's fills that belongs here. */
  readonly filled: number
}

export interface ConflictFacts {
  /** With `byAuctionSize`, the two exceptions in the rules are ruled out only by the auction's large size. */
  'should-have-filled': {
    stage: Stage
    limit: Price
    price: Price
    basis: PriceBasis
    at: Time | null
    byAuctionSize?: boolean
  }
  /** The order could not have traded `at` that time. */
  'fill-untimely': { at: Time }
  'times-reversed': { first: Time; second: Time }
  'off-spread': { price: Price }
  /** `range` is of the prices that it could have had. Null if nothing traded. */
  'price-not-traded': { price: string | null; at: Time | null; range: { low: Price; high: Price } | null }
  'beyond-limit': { price: string; limit: Price }
  'volume-not-traded': { qty: number; at: Time | null }
  'record-inconsistent': { filled: number; qty: number }
}

/** Why the record and the market cannot both be right. */
export type Conflict = Caused<ConflictFacts> & { readonly certainty: 'certain' | 'inferred' }

export type Circumstance = Caused<{
  /** The exchange did not accept this order type at the recorded time, so the broker is assumed to have held it. */
  held: { until: Time }
  'placed-earlier': { date: IsoDate; until: Time | null }
  /** The record has a request at a time when the exchange did not accept it. */
  'request-barred': { action: 'amend' | 'cancel'; at: Time; phase: Phase }
  /** A source is a capture of this product's own simulator. */
  'simulated-prices': object
  'half-day': { at: Time }
  'late-start': { at: Time | null }
  'early-stop': { at: Time }
}>

/** The time that an order spent with the broker before it was sent. */
export interface BrokerDelay {
  readonly milliseconds: number
  /** A price beyond its limit, at which the market traded meanwhile. */
  readonly missed: { readonly stage: Stage; readonly price: Price } | null
}

export interface OrderReview {
  readonly order: BrokerOrder
  readonly date: IsoDate
  readonly terms: ReferenceData
  /** Whether its class and lot are from a list or a feed. Otherwise they are assumed. */
  readonly listed: boolean
  /** When each auction could match, by that day's timetable. */
  readonly matchWindows: Readonly<Partial<Record<AuctionStage, Period>>>
  readonly verdict: Verdict
  readonly conflicts: readonly Conflict[]
  readonly stages: readonly StageFinding[]
  readonly needs: readonly MissingFact[]
  readonly delay: BrokerDelay | null
  /** The order's last limit price. */
  readonly limit: Price | null
  readonly circumstances: readonly Circumstance[]
  readonly sources: readonly PriceSource[]
}

/** The total quantity, after any amendments. */
export function finalQty({ amendments, qty }: BrokerOrder): number {
  return amendments.findLast((each) => each.qty !== undefined)?.qty ?? qty
}

export function isFilledInFull(order: BrokerOrder): boolean {
  return (order.outcome.filled ?? 0) >= finalQty(order)
}

/**
 * The stage that decides the verdict: one with a missing fact, or else the last in which the market reached the order's
 * price.
 */
export function decidingStage({ stages, verdict }: OrderReview): StageFinding | undefined {
  if (verdict === 'unknown') return stages.find(({ needs }) => needs) ?? stages.at(-1)
  return (
    stages.findLast(({ cause }) => cause !== 'price-not-reached' && cause !== 'no-match') ??
    stages.findLast(({ cause }) => cause !== 'no-match') ??
    stages.at(-1)
  )
}

/** True if the market explains the order as sent, but the order missed a fill while the broker held it. */
export function wasSentLate({ verdict, delay }: OrderReview): boolean {
  return verdict === 'explained' && Boolean(delay?.missed)
}
