import { sameAccount } from '../market/account'
import { bookSide, type OrderSide, type WorkingOrder } from '../market/order'
import type { Time } from '../market/time'
import type { ProposedOrder } from './limits'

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

/** The account's net position on the order's side, plus what its other working orders on that side have left. */
export function committedQty(
  order: ProposedOrder,
  code: string,
  working: readonly OwnOrder[],
  fills: readonly OwnFill[],
): number {
  const side = bookSide(order.side)
  const isAlike = (each: OwnFill): boolean => each.code === code && sameAccount(each.account, order.account)
  let qty = 0
  for (const fill of fills) if (isAlike(fill)) qty += bookSide(fill.side) === side ? fill.qty : -fill.qty
  for (const own of working)
    if (isAlike(own) && own.id !== order.id && bookSide(own.side) === side) qty += workingQty(own)
  return qty
}
