import type { OrderSide } from './order'
import type { Price } from './price'
import type { Time } from './time'

/** In the order of the day. */
export const SESSIONS = ['open', 'day', 'close'] as const
export type Session = (typeof SESSIONS)[number]

/** One session's part of an order. The last leg has neither figure, and takes all that is left. */
export interface PlanLeg {
  readonly session: Session
  readonly percent?: number
  readonly qty?: number
}

/** How the host works an order. With no legs, the dealer works it by hand. */
export type OrderPlan = readonly PlanLeg[]

export const BY_HAND: OrderPlan = []

/** One account's part of a block order. */
export interface BlockShare {
  readonly account: string
  readonly qty: number
  /** That client's own reference. */
  readonly reference?: string
}

/** What a client asked the desk to do. It is the parent of the exchange orders that work it. */
export interface ClientOrder {
  /** The client's reference. It is unique among a dealer's orders of the day. */
  readonly reference: string
  readonly received: Time
  readonly code: string
  readonly side: OrderSide
  readonly qty: number
  /** The client's limit. Null is at market. */
  readonly price: Price | null
  readonly plan: OrderPlan
  /** With neither this nor `shares`, it is for the house. */
  readonly account?: string
  /** For a block order. They add up to `qty`. */
  readonly shares?: readonly BlockShare[]
}

/** What is left out stays as it is. `qty` is the new total, fills included. */
export type ClientOrderChange = Partial<Pick<ClientOrder, 'qty' | 'price' | 'plan' | 'shares'>>

export const MAX_CLIENT_ORDERS: number = 5000

/** The account that its exchange orders carry. A block's orders carry its reference until they are allocated. */
export function childAccountOf({ account, shares, reference }: ClientOrder): string | undefined {
  return shares ? reference : account
}

/** How much of the order should have been worked by the end of `session`, in whole lots. */
export function targetQty({ plan, qty }: Pick<ClientOrder, 'plan' | 'qty'>, session: Session, lot: number): number {
  const due = plan.filter((leg) => SESSIONS.indexOf(leg.session) <= SESSIONS.indexOf(session))
  if (due.length === plan.length) return qty
  // Hundredths of a per cent keep the sum in whole numbers.
  const share = due.reduce((sum, leg) => sum + Math.round((leg.percent ?? 0) * 100), 0)
  const asked = due.reduce((sum, leg) => sum + (leg.qty ?? 0), Math.floor((qty * share) / 10_000))
  return Math.min(qty, asked - (asked % lot))
}
