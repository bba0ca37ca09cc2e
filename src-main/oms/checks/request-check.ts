import { sameAccount } from '#shared/market/account'
import { childAccountOf } from '#shared/market/client-order'
import type { Refusal } from '#shared/market/refusal'
import type { DealingRequest } from '#shared/protocol/requests'
import { amendedOrder, checkChild, checkClientAmendment, checkClientOrder } from '#shared/risk/client-order-checks'
import { isReduction } from '#shared/risk/limits'
import { checkSide } from '#shared/rules/order-shape'
import type { ParentOrder } from '../desk/client-order-book'
import { childrenOf, progressOf, statusOf } from '../desk/client-order-state'
import type { Desk } from '../desk/desk'
import type { ExecutionVenue } from '../desk/execution-venue'
import { checkHeldChange, checkHold } from '../desk/held-orders'
import { withoutStrayPrice } from './proposal'

type RequestOf<Verb extends DealingRequest['do']> = Extract<DealingRequest, { do: Verb }>

export interface RequestContext {
  readonly desk: Desk
  readonly venue: ExecutionVenue
  readonly broker: string
  /** False where the host acts by itself. */
  readonly isByDealer: boolean
}

/** The client order, if more can still be done with it. */
function liveParent(reference: string, { desk, broker }: RequestContext): ParentOrder | Refusal {
  const parent = desk.clientOrders.get(broker, reference)
  if (!parent) return { cause: 'unknown-reference', reference }
  const status = statusOf(parent, progressOf(childrenOf(parent, desk)))
  if (status !== 'open') return { cause: 'order-ended', status }
  return parent.cancellation ? { cause: 'order-ended', status: 'cancelled' } : parent
}

function checkNewChild({ order }: RequestOf<'new'>, reference: string, context: RequestContext): Refusal | null {
  const parent = liveParent(reference, context)
  if ('cause' in parent) return parent
  const { code, side, plan } = parent.order
  if (order.code !== code || order.side !== side || !sameAccount(order.account, childAccountOf(parent.order)))
    return { cause: 'differs-from-client-order', reference }
  if (context.isByDealer && plan.length > 0) return { cause: 'worked-by-plan', reference }
  const progress = progressOf(childrenOf(parent, context.desk))
  return checkChild(parent.order, progress, withoutStrayPrice(order).price, order.qty)
}

function checkChildAmendment(request: RequestOf<'amend'>, { desk, broker }: RequestContext): Refusal | null {
  const [parent, child] = [desk.clientOrders.parentOf(request.id), desk.blotters.get(broker)?.orders.get(request.id)]
  if (!parent || child?.status !== 'open' || isReduction(child, request)) return null
  if (parent.cancellation) return { cause: 'order-ended', status: 'cancelled' }
  const { price = child.price, qty = child.qty } = request
  const added = qty - Math.max(child.qty, child.pendingQty ?? 0)
  return checkChild(parent.order, progressOf(childrenOf(parent, desk)), child.price && price, added)
}

function checkNewParent({ clientOrder: order }: RequestOf<'client-order'>, context: RequestContext): Refusal | null {
  const [{ desk, venue, broker }, { reference, code }] = [context, order]
  if (desk.clientOrders.get(broker, reference)?.rejection === null) return { cause: 'duplicate-reference', reference }
  const market = venue.instrument(code)
  return market ? checkClientOrder(order, market, venue.now) : { cause: 'unknown-instrument', code }
}

function checkParentAmendment(request: RequestOf<'amend-client-order'>, context: RequestContext): Refusal | null {
  const [parent, { desk, venue }] = [liveParent(request.reference, context), context]
  if ('cause' in parent) return parent
  const { order } = parent
  const market = venue.instrument(order.code)
  if (!market) return { cause: 'unknown-instrument', code: order.code }
  return (
    checkClientAmendment(order, request, progressOf(childrenOf(parent, desk), market)) ??
    checkClientOrder(amendedOrder(order, request), market, venue.now)
  )
}

function checkHeld(request: RequestOf<'amend' | 'cancel'>, { desk, venue, broker }: RequestContext): Refusal | null {
  const held = desk.held.get(request.id)
  const market = held?.order.broker === broker ? venue.instrument(held.order.code) : undefined
  return held && market ? checkHeldChange(held, market, request.do === 'amend' ? request : undefined) : null
}

/** What is wrong with the request itself, whatever the limits are. The venue applies its own rules later. */
export function checkRequest(request: DealingRequest, context: RequestContext): Refusal | null {
  const market = 'order' in request ? context.venue.instrument(request.order.code) : undefined
  // The engine still takes a short sell of a future, because stored scenarios may have one.
  const wrongSide = market && 'order' in request ? checkSide(request.order, market.terms) : null
  if (wrongSide) return wrongSide
  switch (request.do) {
    case 'new':
      return request.clientOrder === undefined ? null : checkNewChild(request, request.clientOrder, context)
    case 'hold':
      return market ? checkHold(request, market) : { cause: 'unknown-instrument', code: request.order.code }
    case 'amend':
      return checkHeld(request, context) ?? checkChildAmendment(request, context)
    case 'cancel':
      return checkHeld(request, context)
    case 'client-order':
      return checkNewParent(request, context)
    case 'amend-client-order':
      return checkParentAmendment(request, context)
    case 'cancel-client-order': {
      const parent = liveParent(request.reference, context)
      return 'cause' in parent ? parent : null
    }
    case 'activate':
    case 'manual-trade':
    case 'reject-trade':
      return null
  }
}
