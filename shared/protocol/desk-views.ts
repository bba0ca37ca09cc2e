import type { Cancellation } from '../market/cancellation'
import type { ClientAccount, Holding } from '../market/client-account'
import type { ClientOrder, Session } from '../market/client-order'
import type { Currency } from '../market/currency'
import type { OrderSide } from '../market/order'
import type { Price } from '../market/price'
import type { Refusal } from '../market/refusal'
import type { Time } from '../market/time'
import type { ClientOrderProgress } from '../risk/client-order-checks'
import type { DealingRequest } from './requests'

export interface ClientOrderView extends ClientOrder, ClientOrderProgress {
  /** It stays open until its last exchange order has ended. */
  readonly status: 'open' | 'filled' | 'cancelled' | 'rejected'
  /** What is neither filled nor working. Zero once no more will be sent. */
  readonly left: number
  /** A decimal string. */
  readonly averagePrice: string | null
  readonly refusal: Refusal | null
  /** Why no more will be sent. While the order is still open, its exchange orders wait to be cancelled. */
  readonly cancellation: Cancellation | null
  /** Why the host cannot send the next exchange order now. */
  readonly waiting: Refusal | null
  /** The number with which a supervisor can override `refusal` or `waiting`. */
  readonly check: number | null
  /** The plan's present or next window. Null for an order that is worked by hand. */
  readonly window: { readonly session: Session; readonly from: Time; readonly isAuction: boolean } | null
  /** The ids of its exchange orders. */
  readonly children: readonly string[]
  /** What filled at prices that the present limit would not allow, because the limit was changed later. */
  readonly filledBeyondLimit?: number
  /** A block's filled quantity for each of its `shares`. */
  readonly allocated?: readonly number[]
}

export interface DeskStatus {
  readonly stop: { readonly at: Time; readonly by: string; readonly reason: string } | null
  readonly dayClosed: boolean
  /** How many accounts there are. With none, no order is checked against one. */
  readonly accounts: number
  /** Changes whenever the accounts do, so that a panel knows to ask for them again. */
  readonly accountsRevision: number
  /** Changes whenever a refusal that can be overridden is made or overridden. */
  readonly checksRevision: number
}

export const NO_DESK_STATUS: DeskStatus = {
  stop: null,
  dayClosed: false,
  accounts: 0,
  accountsRevision: 0,
  checksRevision: 0,
}

/** What has changed since the last update. */
export interface DeskUpdate {
  readonly clientOrders: readonly ClientOrderView[]
  readonly status?: DeskStatus
}

export interface AccountView extends ClientAccount {
  /** Decimal strings: buys filled and working, less the proceeds of sales. */
  readonly cashUsed: Readonly<Partial<Record<Currency, string>>>
}

export interface AccountsView {
  readonly accounts: readonly AccountView[]
  readonly holdings: readonly Holding[]
  readonly restricted: readonly string[]
}

/** For each side, in whole lots. Null where nothing limits it. */
export type MostAllowed = Readonly<Record<OrderSide, number | null>>

/** A request that a limit refused, and that a supervisor can still override. */
export interface RefusedCheck {
  readonly check: number
  readonly at: Time
  readonly user: string | null
  readonly code: string
  readonly request: DealingRequest
  readonly refusal: Refusal
}

/** What became of a refused request: the refusal that now waits, or its end. It has `ended` if it was not sent, and can no longer be overridden. */
export type CheckOutcome = RefusedCheck | 'sent' | 'ended'

/** What stopping dealing would do now, across the firm. */
export interface StopEffect {
  /** The orders that would be cancelled at once, held ones included. */
  readonly cancellable: number
  /** The orders that the phase does not let be cancelled. */
  readonly locked: number
  /** The open client orders that are worked by a plan. */
  readonly plans: number
}

/** An order of any of the firm's dealers that can still trade. */
export interface WorkingOrderLine {
  readonly broker: string
  /** A client order's reference, or an exchange order's id. */
  readonly id: string
  readonly isClientOrder: boolean
  /** It is for several accounts, and so has no `account`. */
  readonly isBlock?: true
  readonly account?: string
  readonly code: string
  readonly side: OrderSide
  readonly price: Price | null
  readonly remaining: number
}
