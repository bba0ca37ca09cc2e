import type { TradeFlag } from '#shared/market/events'
import { atOrBetter } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { BookSide } from './book-side'
import type { Listing } from './listing'
import type { Order } from './order'

function nextAt(side: BookSide, price: Price): Order | null {
  const order = side.first
  return order && (order.price === null || atOrBetter(side.side, order.price, price)) ? order : null
}

/** Pairs off the two sides at one price: at-auction orders by time, then limit orders by price and time. */
export function uncross(listing: Listing, price: Price, flag: TradeFlag): void {
  for (;;) {
    const buy = nextAt(listing.book.buy, price)
    const sell = nextAt(listing.book.sell, price)
    if (!buy || !sell) return
    listing.trade(buy, sell, price, flag)
  }
}
