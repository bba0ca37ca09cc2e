import type { Cancellation } from '#shared/market/cancellation'
import type { CarriedOrder, Change, NewOrder } from '#shared/market/commands'
import type { Instruction } from '#shared/market/order'
import type { Refusal } from '#shared/market/refusal'
import { asAmended, checkAmend, checkNew, checkPhase, keepsPlace } from '#shared/rules/checks'
import { checkActivate, checkCarry, checkInactive } from '#shared/rules/futures-checks'
import { auctionIn } from '#shared/rules/permissions'
import { foresee, refuseSweep, type Sweep, sweep } from './continuous'
import type { Listing } from './listing'
import type { Order } from './order'

const BY_USER: Cancellation = { cause: 'user' }

/** Null in an auction, where orders only queue. */
function sweepOf(listing: Listing, order: Order, instruction: Instruction): Sweep | null {
  return auctionIn(listing.phase) ? null : foresee(listing, instruction, order.remaining)
}

function place(listing: Listing, order: Order, foreseen: Sweep | null): void {
  if (foreseen) sweep(listing, order, foreseen)
  else listing.rest(order)
}

function accept(listing: Listing, entry: NewOrder | CarriedOrder): void {
  listing.context.emit({ event: 'accepted', at: listing.context.now, code: listing.code, order: entry })
}

export function enter(listing: Listing, order: Order, entry: NewOrder | CarriedOrder): Refusal | null {
  const check = entry.do === 'carry' ? checkCarry : entry.inactive ? checkInactive : checkNew
  const broken = check(entry, listing)
  if (broken) return broken
  if (entry.do === 'carry' || entry.inactive) {
    accept(listing, entry)
    if (entry.do === 'carry') listing.rest(order)
    else listing.setAside(order)
    return null
  }
  const foreseen = sweepOf(listing, order, entry)
  const refusal = foreseen && refuseSweep(listing, order, foreseen)
  if (refusal) return refusal
  accept(listing, entry)
  place(listing, order, foreseen)
  return null
}

export function amend(listing: Listing, order: Order, change: Change): Refusal | null {
  const refusal = checkAmend(order, change, listing)
  if (refusal) return refusal
  const keptPlace = order.status === 'inactive' || keepsPlace(order, change)
  const amended = asAmended(order, change, listing)
  const { price, qty } = amended
  listing.restate(order, price, qty, keptPlace)
  listing.context.emit({
    event: 'amended',
    at: listing.context.now,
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
  if (!refusal) listing.cancel(order, BY_USER)
  return refusal
}

export function activate(listing: Listing, order: Order): Refusal | null {
  const refusal = order.status === 'inactive' ? checkActivate(order, listing) : ({ cause: 'not-inactive' } as const)
  if (refusal) return refusal
  listing.lift(order)
  order.status = 'open'
  listing.context.emit({ event: 'activated', at: listing.context.now, code: listing.code, id: order.id })
  place(listing, order, sweepOf(listing, order, order))
  return null
}
