import { matchedAt, type Snapshot } from '#shared/market/auction'
import { isAuctionTrade, isManual, type MarketEvent, type Trade } from '#shared/market/events'
import { type Money, NO_MONEY } from '#shared/market/money'
import { asPrice } from '#shared/market/price'
import { asTime, MINUTE, type Time } from '#shared/market/time'
import {
  type AuctionView,
  type Candle,
  type History,
  INDICATIVE_SLICE,
  type IndicativePoint,
  type Tick,
} from '#shared/protocol/views'
import { tradeValue } from '#shared/rules/terms'
import type { Listing } from '../engine/listing'
import { auctionViewOf } from './views/auction'

const TICKER_LENGTH: number = 60

function sliceOf(time: Time, length: number): Time {
  return asTime(time - (time % length))
}

/** What one instrument's events add up to: all that terminals show and the book no longer holds. */
export class Tape implements History {
  /** Rises with every event, so that a terminal can tell whether it is behind. */
  revision: number = 0
  volume: number = 0
  turnover: Money = NO_MONEY
  lastAuction: AuctionView | null = null
  snapshots: readonly Snapshot[] = []
  /** Whether the reference price, and then the closing price, have been fixed. Either may be none. */
  closing: 'open' | 'reference' | 'closed' = 'open'
  readonly indicative: IndicativePoint[] = []
  readonly candles: Candle[] = []
  private ticks: (Tick & { readonly id: string })[] = []
  private trades: number = 0

  constructor(private readonly listing: Listing) {}

  copy(listing: Listing): Tape {
    const [indicative, candles, ticks] = [[...this.indicative], [...this.candles], [...this.ticks]]
    return Object.assign(new Tape(listing), this, { listing, indicative, candles, ticks })
  }

  /** Newest first. */
  get ticker(): Tick[] {
    return this.ticks.map(({ id: _, ...tick }) => tick).reverse()
  }

  record(event: MarketEvent): void {
    this.revision++
    switch (event.event) {
      case 'trade':
        this.count(event, 1)
        this.tick(event)
        if (!isManual(event.flag)) this.chart(event)
        break
      case 'trade-rejected':
        this.count(event.trade, -1)
        this.ticks = this.ticks.map((tick) => (tick.id === event.trade.buy ? { ...tick, rejected: true } : tick))
        break
      case 'match':
        this.lastAuction = { ...auctionViewOf(this.listing, event.auction, event.at), pricing: event.pricing }
        break
      case 'indicative': {
        // The IEP that is withdrawn after the match is no part of the auction's history.
        if (this.lastAuction?.matchedAt === event.at) break
        const { indicative } = event
        const at = sliceOf(event.at, INDICATIVE_SLICE)
        if (this.indicative.at(-1)?.at === at) this.indicative.pop()
        this.indicative.push({ at, price: indicative?.price ?? null, qty: indicative ? matchedAt(indicative) : 0 })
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
    this.turnover = this.turnover.plus(tradeValue(this.listing.terms, price, sign * qty))
  }

  private tick({ at, price, qty, flag, buy }: Trade): void {
    this.ticks.push({ serial: this.trades++, id: buy, at, price, qty, flag, rejected: false })
    if (this.ticks.length > TICKER_LENGTH) this.ticks.shift()
  }

  /** However many trades fall in a minute, or in one millisecond, they make one candle. */
  private chart({ at: time, price, qty, flag }: Trade): void {
    const at = sliceOf(time, MINUTE)
    const fresh: Candle = { at, open: price, high: price, low: price, close: price, volume: 0, auction: null }
    const candle = (this.candles.at(-1)?.at === at && this.candles.pop()) || fresh
    this.candles.push({
      ...candle,
      high: asPrice(Math.max(candle.high, price)),
      low: asPrice(Math.min(candle.low, price)),
      close: price,
      volume: candle.volume + qty,
      auction: isAuctionTrade(flag) ? (this.lastAuction?.auction ?? null) : candle.auction,
    })
  }
}
