import type { Candidate, Pricing } from '../market/auction'
import type { Cancellation } from '../market/cancellation'
import type { Command } from '../market/commands'
import type { IsoDate } from '../market/date'
import type { TimetableName } from '../market/day'
import type { TradeFlag } from '../market/events'
import type { BySide, OrderSide, OrderStatus, WorkingOrder } from '../market/order'
import type { Auction } from '../market/phase'
import type { Price } from '../market/price'
import type { Refusal } from '../market/refusal'
import { SECOND, type Time } from '../market/time'
import type { MarketFacts } from '../rules/standing'
import type { Terms } from '../rules/terms'

export const SPEEDS = [1, 2, 5, 10, 30, 60, 300] as const
export type Speed = (typeof SPEEDS)[number]

export interface MarketView {
  readonly title: string | null
  readonly date: IsoDate
  readonly timetable: TimetableName
  readonly seed: number
  readonly dealer: string
  readonly instruments: readonly Terms[]
}

export interface ClockView {
  readonly now: Time
  readonly speed: Speed
  readonly paused: boolean
  /** Nothing more will happen, and the clock has stopped. */
  readonly ended: boolean
}

export interface Quote extends MarketFacts {
  readonly code: string
  readonly indicative: Candidate | null
  readonly bid: Price | null
  readonly ask: Price | null
  readonly open: Price | null
  readonly volume: number
  /** Dollars, as a decimal string. */
  readonly turnover: string
}

export interface DepthRow {
  readonly price: Price
  readonly orders: number
  readonly qty: number
}

export interface Depth {
  /** Ten spreads from the best price, empty ones included. */
  readonly rows: readonly DepthRow[]
  /** Brokers in queue order. A number is a marker: those after it are that many spreads from the best price. */
  readonly brokerQueue: readonly (string | number)[]
  readonly moreBrokers: boolean
  /** At-auction orders while there is no IEP to show them at. */
  readonly unpriced: { readonly orders: number; readonly qty: number }
}

export interface WaitingOrder {
  readonly serial: number
  readonly position: number
  readonly broker: string
  readonly at: Time
  readonly price: Price | null
  readonly qty: number
  /** Null outside an auction. */
  readonly wouldFill: number | null
}

export interface WaitingList {
  /** The front of the list, and the dealer's own orders wherever they stand. */
  readonly rows: readonly WaitingOrder[]
  readonly length: number
}

/** The auction under way or, once it has matched, as it stood at that instant. */
export interface AuctionView {
  readonly auction: Auction
  readonly matchedAt: Time | null
  readonly pricing: Pricing | null
  readonly best: BySide<Price | null>
  /** Demand and supply at each valid price about the IEP, lowest price first. */
  readonly curves: readonly Candidate[]
}

/** What is sent only for the instruments on screen. */
export interface BookView {
  readonly code: string
  readonly depth: BySide<Depth>
  readonly waiting: BySide<WaitingList>
  readonly auction: AuctionView | null
}

/** The IEP's history keeps the last value in each slice of this length. */
export const INDICATIVE_SLICE: number = 5 * SECOND

export interface IndicativePoint {
  readonly at: Time
  readonly price: Price | null
  readonly qty: number
}

export interface History {
  readonly indicative: readonly IndicativePoint[]
}

/** Where an open order stands, and what would become of it if the auction matched now. */
export interface Outlook {
  readonly position: number
  readonly qtyAhead: number
  readonly auction: {
    readonly price: Price | null
    readonly wouldFill: number
    /** Null if what is left would stay on the book. */
    readonly remainder: Cancellation | null
  } | null
}

export interface OrderView extends WorkingOrder {
  readonly id: string
  readonly code: string
  readonly enteredAt: Time
  readonly status: OrderStatus
  readonly refusal: Refusal | null
  readonly cancellation: Cancellation | null
  readonly outlook: Outlook | null
}

export interface Fill {
  readonly at: Time
  readonly code: string
  readonly order: string
  readonly side: OrderSide
  readonly price: Price
  readonly qty: number
  readonly counterparty: string
  readonly flag: TradeFlag
}

/** What the exchange tells a broker about their own orders. */
export type Notice = { readonly at: Time; readonly code: string | null; readonly order: string } & (
  | { readonly kind: 'refused'; readonly action: Command['do']; readonly refusal: Refusal }
  | { readonly kind: 'cancelled'; readonly why: Cancellation }
  | { readonly kind: 'filled'; readonly side: OrderSide; readonly price: Price; readonly qty: number }
)
