import type { Price } from './price'

/** A side of the book. */
export type Side = 'buy' | 'sell'
export type BySide<T> = Readonly<Record<Side, T>>

export const SIDES: readonly Side[] = ['buy', 'sell']

export const ORDER_SIDES = ['buy', 'sell', 'short-sell'] as const
export type OrderSide = (typeof ORDER_SIDES)[number]

export const SECURITIES_TYPES = ['at-auction', 'at-auction-limit', 'limit', 'enhanced-limit', 'special-limit'] as const
/** The last two exist on the real futures market, and are always refused here. */
export const FUTURES_TYPES = ['at-auction', 'limit', 'combination', 'bulletin-board'] as const
export const ORDER_TYPES = [...SECURITIES_TYPES, 'combination', 'bulletin-board'] as const
export type OrderType = (typeof ORDER_TYPES)[number]

export const VALIDITIES = ['day', 'good-till-cancel', 'immediate-or-cancel', 'fill-or-kill'] as const
export type Validity = (typeof VALIDITIES)[number]

/** What happened to a future's unmatched auction order. */
export type Conversion = 'converted' | 'inactivated'

export type OrderStatus = 'open' | 'inactive' | 'filled' | 'cancelled' | 'rejected'

/** The terms of an order, without its sender. */
export interface Instruction {
  readonly side: OrderSide
  readonly type: OrderType
  readonly price: Price | null
  /** The total, fills included. */
  readonly qty: number
  readonly allOrNothing?: boolean
  /** A short sell that is exempt from the price floor: index arbitrage, or hedging of stock futures or options. */
  readonly exempt?: boolean
  readonly marketMaker?: boolean
  /** Futures only, as is `inactive`. */
  readonly validity?: Validity
  /** Kept out of the book until it is activated. */
  readonly inactive?: boolean
}

/** The fields of a live order that the amendment checks need. */
export interface WorkingOrder extends Instruction {
  readonly filled: number
  readonly status: OrderStatus | 'held'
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

export function isUnsimulated(type: OrderType): boolean {
  return type === 'combination' || type === 'bulletin-board'
}

/** The securities market's all-or-nothing is the same as the futures market's fill-or-kill. */
export function validityOf({ validity, allOrNothing }: Pick<Instruction, 'validity' | 'allOrNothing'>): Validity {
  return allOrNothing ? 'fill-or-kill' : (validity ?? 'day')
}

/** What happens next to a resting order that does not fill. */
export type Ending = 'continuous' | 'closing-auction' | 'expires' | 'stays'

export function totalQty(parts: readonly { readonly qty: number }[]): number {
  return parts.reduce((sum, { qty }) => sum + qty, 0)
}
