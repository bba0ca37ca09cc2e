import type { Preview } from '#shared/market/preview'
import type { TriedOrder } from '#shared/protocol/requests'
import { asAmended, checkAmend, checkNew } from '#shared/rules/checks'
import type { Exchange } from '../../engine/exchange'
import { preview } from '../../engine/preview'

/** Null for an order that would be refused, or would not go into the book. */
export function previewFor(tried: TriedOrder, broker: string, exchange: Exchange): Preview | null {
  if (tried.do === 'new') {
    const listing = exchange.listings.get(tried.order.code)
    return listing && !tried.order.inactive && !checkNew(tried.order, listing) ? preview(listing, tried.order) : null
  }
  const order = exchange.orders.get(tried.id)
  if (order?.broker !== broker || order.status !== 'open') return null
  const listing = exchange.listing(order.code)
  return checkAmend(order, tried, listing) ? null : preview(listing, asAmended(order, tried, listing), order)
}
