import type { CallTerms } from '#shared/market/instrument'
import type { Refusal } from '#shared/market/refusal'
import type { Listing } from './listing'

/** Makes the mandatory call when the underlying trades or closes at or through the call price. */
export function watchForCall(contract: Listing, underlying: Listing, call: CallTerms): void {
  underlying.priceWatchers.push((price) => {
    if (contract.called || (call.bull ? price > call.price : price < call.price)) return
    contract.context.emit({ event: 'called', at: contract.context.now, code: contract.code, call, price })
    contract.cancelWhere(() => ({ cause: 'called', call, price, assumed: 'called-cbbc' }))
    contract.updatePhase()
  })
}

function setSuspended(listing: Listing, suspended: boolean): void {
  listing.context.emit({ event: 'suspension', at: listing.context.now, code: listing.code, suspended })
  listing.updatePhase()
}

export function suspend(listing: Listing): Refusal | null {
  if (listing.suspended) return { cause: 'suspended' }
  setSuspended(listing, true)
  listing.cancelWhere(() => ({ cause: 'suspended', assumed: 'suspension' }))
  return null
}

export function resume(listing: Listing): Refusal | null {
  if (!listing.suspended) return { cause: 'not-suspended' }
  if (listing.limits?.auction === 'pos') listing.setLimits({ ...listing.limits, stage1: null })
  setSuspended(listing, false)
  return null
}
