import { matchedAt } from '#shared/market/auction'
import type { MarketEvent } from '#shared/market/events'
import { consideration, type Money, NO_MONEY } from '#shared/market/money'
import { asTime } from '#shared/market/time'
import { type AuctionView, type History, INDICATIVE_SLICE, type IndicativePoint } from '#shared/protocol/views'
import type { Listing } from '../engine/listing'
import { auctionViewOf } from './views/auction'

/** What one instrument's events add up to: all that terminals show and the book no longer holds. */
export class Tape implements History {
  /** Rises with every event, so that a terminal can tell whether it is behind. */
  revision: number = 0
  volume: number = 0
  turnover: Money = NO_MONEY
  lastAuction: AuctionView | null = null
  readonly indicative: IndicativePoint[] = []

  constructor(private readonly listing: Listing) {}

  record(event: MarketEvent): void {
    this.revision++
    switch (event.event) {
      case 'trade':
        this.volume += event.qty
        this.turnover = this.turnover.plus(consideration(event.price, event.qty))
        break
      case 'match':
        this.lastAuction = auctionViewOf(this.listing, event.auction, event.at)
        break
      case 'indicative': {
        // The IEP that is withdrawn after the match is no part of the auction's history.
        if (this.lastAuction?.matchedAt === event.at) break
        const { indicative } = event
        const at = asTime(event.at - (event.at % INDICATIVE_SLICE))
        if (this.indicative.at(-1)?.at === at) this.indicative.pop()
        this.indicative.push({ at, price: indicative?.price ?? null, qty: indicative ? matchedAt(indicative) : 0 })
        break
      }
    }
  }
}
