import type { OrderType } from '../market/order'
import type { Auction, Phase } from '../market/phase'

export interface Permissions {
  readonly types: readonly OrderType[]
  readonly amend: boolean
  readonly cancel: boolean
}

const NOTHING: Permissions = { types: [], amend: false, cancel: false }
const AUCTION_INPUT: Permissions = { types: ['at-auction', 'at-auction-limit'], amend: true, cancel: true }
const NO_CANCELLING: Permissions = { ...NOTHING, types: AUCTION_INPUT.types }

const PERMISSIONS: Readonly<Record<Phase, Permissions>> = {
  closed: NOTHING,
  suspended: NOTHING,
  'pos-input': AUCTION_INPUT,
  'pos-pre-matching': { ...NOTHING, types: ['at-auction'] },
  'pos-matching': NOTHING,
  'pos-no-cancel': NO_CANCELLING,
  'pos-random-matching': NO_CANCELLING,
  'pos-blocking': NOTHING,
  continuous: { types: ['limit', 'enhanced-limit', 'special-limit'], amend: true, cancel: true },
  lunch: NOTHING,
  'lunch-cancel': { ...NOTHING, cancel: true },
  'cas-reference': NOTHING,
  'cas-input': AUCTION_INPUT,
  'cas-no-cancel': NO_CANCELLING,
  'cas-random-close': NO_CANCELLING,
}

const AUCTIONS: ReadonlyMap<Phase, Auction> = new Map([
  ['pos-input', 'pos'],
  ['pos-pre-matching', 'pos'],
  ['pos-no-cancel', 'pos'],
  ['pos-random-matching', 'pos'],
  ['cas-reference', 'cas'],
  ['cas-input', 'cas'],
  ['cas-no-cancel', 'cas'],
  ['cas-random-close', 'cas'],
])

export function permissionsIn(phase: Phase): Permissions {
  return PERMISSIONS[phase]
}

/** The auction that has yet to match in this phase. */
export function auctionIn(phase: Phase): Auction | null {
  return AUCTIONS.get(phase) ?? null
}
