import type { Market } from '../market/instrument'
import type { OrderType } from '../market/order'
import type { Auction, Phase } from '../market/phase'
import { clock, type Time } from '../market/time'

export interface Permissions {
  readonly types: readonly OrderType[]
  readonly amend: boolean
  readonly cancel: boolean
}

const NOTHING: Permissions = { types: [], amend: false, cancel: false }
const AUCTION_INPUT: Permissions = { types: ['at-auction', 'at-auction-limit'], amend: true, cancel: true }
const NO_CANCELLING: Permissions = { ...NOTHING, types: AUCTION_INPUT.types }
const AT_AUCTION_ONLY: Permissions = { ...NOTHING, types: ['at-auction'] }
const FUTURES_TRADING: Permissions = { types: ['limit'], amend: true, cancel: true }

/** A phase that is not listed allows nothing. */
const PERMISSIONS: Readonly<Record<Market, Partial<Record<Phase, Permissions>>>> = {
  securities: {
    'pos-input': AUCTION_INPUT,
    'pos-pre-matching': AT_AUCTION_ONLY,
    'pos-no-cancel': NO_CANCELLING,
    'pos-random-matching': NO_CANCELLING,
    continuous: { types: ['limit', 'enhanced-limit', 'special-limit'], amend: true, cancel: true },
    'lunch-cancel': { ...NOTHING, cancel: true },
    'cas-input': AUCTION_INPUT,
    'cas-no-cancel': NO_CANCELLING,
    'cas-random-close': NO_CANCELLING,
  },
  futures: {
    'pre-opening': { types: ['at-auction', 'limit'], amend: true, cancel: true },
    'pre-open-allocation': AT_AUCTION_ONLY,
    continuous: FUTURES_TRADING,
    'after-hours': FUTURES_TRADING,
  },
}

export function permissionsIn(phase: Phase, { market }: { readonly market: Market }): Permissions {
  return PERMISSIONS[market][phase] ?? NOTHING
}

export function permissionsOf({
  phase,
  terms,
}: {
  readonly phase: Phase
  readonly terms: { readonly market: Market }
}): Permissions {
  return permissionsIn(phase, terms)
}

/** The auction that has not yet matched in this phase, if any. */
export function auctionIn(phase: Phase): Auction | null {
  switch (phase) {
    // The most common case is first, because this is called several times for each order.
    case 'continuous':
      return null
    case 'pos-input':
    case 'pos-pre-matching':
    case 'pos-no-cancel':
    case 'pos-random-matching':
      return 'pos'
    case 'cas-reference':
    case 'cas-input':
    case 'cas-no-cancel':
    case 'cas-random-close':
      return 'cas'
    case 'pre-opening':
    case 'pre-open-allocation':
    case 'open-allocation':
      return 'pre-market'
    default:
      return null
  }
}

const NOON: Time = clock(12, 0)

/**
 * The securities auction that a time belongs to, when the phase is unknown. Even a half day's closing auction is after
 * noon.
 */
export function auctionAround(time: Time): 'pos' | 'cas' {
  return time < NOON ? 'pos' : 'cas'
}
