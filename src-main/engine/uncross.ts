import type { TradeFlag } from '#shared/market/events'
import { atOrBetter } from '#shared/market/order'
import type { Auction } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import { auctionIn } from '#shared/rules/permissions'
import type { BookSide } from './book-side'
import type { Listing } from './listing'
import type { Order } from './order'

function nextAt(side: BookSide, price: Price): Order | null {
  const order = side.first
  return order && (order.price === null || atOrBetter(side.side, order.price, price)) ? order : null
}

/** Pairs off the two sides at one price: at-auction orders by time, then limit orders by price and time. */
function uncross(listing: Listing, price: Price, flag: TradeFlag): void {
  for (;;) {
    const buy = nextAt(listing.book.buy, price)
    const sell = nextAt(listing.book.sell, price)
    if (!buy || !sell) return
    listing.trade(buy, sell, price, flag)
  }
}

/** The IEP or, in a closing auction that has none, the reference price. */
export function matchPrice({ indicative, phase, reference }: Listing): Price | null {
  return indicative?.price ?? (auctionIn(phase) === 'cas' ? reference : null)
}

/** Returns the price that it matched at. */
export function matchAuction(listing: Listing, auction: Auction): Price | null {
  const { context, code } = listing
  const pricing = listing.explainPrice(auction)
  const price = pricing?.chosen.price ?? matchPrice(listing)
  context.emit({ event: 'match', at: context.now, code, auction, pricing })
  if (price !== null) uncross(listing, price, auction === 'pre-market' ? 'AUC' : 'U')
  if (listing.limits) listing.setLimits(null)
  return price
}
