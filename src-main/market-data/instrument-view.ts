import { formatMoney } from '#shared/market/money'
import { bySide } from '#shared/market/order'
import type { BookView, Quote } from '#shared/protocol/views'
import { auctionIn } from '#shared/rules/permissions'
import type { Listing } from '../engine/listing'
import type { Order } from '../engine/order'
import { auctionViewOf } from './auction-view'
import { depthOf, levelsOf, topQty } from './depth'
import type { Tape } from './tape'
import type { Viewer } from './waiting-list-view'
import { orderDepthOf, waitingListOf } from './waiting-list-view'

export function quoteOf(listing: Listing, tape: Tape): Quote {
  const { code, phase, nominal, limits, indicative, coolingOff, called, reference, afterHoursLimit } = listing
  const { bid, ask, lastBid, lastAsk, open, high, low, last, close } = listing
  const prices = { nominal, bid, ask, lastBid, lastAsk, open, high, low, last, reference, close }
  const traded = { volume: tape.volume, turnover: formatMoney(tape.turnover) }
  return {
    code,
    phase,
    limits,
    indicative,
    coolingOff,
    afterHoursLimit,
    called,
    top: bySide((side) => topQty(listing, side)),
    ...prices,
    ...traded,
  }
}

type Common = Omit<BookView, 'waiting' | 'orderDepth'>

/** A cache: many terminals in a room watch the same book, so the part that they share is computed once. */
const latest: WeakMap<Tape, { readonly revision: number; readonly common: Common }> = new WeakMap()

function commonViewOf(listing: Listing, tape: Tape): Common {
  const known = latest.get(tape)
  if (known?.revision === tape.revision) return known.common
  const auction = auctionIn(listing.phase)
  const common = {
    code: listing.code,
    depth: bySide((side) => depthOf(listing, side)),
    levels: bySide((side) => levelsOf(listing, side)),
    auction: auction ? auctionViewOf(listing, auction, null) : tape.lastAuction,
    ticker: tape.ticker,
    closing: { stage: tape.closing, snapshots: tape.snapshots },
  }
  latest.set(tape, { revision: tape.revision, common })
  return common
}

export function bookViewOf(listing: Listing, tape: Tape, viewer: Viewer, focusedOrder?: Order): BookView {
  return {
    ...commonViewOf(listing, tape),
    waiting: bySide((side) => waitingListOf(listing, side, viewer, focusedOrder)),
    orderDepth: listing.terms.contract && bySide((side) => orderDepthOf(listing, side, viewer, focusedOrder)),
  }
}
