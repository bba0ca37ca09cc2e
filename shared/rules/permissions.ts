import type { OrderType } from '../market/order'
import type { Auction, Phase } from '../market/phase'

export interface Permissions {
  readonly types: readonly OrderType[]
  readonly amend: boolean
  readonly cancel: boolean
}

const AUCTION_ORDERS: readonly OrderType[] = ['at-auction', 'at-auction-limit']
const NOTHING: Permissions = { types: [], amend: false, cancel: false }

const PERMISSIONS: Readonly<Record<Phase, Permissions>> = {
  closed: NOTHING,
  'pos-input': { types: AUCTION_ORDERS, amend: true, cancel: true },
  'pos-pre-matching': { ...NOTHING, types: ['at-auction'] },
  'pos-matching': NOTHING,
  'pos-no-cancel': { ...NOTHING, types: AUCTION_ORDERS },
  'pos-random-matching': { ...NOTHING, types: AUCTION_ORDERS },
  'pos-blocking': NOTHING,
  continuous: { types: ['limit', 'enhanced-limit', 'special-limit'], amend: true, cancel: true },
}

const AUCTIONS: Readonly<Partial<Record<Phase, Auction>>> = {
  'pos-input': 'pos',
  'pos-pre-matching': 'pos',
  'pos-no-cancel': 'pos',
  'pos-random-matching': 'pos',
}

export function permissionsIn(phase: Phase): Permissions {
  return PERMISSIONS[phase]
}

/** The auction that has yet to match in this phase. */
export function auctionIn(phase: Phase): Auction | null {
  return AUCTIONS[phase] ?? null
}
