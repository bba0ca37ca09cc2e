import { matchedAt, type Snapshot } from '#shared/market/auction'
import { isAuctionTrade, isManual, type MarketEvent, type Trade } from '#shared/market/events'
import { type Money, Turnover } from '#shared/market/money'
import type { AuctionView, Tick } from '#shared/protocol/views'
import type { Listing } from '../engine/listing'
import { auctionViewOf } from './auction-view'
import { Series } from './series'

export const TICKER_LENGTH: number = 60

/** Data accumulated from one instrument's events, which terminals show but the order book does not keep. */
export class Tape {
  /** Rises with every event, so that a terminal can tell whether it is behind. */
  revision: number = 0
  volume: number = 0
  lastAuction: AuctionView | null = null
  snapshots: readonly Snapshot[] = []
  /** Whether the reference price, and then the closing price, have been fixed. Either price may be null. */
  closing: 'open' | 'reference' | 'closed' = 'open'
  readonly series: Series = new Series()
  private readonly traded: Turnover = new Turnover()
  /** The latest trades, oldest first. Keeps enough to fill the ticker. */
  private recent: Trade[] = []
  private rejected: readonly string[] = []
  private trades: number = 0

  constructor(private readonly listing: Listing) {}

  copy(listing: Listing): Tape {
    return Object.assign(new Tape(listing), this, {
      listing,
      series: this.series.copy(),
      traded: this.traded.copy(),
      recent: [...this.recent],
    })
  }

  /** Newest first. */
  get ticker(): Tick[] {
    const newest = this.recent.slice(-TICKER_LENGTH).reverse()
    return newest.map(({ at, price, qty, flag, buy }, age) => {
      return { serial: this.trades - 1 - age, at, price, qty, flag, rejected: this.rejected.includes(buy) }
    })
  }

  /** Rejected trades are counted too, so that no number is used twice. */
  get tradeCount(): number {
    return this.trades
  }

  get turnover(): Money {
    return this.traded.money(this.listing.terms.contract?.multiplier)
  }

  record(event: MarketEvent): void {
    this.revision++
    switch (event.event) {
      case 'trade':
        this.count(event, 1)
        this.tick(event)
        if (!isManual(event.flag))
          this.series.addTrade(event, isAuctionTrade(event.flag) ? (this.lastAuction?.auction ?? null) : null)
        break
      case 'trade-rejected':
        this.count(event.trade, -1)
        this.rejected = [...this.rejected, event.trade.buy]
        break
      case 'match':
        this.lastAuction = auctionViewOf(this.listing, event.auction, event.at, event.pricing)
        break
      case 'indicative': {
        // The IEP is cleared after the match. That event does not belong on the auction's chart.
        if (this.lastAuction?.matchedAt === event.at) break
        const { at, indicative } = event
        this.series.addIndicative({ at, price: indicative?.price ?? null, qty: indicative ? matchedAt(indicative) : 0 })
        break
      }
      case 'snapshot':
        this.snapshots = [...this.snapshots, { at: event.at, price: event.price }]
        break
      case 'reference':
        this.snapshots = event.snapshots
        this.closing = 'reference'
        break
      case 'close':
        this.closing = 'closed'
        break
    }
  }

  private count({ price, qty }: Trade, sign: 1 | -1): void {
    this.volume += sign * qty
    this.traded.add(price, sign * qty)
  }

  private tick(trade: Trade): void {
    this.trades++
    if (this.recent.push(trade) === 2 * TICKER_LENGTH) this.recent.splice(0, TICKER_LENGTH)
  }
}
