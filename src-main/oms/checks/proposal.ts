import { allocateQty } from '#shared/market/allocation'
import type { ClientOrder } from '#shared/market/client-order'
import type { Change } from '#shared/market/commands'
import type { Instruction } from '#shared/market/order'
import type { DealingRequest, TriedOrder } from '#shared/protocol/requests'
import { amendedOrder } from '#shared/risk/client-order-checks'
import { isReduction, type ProposedOrder } from '#shared/risk/limits'
import { keyOfParent, type ParentOrder } from '../desk/client-order-book'
import { childrenOf, progressOf } from '../desk/client-order-state'
import type { Desk } from '../desk/desk'

/** One account's part of what a request would put at risk. */
export interface AccountPart {
  readonly account: string | undefined
  readonly qty: number
  readonly filled: number
}

/** What a request would put at risk. */
export interface Proposal {
  readonly code: string
  readonly order: ProposedOrder
  /** Set if it enters the book at once, where it can move the IEP. */
  readonly tried?: TriedOrder
  /** The id or the key of what it replaces. */
  readonly replaces?: string
  /** Set for a client order's exchange order. */
  readonly parent?: ParentOrder
  /** Set for a block. Otherwise the whole order is one account's. */
  readonly parts?: readonly AccountPart[]
}

/** A gateway may ignore a price on an at-auction order, so that price must not lower the order's value. */
export function withoutStrayPrice<Order extends Instruction>(order: Order): Order {
  return order.type === 'at-auction' ? { ...order, price: null } : order
}

function amendmentOf(id: string, change: Change, broker: string, desk: Desk): Proposal | null {
  const [sent, held] = [desk.blotters.get(broker)?.orders.get(id), desk.held.get(id)]
  const order =
    sent?.status === 'open' || sent?.status === 'inactive' ? sent : held?.order.broker === broker && held.order
  if (!order || isReduction(order, change)) return null
  const { price = order.price, qty = order.qty } = change
  return {
    code: order.code,
    order: { ...order, price: order.price === null ? null : price, qty },
    tried: sent?.status === 'open' ? { do: 'amend', id, ...change } : undefined,
    replaces: id,
    parent: desk.clientOrders.parentOf(id),
  }
}

function partsOf({ shares }: ClientOrder, filled: number, lot: number): AccountPart[] | undefined {
  const allocated = shares && allocateQty(filled, shares, lot)
  return shares?.map(({ account, qty }, index) => ({ account, qty, filled: allocated?.[index] ?? 0 }))
}

function addsRisk(was: ClientOrder, now: ClientOrder): boolean {
  const losesLimit = was.price !== null && now.price === null
  const raisesShare = now.shares?.some(({ qty }, index) => qty > (was.shares?.[index]?.qty ?? 0)) ?? false
  return losesLimit || raisesShare || !isReduction(was, { qty: now.qty, price: now.price ?? undefined })
}

/** Null if the request adds no risk, or is one that the venue will refuse. */
export function proposalOf(
  request: DealingRequest,
  broker: string,
  desk: Desk,
  lotOf: (code: string) => number,
): Proposal | null {
  switch (request.do) {
    case 'new': {
      const parent = request.clientOrder === undefined ? undefined : desk.clientOrders.get(broker, request.clientOrder)
      return { code: request.order.code, order: withoutStrayPrice(request.order), tried: request, parent }
    }
    case 'hold':
      return { code: request.order.code, order: withoutStrayPrice(request.order) }
    case 'amend':
      return amendmentOf(request.id, request, broker, desk)
    case 'activate': {
      const order = desk.blotters.get(broker)?.orders.get(request.id)
      if (order?.status !== 'inactive') return null
      const { code, side, type, price, qty, filled } = order
      return { code, order, tried: { do: 'new', order: { code, side, type, price, qty: qty - filled } } }
    }
    case 'manual-trade':
      return { code: request.code, order: { ...request, manual: request.counterparty === broker ? 'cross' : 'trade' } }
    case 'client-order': {
      const order = request.clientOrder
      return { code: order.code, order, parts: partsOf(order, 0, lotOf(order.code)) }
    }
    case 'amend-client-order': {
      const parent = desk.clientOrders.get(broker, request.reference)
      const order = parent && amendedOrder(parent.order, request)
      if (!order || !addsRisk(parent.order, order)) return null
      const { filled } = progressOf(childrenOf(parent, desk))
      const parts = partsOf(order, filled, lotOf(order.code))
      return { code: order.code, order: { ...order, filled }, replaces: keyOfParent(parent), parts }
    }
    case 'cancel':
    case 'reject-trade':
    case 'cancel-client-order':
      return null
  }
}
