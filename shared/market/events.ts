import type { AuctionLimits, Candidate, Pricing } from './auction'
import type { Cancellation } from './cancellation'
import type { Command, NewOrder } from './commands'
import type { Auction, Phase } from './phase'
import type { Price } from './price'
import type { Refusal } from './refusal'
import type { Time } from './time'

export type TradeFlag = 'U'

export interface Trade {
  readonly at: Time
  readonly code: string
  readonly price: Price
  readonly qty: number
  /** Order ids. */
  readonly buy: string
  readonly sell: string
  readonly buyer: string
  readonly seller: string
  readonly flag: TradeFlag
}

interface EventFacts {
  phase: { phase: Phase }
  limits: { limits: AuctionLimits | null }
  accepted: { order: NewOrder }
  amended: { id: string; price: Price | null; qty: number; keptPlace: boolean }
  cancelled: { id: string; why: Cancellation }
  trade: Trade
  /** The IEP, IEV or imbalance changed. */
  indicative: { indicative: Candidate | null }
  /** Comes before the auction's trades. */
  match: { auction: Auction; pricing: Pricing | null }
}

type InstrumentEvent = {
  [Kind in keyof EventFacts]: Readonly<{ event: Kind; at: Time; code: string } & EventFacts[Kind]>
}[keyof EventFacts]

export interface Refused {
  readonly event: 'refused'
  readonly at: Time
  /** Null when the command names nothing that is listed. */
  readonly code: string | null
  readonly command: Command
  readonly refusal: Refusal
}

/** Everything the exchange says. */
export type MarketEvent = InstrumentEvent | Refused

export type Listener = (event: MarketEvent) => void
