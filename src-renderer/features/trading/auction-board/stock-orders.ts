import { targetQty } from '#shared/market/client-order'
import type { ClientState } from '#shared/protocol/client-state'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import type { OrderView } from '#shared/protocol/views'
import type { AuctionTimes } from '#shared/rules/auction-times'
import { windowsFor } from '#shared/rules/session-windows'
import type { Quoted } from '../../../state/selectors'

/** The desk's open and held exchange orders and open client orders in one stock. */
export interface StockOrders {
  readonly orders: OrderView[]
  readonly clientOrders: ClientOrderView[]
}

export function ordersByStock({
  orders,
  clientOrders,
}: Pick<ClientState, 'orders' | 'clientOrders'>): Map<string, StockOrders> {
  const stocks = new Map<string, StockOrders>()
  function stockOf(code: string): StockOrders {
    const stock = stocks.get(code) ?? { orders: [], clientOrders: [] }
    stocks.set(code, stock)
    return stock
  }
  for (const order of orders.values())
    if (order.status === 'open' || order.status === 'held') stockOf(order.code).orders.push(order)
  for (const order of clientOrders.values()) if (order.status === 'open') stockOf(order.code).clientOrders.push(order)
  return stocks
}

/** False for a held order that will be sent after the auction. */
export function isInAuction({ status, goesAt }: OrderView, times: AuctionTimes): boolean {
  return status === 'open' || (goesAt ?? 0) < times.to
}

/** How much of a client order its plan wants filled by the end of this auction. Null if the plan skips the auction. */
export function auctionTarget(order: ClientOrderView, { hours, terms }: Quoted, times: AuctionTimes): number | null {
  const session = times.auction === 'cas' ? 'close' : 'open'
  const isPlanned = windowsFor(order.plan, hours).some((each) => each.session === session && each.isAuction)
  return isPlanned && order.received < times.to ? targetQty(order, session, terms.lot) : null
}
