import type { Change, NewOrder } from '#shared/market/commands'
import type { Refusal } from '#shared/market/refusal'
import { checkAmend, checkNew, checkPhase, keepsPlace } from '#shared/rules/checks'
import type { Listing } from './listing'
import type { Order } from './order'

export function enter(listing: Listing, order: Order, entry: NewOrder): Refusal | null {
  const refusal = checkNew(order, listing)
  if (refusal) return refusal
  listing.floor.emit({ event: 'accepted', at: listing.floor.now, code: listing.code, order: entry })
  listing.rest(order)
  return null
}

export function amend(listing: Listing, order: Order, change: Change): Refusal | null {
  const refusal = checkAmend(order, change, listing)
  if (refusal) return refusal
  const keptPlace = keepsPlace(order, change)
  const { price = order.price, qty = order.qty } = change
  if (!keptPlace) listing.lift(order)
  if (order.queue) order.queue.qty -= order.qty - qty
  order.price = price
  order.qty = qty
  listing.floor.emit({
    event: 'amended',
    at: listing.floor.now,
    code: listing.code,
    id: order.id,
    price,
    qty,
    keptPlace,
  })
  if (!keptPlace) listing.rest(order)
  return null
}

export function cancel(listing: Listing, order: Order): Refusal | null {
  const refusal = checkPhase('cancel', listing)
  if (!refusal) listing.cancel(order, { cause: 'user' })
  return refusal
}
