import { sameAccount } from '../market/account'
import type { OrderSide, WorkingOrder } from '../market/order'
import type { Time } from '../market/time'
import type { ProposedOrder } from './limits'
import type { Position } from './position'

/** One of the dealer's own orders. */
export interface OwnOrder extends Pick<WorkingOrder, 'side' | 'price' | 'qty' | 'filled' | 'status'> {
  readonly id: string
  readonly code: string
  readonly account?: string
  /** When a held order will be sent. */
  readonly goesAt?: Time | null
  /** The request that a gateway has not answered yet. */
  readonly awaiting?: 'new' | 'amend' | 'cancel'
  /** The largest total that an unanswered amendment asks for. */
  readonly pendingQty?: number
}

export interface OwnFill {
  readonly code: string
  readonly account?: string
  readonly side: OrderSide
  readonly qty: number
}

/**
 * What an order could still trade with no further action from the dealer. An inactive order counts for nothing, because it
 * is checked when it is activated.
 */
export function workingQty({ status, qty, filled, pendingQty = 0 }: OwnOrder): number {
  return status === 'open' || status === 'held' ? Math.max(qty, pendingQty, filled) - filled : 0
}

/** The position of the order's account, from one dealer's lists. */
export function positionFor(
  order: ProposedOrder,
  code: string,
  orders: readonly OwnOrder[],
  fills: readonly OwnFill[],
): Position {
  const isAlike = (each: OwnFill): boolean => each.code === code && sameAccount(each.account, order.account)
  const net = fills.reduce((sum, fill) => (isAlike(fill) ? sum + (fill.side === 'buy' ? fill.qty : -fill.qty) : sum), 0)
  const others = orders.filter((each) => isAlike(each) && each.id !== order.id)
  return { net, working: others.map((each) => ({ side: each.side, price: each.price, qty: workingQty(each) })) }
}
