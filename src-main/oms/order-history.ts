import type { MarketEvent } from '#shared/market/events'
import { SIDES } from '#shared/market/order'
import type { OrderEvent } from '#shared/protocol/views'
import type { Order } from '../engine/order'

/** The lines that an event adds to the history of these orders. */
export function orderEvents(event: MarketEvent, orders: ReadonlyMap<string, Order>): OrderEvent[] {
  function line(id: string, what: OrderEvent['what'], traded?: Pick<OrderEvent, 'price' | 'qty'>): OrderEvent[] {
    const order = orders.get(id)
    if (!order) return []
    const { code, side, price, remaining: qty } = order
    return [{ at: event.at, code, order: id, side, what, price, qty, ...traded }]
  }

  switch (event.event) {
    case 'accepted':
      return line(event.order.id, 'entered')
    case 'amended':
    case 'activated':
    case 'cancelled':
      return line(event.id, event.event)
    case 'converted':
      return line(event.id, event.price === null ? 'inactivated' : 'converted')
    case 'trade':
      return SIDES.flatMap((side) => line(event[side], 'filled', { price: event.price, qty: event.qty }))
    case 'refused':
      return event.command.do === 'new' && event.refusal.cause !== 'duplicate-id'
        ? line(event.command.id, 'rejected')
        : []
    default:
      return []
  }
}
