import type { Cancellation } from '#shared/market/cancellation'
import type { CarriedOrder, Change, NewOrder } from '#shared/market/commands'
import type { Instruction } from '#shared/market/order'
import type { Refusal } from '#shared/market/refusal'
import { asAmended, checkAmend, checkNew, checkPhase, keepsPlace } from '#shared/rules/checks'
import { checkActivate, checkCarry, checkInactive } from '#shared/rules/futures-checks'
import { auctionIn } from '#shared/rules/permissions'
import { planSweep, refuseSweep, type Sweep, sweep } from './continuous'
import type { Listing } from './listing'
import type { Order } from './order'

const BY_USER: Cancellation = { cause: 'user' }

/** Null in an auction, where orders only queue. */
function sweepOf(listing: Listing, order: Order, instruction: Instruction): Sweep | null {
  return auctionIn(listing.phase) ? null : planSweep(listing, instruction, order.remaining)
}

function accept(listing: Listing, order: Order): void {
  const { context, code } = listing
  context.emit({ event: 'accepted', at: context.now, code, order: order.entry }, listing, order)
}

/** Trades the order at once, unless an auction is collecting orders. */
function tradeIfContinuous(listing: Listing, order: Order, instruction: Instruction): void {
  const planned = sweepOf(listing, order, instruction)
  if (planned) sweep(listing, order, planned)
}

export function enter(listing: Listing, order: Order, entry: NewOrder | CarriedOrder): Refusal | null {
  const check = entry.do === 'carry' ? checkCarry : entry.inactive ? checkInactive : checkNew
  const broken = check(entry, listing)
  if (broken) return broken
  const planned = entry.do === 'carry' || entry.inactive ? null : sweepOf(listing, order, entry)
  const refusal = planned && refuseSweep(listing, order, planned)
  if (refusal) return refusal
  accept(listing, order)
  if (planned) sweep(listing, order, planned)
  return null
}

export function amend(listing: Listing, order: Order, change: Change): Refusal | null {
  const refusal = checkAmend(order, change, listing)
  if (refusal) return refusal
  const keptPlace = order.status === 'inactive' || keepsPlace(order, change)
  const amended = asAmended(order, change, listing)
  const { price, qty } = amended
  const { context, code } = listing
  context.emit({ event: 'amended', at: context.now, code, id: order.id, price, qty, keptPlace }, listing, order)
  if (!keptPlace) tradeIfContinuous(listing, order, amended)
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
  listing.context.emit({ event: 'activated', at: listing.context.now, code: listing.code, id: order.id })
  tradeIfContinuous(listing, order, order)
  return null
}
