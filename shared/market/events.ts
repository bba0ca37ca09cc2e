import type { AuctionLimits, Candidate, Pricing, Snapshot } from './auction'
import type { Cancellation } from './cancellation'
import type { CarriedOrder, Command, NewOrder } from './commands'
import type { CoolingOff, VcmBand } from './cooling-off'
import type { CallTerms } from './instrument'
import type { Localised } from './localised'
import type { Auction, Phase } from './phase'
import type { Price } from './price'
import type { Refusal } from './refusal'
import type { Time } from './time'
import type { WeatherReport } from './weather'

/**
 * In order: automatic, automatic within one broker, securities auction, futures auction. Then manual trades:
 * pre-opening, within one broker, between two brokers. Odd lot and overseas come only from a real feed.
 */
export type TradeFlag = '' | 'Y' | 'U' | 'AUC' | 'P' | 'X' | 'M' | 'D' | 'V'

export function isManual(flag: TradeFlag): boolean {
  return flag === 'P' || flag === 'X' || flag === 'M'
}

export function isAuctionTrade(flag: TradeFlag): boolean {
  return flag === 'U' || flag === 'AUC'
}

export interface Trade {
  readonly at: Time
  readonly code: string
  readonly price: Price
  readonly qty: number
  /** Order ids. A manual trade has its own id as both. */
  readonly buy: string
  readonly sell: string
  readonly buyer: string
  readonly seller: string
  readonly flag: TradeFlag
}

interface EventFacts {
  phase: { phase: Phase }
  limits: { limits: AuctionLimits | null }
  accepted: { order: NewOrder | CarriedOrder }
  activated: { id: string }
  /** An unmatched auction order has become a limit order at `price`, or inactive if that is null. */
  converted: { id: string; price: Price | null; atCop: boolean }
  amended: { id: string; price: Price | null; qty: number; keptPlace: boolean }
  cancelled: { id: string; why: Cancellation }
  trade: Trade
  /** The IEP, IEV or imbalance changed. */
  indicative: { indicative: Candidate | null }
  /** Comes before the auction's trades. */
  match: { auction: Auction; pricing: Pricing | null }
  'trade-rejected': { trade: Trade }
  /** Null when it ends. */
  'cooling-off': { coolingOff: CoolingOff | null }
  snapshot: { price: Price | null }
  reference: { price: Price | null; snapshots: readonly Snapshot[] }
  /** The reference price that breaks a tie for the afternoon's COP. */
  'cop-reference': { price: Price | null }
  'after-hours-limit': { limit: VcmBand | null }
  close: { price: Price | null }
  called: { call: CallTerms; price: Price }
  suspension: { suspended: boolean }
  /** The weather has changed the rest of the day. */
  hours: object
}

type InstrumentEvent = {
  [Kind in keyof EventFacts]: Readonly<{ event: Kind; at: Time; code: string } & EventFacts[Kind]>
}[keyof EventFacts]

export interface Refused {
  readonly event: 'refused'
  readonly at: Time
  /** Null if the command does not name a listed instrument. */
  readonly code: string | null
  readonly command: Command
  readonly refusal: Refusal
}

export interface WeatherEvent extends WeatherReport {
  readonly event: 'weather'
  readonly code: null
}

export interface NewsEvent {
  readonly event: 'news'
  readonly at: Time
  readonly code: null
  readonly headline: Localised
}

/** Every event that the exchange publishes. */
export type MarketEvent = InstrumentEvent | Refused | WeatherEvent | NewsEvent

export type Listener = (event: MarketEvent) => void
