import type { Instruction } from '#shared/market/order'
import type { DealingRequest } from '#shared/protocol/requests'
import type { Desk } from '../desk/desk'
import type { AuditSubject } from './audit-line'

export function clientOrderSubject(desk: Desk, broker: string, reference: string | undefined): AuditSubject {
  const order = reference === undefined ? undefined : desk.clientOrders.get(broker, reference)?.order
  return { reference, received: order?.received, account: order?.account, code: order?.code, side: order?.side }
}

/** Only what never changes in an order. An id that is not this broker's gives nothing but the id. */
export function orderSubject(desk: Desk, broker: string, id: string): AuditSubject {
  const [held, parent] = [desk.held.get(id)?.order, desk.clientOrders.parentOf(id)]
  const order = desk.blotters.get(broker)?.orders.get(id) ?? (held?.broker === broker ? held : undefined)
  const { reference, received } = parent?.broker === broker ? parent.order : ({} as AuditSubject)
  return { order: id, reference, received, account: order?.account, code: order?.code, side: order?.side }
}

export function instructionSubject(order: Instruction & { code: string; account?: string }): AuditSubject {
  const { account, code, side, type, price, qty } = order
  return { account, code, side, type, price, qty }
}

/** `id` is the one that a new order or a manual trade was given. */
export function requestSubject(desk: Desk, broker: string, request: DealingRequest, id?: string): AuditSubject {
  switch (request.do) {
    case 'new':
      return {
        ...clientOrderSubject(desk, broker, request.clientOrder),
        ...instructionSubject(request.order),
        order: id,
      }
    case 'hold':
      return { ...instructionSubject(request.order), order: id }
    case 'amend':
      return { ...orderSubject(desk, broker, request.id), price: request.price, qty: request.qty }
    case 'cancel':
    case 'activate':
    case 'reject-trade':
      return orderSubject(desk, broker, request.id)
    case 'manual-trade': {
      const { account, code, side, price, qty } = request
      return { order: id, account, code, side, price, qty }
    }
    case 'client-order': {
      const { reference, received, account, code, side, price, qty } = request.clientOrder
      return { reference, received, account, code, side, price, qty }
    }
    case 'amend-client-order':
      return { ...clientOrderSubject(desk, broker, request.reference), price: request.price, qty: request.qty }
    case 'cancel-client-order':
      return clientOrderSubject(desk, broker, request.reference)
  }
}
