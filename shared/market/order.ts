import type { Price } from './price'

/** A side of the book. */
export type Side = 'buy' | 'sell'
export type BySide<T> = Readonly<Record<Side, T>>

export const SIDES: readonly Side[] = ['buy', 'sell']

export const ORDER_SIDES = ['buy', 'sell', 'short-sell'] as const
export type OrderSide = (typeof ORDER_SIDES)[number]

export const ORDER_TYPES = ['at-auction', 'at-auction-limit', 'limit', 'enhanced-limit', 'special-limit'] as const
export type OrderType = (typeof ORDER_TYPES)[number]

export type OrderStatus = 'open' | 'filled' | 'cancelled' | 'rejected'

/** What an order asks for, whoever sends it. */
export interface Instruction {
  readonly side: OrderSide
  readonly type: OrderType
  readonly price: Price | null
  /** The total, fills included. */
  readonly qty: number
  readonly allOrNothing?: boolean
  /** A short sell free of the price floor: index arbitrage, or hedging of stock futures or options. */
  readonly exempt?: boolean
  readonly marketMaker?: boolean
}

/** An order on the book, as far as the checks on an amendment need it. */
export interface WorkingOrder extends Instruction {
  readonly filled: number
}

export function bookSide(side: OrderSide): Side {
  return side === 'buy' ? 'buy' : 'sell'
}

export function opposite(side: Side): Side {
  return side === 'buy' ? 'sell' : 'buy'
}

export function bySide<T>(make: (side: Side) => T): BySide<T> {
  return { buy: make('buy'), sell: make('sell') }
}

/** Whether an order of this side at `price` would trade at `other`. */
export function atOrBetter(side: Side, price: Price, other: Price): boolean {
  return side === 'buy' ? price >= other : price <= other
}

export function isAuctionType(type: OrderType): boolean {
  return type === 'at-auction' || type === 'at-auction-limit'
}
