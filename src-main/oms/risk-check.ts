import type { Change } from '#shared/market/commands'
import type { Instruction } from '#shared/market/order'
import type { Refusal } from '#shared/market/refusal'
import type { DealingReply } from '#shared/protocol/replies'
import type { DealingRequest, TriedOrder } from '#shared/protocol/requests'
import { committedQty, type OwnOrder } from '#shared/risk/exposure'
import { checkLimits, hasLimits, isReduction, type ProposedOrder, type RiskLimits } from '#shared/risk/limits'
import { needsIepWithOrder } from '#shared/risk/valuation'
import type { ExecutionVenue } from './execution-venue'

export interface RiskContext {
  readonly venue: ExecutionVenue<DealingReply | Promise<DealingReply>>
  readonly broker: string
  readonly limits: RiskLimits
  /** The broker's held orders, which count toward a position. */
  readonly held: readonly OwnOrder[]
}

/** What a request would put at risk. `tried` is set if it enters the book at once, where it can move the IEP. */
interface Proposal {
  readonly code: string
  readonly order: ProposedOrder
  readonly tried?: TriedOrder
}

/** A gateway may ignore a price on an at-auction order, so that price must not lower the order's value. */
function withoutStrayPrice<Order extends Instruction>(order: Order): Order {
  return order.type === 'at-auction' ? { ...order, price: null } : order
}

function amendmentOf(order: OwnOrder | undefined, change: Change): Proposal | null {
  if (!order || !['open', 'inactive', 'held'].includes(order.status) || isReduction(order, change)) return null
  const { price = order.price, qty = order.qty } = change
  return {
    code: order.code,
    order: { ...order, price: order.price === null ? null : price, qty },
    tried: order.status === 'open' ? { do: 'amend', id: order.id, ...change } : undefined,
  }
}

/** Null if the request adds no risk, or is one that the venue will refuse. */
function proposalOf(request: DealingRequest, { venue, broker, held }: RiskContext): Proposal | null {
  const { orders } = venue.blotter(broker)
  switch (request.do) {
    case 'new':
      return { code: request.order.code, order: withoutStrayPrice(request.order), tried: request }
    case 'hold':
      return { code: request.order.code, order: withoutStrayPrice(request.order) }
    case 'amend':
      return amendmentOf(held.find(({ id }) => id === request.id) ?? orders.get(request.id), request)
    case 'activate': {
      const order = orders.get(request.id)
      if (order?.status !== 'inactive') return null
      const { code, side, type, price, qty, filled } = order
      return { code, order, tried: { do: 'new', order: { code, side, type, price, qty: qty - filled } } }
    }
    case 'manual-trade':
      return { code: request.code, order: { ...request, manual: request.counterparty === broker ? 'cross' : 'trade' } }
    case 'cancel':
    case 'reject-trade':
      return null
  }
}

/** The limit that the request would break. */
export function checkRisk(request: DealingRequest, context: RiskContext): Refusal | null {
  const { venue, broker, limits, held } = context
  const proposal = hasLimits(limits) ? proposalOf(request, context) : null
  const instrument = proposal && venue.instrument(proposal.code)
  if (!proposal || !instrument) return null
  const { code, order, tried } = proposal
  const blotter = venue.blotter(broker)
  return checkLimits(order, {
    limits,
    instrument,
    iepWithOrder: tried && needsIepWithOrder(order, instrument) ? venue.iepWith(tried, broker) : null,
    committedQty: committedQty(order, code, [...blotter.openOrdersIn(code), ...held], blotter.standingFills()),
  })
}
