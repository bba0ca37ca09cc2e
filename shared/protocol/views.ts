import type { Candidate, Pricing, Snapshot } from '../market/auction'
import type { Cancellation } from '../market/cancellation'
import type { IsoDate } from '../market/date'
import type { TimetableName } from '../market/day'
import type { MarketEvent, TradeFlag } from '../market/events'
import type { Briefing } from '../market/lesson'
import type { BySide, Conversion, OrderSide, OrderStatus, WorkingOrder } from '../market/order'
import type { Auction } from '../market/phase'
import type { Level, Place } from '../market/preview'
import type { Price } from '../market/price'
import type { Refusal } from '../market/refusal'
import { SECOND, type Time } from '../market/time'
import type { Signal } from '../market/weather'
import type { MarketFacts } from '../rules/instrument-state'
import type { Reported } from '../rules/manual-trades'
import type { ReferenceData } from '../rules/reference-data'
import type { Note } from './note'

export const SPEEDS = [1, 2, 5, 10, 30, 60, 300] as const
export type Speed = (typeof SPEEDS)[number]

export interface MarketView {
  readonly title: string | null
  readonly date: IsoDate
  readonly timetable: TimetableName
  /** Sent only to an instructor, because the random match times can be computed from it. */
  readonly seed: number | null
  /** The terminal's own broker number. An observer's is empty. */
  readonly dealer: string
  readonly lesson: Briefing | null
  readonly instruments: readonly ReferenceData[]
  /** Notes on unexpected effects of the date on this market. */
  readonly notes?: readonly Note[]
}

export interface ClockView {
  readonly now: Time
  readonly speed: Speed
  readonly paused: boolean
  /** Nothing more will happen, and the clock has stopped. */
  readonly ended: boolean
  readonly signals: readonly Signal[]
  /** How many of the day's entries have been played. */
  readonly position: number
}

/** Fields that a feed may not have provided. */
export type MissingFeedField = 'phase' | 'imbalance' | 'open' | 'statistics' | 'limits'

export interface Quote extends MarketFacts {
  readonly code: string
  /** The fields for these have no valid data, and must not be shown. */
  readonly lacks?: readonly MissingFeedField[]
  readonly indicative: Candidate | null
  readonly open: Price | null
  readonly last: Price | null
  readonly close: Price | null
  /** The quantity at the best price or, if there is none, of at-auction orders. */
  readonly top: BySide<number>
  readonly volume: number
  /** Dollars, as a decimal string. */
  readonly turnover: string
}

export interface DepthTotals {
  readonly orders: number
  readonly qty: number
}

export interface DepthRow extends DepthTotals {
  readonly price: Price
}

export interface Depth {
  /** Ten spreads from the best price, empty ones included. A future shows its ten best prices. */
  readonly rows: readonly DepthRow[]
  /** Brokers in queue order. A number is a marker: those after it are that many spreads from the best price. */
  readonly brokerQueue: readonly (string | number)[]
  readonly moreBrokers: boolean
  /** At-auction orders while there is no IEP to show them at. */
  readonly unpriced: DepthTotals
  /** Part of the feed was missed, so there may be prices beyond these rows. */
  readonly partial?: true
}

export interface WaitingOrder {
  readonly serial: number
  readonly position: number
  /** Null for another firm's order on the futures market, which is anonymous. */
  readonly broker: string | null
  /** Null, as are `price` and `qty`, for another's order on a real feed. */
  readonly at: Time | null
  readonly price: Price | null
  readonly qty: number | null
  /** Null outside an auction, and on a real feed. */
  readonly wouldFill: number | null
}

export interface WaitingList {
  /** The front of the list, plus the dealer's own orders at any position. */
  readonly rows: readonly WaitingOrder[]
  readonly length: number
}

/** The current auction or, after the match, its state at the match. */
export interface AuctionView {
  readonly auction: Auction
  readonly matchedAt: Time | null
  readonly pricing: Pricing | null
  readonly best: BySide<Price | null>
  /** The price that breaks a tie: the previous close, or the closing reference price. */
  readonly reference: Price | null
  /** The price that it matches at if it has no IEP. */
  readonly fallback: Price | null
  /** Demand and supply at each valid price about the IEP, lowest price first. */
  readonly curves: readonly Candidate[]
}

export interface Tick {
  readonly serial: number
  readonly at: Time
  readonly price: Price
  readonly qty: number
  readonly flag: TradeFlag
  /** A manual trade that its counterparty has since rejected. */
  readonly rejected: boolean
}

export interface ClosingView {
  /** Which prices have been fixed so far. A fixed price may still be null. */
  readonly stage: 'open' | 'reference' | 'closed'
  readonly snapshots: readonly Snapshot[]
}

/** What is sent only for the instruments on screen. */
export interface BookView {
  readonly code: string
  readonly depth: BySide<Depth>
  readonly waiting: BySide<WaitingList>
  /** The quantity at each of the best prices, for the ladder. */
  readonly levels: BySide<readonly Level[]>
  /** A future's whole book, order by order. */
  readonly orderDepth: BySide<WaitingList> | null
  readonly auction: AuctionView | null
  /** Newest first. */
  readonly ticker: readonly Tick[]
  readonly closing: ClosingView
}

/** The IEP's history keeps the last value in each slice of this length. */
export const INDICATIVE_SLICE: number = 5 * SECOND

export interface IndicativePoint {
  readonly at: Time
  readonly price: Price | null
  readonly qty: number
}

/** One minute of automatic and auction trades. */
export interface Candle {
  readonly at: Time
  readonly open: Price
  readonly high: Price
  readonly low: Price
  readonly close: Price
  readonly volume: number
  readonly auction: Auction | null
}

export interface History {
  readonly candles: readonly Candle[]
  readonly indicative: readonly IndicativePoint[]
}

/** An open order's queue position, and its result if the auction matched now. */
export interface QueueOutlook extends Place {
  readonly auction: {
    readonly name: Auction
    readonly price: Price | null
    readonly wouldFill: number
    /** Null if what is left would stay on the book. */
    readonly remainder: Cancellation | null
    /** The limit price that a future's auction order would be given, or null if it would be made inactive. */
    readonly conversion?: Price | null
  } | null
}

export interface OrderView extends WorkingOrder {
  readonly id: string
  readonly code: string
  readonly account?: string
  readonly enteredAt: Time
  readonly status: OrderStatus | 'held'
  /** When a held order will be sent. Null if no remaining phase accepts it. */
  readonly goesAt?: Time | null
  readonly refusal: Refusal | null
  readonly cancellation: Cancellation | null
  readonly converted: Conversion | null
  readonly outlook: QueueOutlook | null
  /** The request that was sent to a FIX gateway and is not yet answered. */
  readonly awaiting?: 'new' | 'amend' | 'cancel'
  /** The largest total that an unanswered amendment asks for. */
  readonly pendingQty?: number
  /** The reference of the client order that it works. */
  readonly clientOrder?: string
}

/** One line of the order history. */
export interface OrderEvent {
  readonly at: Time
  readonly code: string
  readonly order: string
  readonly side: OrderSide
  readonly what: 'entered' | 'amended' | 'activated' | Conversion | 'filled' | 'cancelled' | 'rejected'
  readonly price: Price | null
  readonly qty: number
}

export interface Fill {
  /** The venue's own id for it. */
  readonly execId?: string
  readonly at: Time
  readonly code: string
  readonly order: string
  readonly account?: string
  readonly side: OrderSide
  readonly price: Price
  readonly qty: number
  /** Null on the futures market. */
  readonly counterparty: string | null
  readonly flag: TradeFlag
  /** Set on a manual trade that the other party reported. */
  readonly rejectable: Reported | null
}

export type Announcement = Extract<MarketEvent, { event: 'cooling-off' | 'called' | 'suspension' | 'weather' | 'news' }>

/** What the exchange tells a broker: about their own orders and trades, or about the market. */
export type Notice = { readonly at: Time; readonly code: string | null; readonly order: string | null } & (
  | { readonly kind: 'refused'; readonly refusal: Refusal }
  | { readonly kind: 'cancelled'; readonly why: Cancellation }
  | {
      readonly kind: 'filled'
      readonly side: OrderSide
      readonly price: Price
      readonly qty: number
      readonly manual: boolean
    }
  | { readonly kind: 'converted'; readonly price: Price | null; readonly atCop: boolean }
  | { readonly kind: 'trade-rejected' }
  /** A gateway's message that could not be read, or whose total filled is not that of the trades reported. */
  | { readonly kind: 'unaccounted'; readonly seq: number }
  | { readonly kind: 'trade-cancelled'; readonly price: Price; readonly qty: number }
  | { readonly kind: 'announcement'; readonly announcement: Announcement }
)
