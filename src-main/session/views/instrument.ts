import { formatMoney } from '#shared/market/money'
import { bySide } from '#shared/market/order'
import type { BookView, Quote } from '#shared/protocol/views'
import { auctionIn } from '#shared/rules/permissions'
import type { Listing } from '../../engine/listing'
import type { Order } from '../../engine/order'
import type { Tape } from '../tape'
import { auctionViewOf } from './auction'
import { depthOf } from './depth'
import { waitingListOf } from './waiting'

export function quoteOf(listing: Listing, tape: Tape): Quote {
  const { code, phase, nominal, limits, indicative, open } = listing
  return {
    code,
    phase,
    nominal,
    limits,
    indicative,
    bid: listing.quotedPrice('buy'),
    ask: listing.quotedPrice('sell'),
    open,
    volume: tape.volume,
    turnover: formatMoney(tape.turnover),
  }
}

export function bookViewOf(listing: Listing, tape: Tape, own: readonly Order[]): BookView {
  const auction = auctionIn(listing.phase)
  return {
    code: listing.code,
    depth: bySide((side) => depthOf(listing, side)),
    waiting: bySide((side) => waitingListOf(listing, side, own)),
    auction: auction ? auctionViewOf(listing, auction, null) : tape.lastAuction,
  }
}
