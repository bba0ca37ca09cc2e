import type { Side } from './order'
import type { Auction } from './phase'
import type { Band, Price } from './price'
import type { Time } from './time'

/** A price that the auction could choose, with the total quantities that would buy and sell at it. */
export interface Candidate {
  readonly price: Price
  readonly buy: number
  readonly sell: number
}

export type PricingStep =
  | 'none-left-better'
  | 'most-crossed'
  | 'most-matched'
  | 'least-imbalance'
  | 'toward-surplus'
  | 'nearest-reference'
  | 'highest'

/** How an auction price was chosen. */
export interface Pricing {
  readonly auction: Auction
  /** Highest price first. */
  readonly candidates: readonly (Candidate & { readonly droppedBy: PricingStep | null })[]
  readonly steps: readonly PricingStep[]
  readonly chosen: Candidate
  /** Null when there was one candidate from the start. */
  readonly decidedBy: PricingStep | null
  readonly reference: Price | null
}

export interface Imbalance {
  readonly side: Side | null
  readonly qty: number
}

export function matchedAt({ buy, sell }: Candidate): number {
  return Math.min(buy, sell)
}

export function imbalanceAt({ buy, sell }: Candidate): Imbalance {
  return { side: buy === sell ? null : buy > sell ? 'buy' : 'sell', qty: Math.abs(buy - sell) }
}

export interface StageOne extends Band {
  readonly reference: Price
  readonly percent: number
}

export interface StageTwo extends Band {
  /** Null if the limits came from a feed, which does not say which one is the bid. */
  readonly highestBid: Price | null
  readonly lowestAsk: Price | null
  readonly fixedAt: Time
}

export interface AuctionLimits {
  readonly auction: Auction
  readonly stage1: StageOne | null
  readonly stage2: StageTwo | null
  /** The sides that had no limit order when stage 2 was due. If there are any, stage 1 still applies. */
  readonly emptySides: readonly Side[]
}

/** The nominal price at one instant of the last minute's trading. */
export interface Snapshot {
  readonly at: Time
  readonly price: Price | null
}
