import type { Change, NewOrder } from '#shared/market/commands'
import type { Instruction } from '#shared/market/order'
import type { Refusal } from '#shared/market/refusal'
import { asAmended, checkAmend, checkNew, checkPhase, keepsPlace } from '#shared/rules/checks'
import { auctionIn } from '#shared/rules/permissions'
import { foresee, refuseSweep, type Sweep, sweep } from './continuous'
import type { Listing } from './listing'
import type { Order } from './order'

/** Null in an auction, where orders only queue. */
function sweepOf(listing: Listing, order: Order, instruction: Instruction): Sweep | null {
  return auctionIn(listing.phase) ? null : foresee(listing, instruction, order.remaining)
}

function place(listing: Listing, order: Order, foreseen: Sweep | null): void {
  if (foreseen) sweep(listing, order, foreseen)
  else listing.rest(order)
}

export function enter(listing: Listing, order: Order, entry: NewOrder): Refusal | null {
  const broken = checkNew(order, listing)
  if (broken) return broken
  const foreseen = sweepOf(listing, order, order)
  const refusal = foreseen && refuseSweep(listing, order, foreseen)
  if (refusal) return refusal
  listing.floor.emit({ event: 'accepted', at: listing.floor.now, code: listing.code, order: entry })
  place(listing, order, foreseen)
  return null
}

export function amend(listing: Listing, order: Order, change: Change): Refusal | null {
  const refusal = checkAmend(order, change, listing)
  if (refusal) return refusal
  const keptPlace = keepsPlace(order, change)
  const amended = asAmended(order, change, listing)
  const { price, qty } = amended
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
  if (!keptPlace) place(listing, order, sweepOf(listing, order, amended))
  return null
}

export function cancel(listing: Listing, order: Order): Refusal | null {
  const refusal = checkPhase('cancel', listing)
  if (!refusal) listing.cancel(order, { cause: 'user' })
  return refusal
}
