import type { TradeFlag } from '#shared/market/events'
import type { Price } from '#shared/market/price'
import type { Time } from '#shared/market/time'
import type { Tick } from '#shared/protocol/views'
import { auctionAround } from '#shared/rules/permissions'
import { Series } from '../../../market-data/series'
import { TICKER_LENGTH } from '../../../market-data/tape'
import { keyOf, TRADE_TYPES } from '../codes'
import type { Message } from '../messages'

/** Trades with other flags are made outside the book, and set no price. */
const ON_BOOK: readonly TradeFlag[] = ['', 'Y', 'U']

/** One security's ticker and charts, from the part of the day that was received. */
export class Prints {
  /** Newest first. */
  ticks: readonly Tick[] = []
  series: Series = new Series()
  /** The feed has no opening price. It is known only if no trade was missed before the first trade on the book. */
  open: Price | null = null
  private unbrokenTo: number = 0

  copy(): Prints {
    return Object.assign(new Prints(), this, { series: this.series.copy() })
  }

  add({ id, price, qty, tradeType }: Message<'ticker' | 'trade'>, at: Time): void {
    if (price === null) return
    const flag = keyOf(TRADE_TYPES, (type) => type === tradeType) ?? 'M'
    const others = this.ticks.filter(({ serial }) => serial !== id).slice(0, TICKER_LENGTH - 1)
    this.ticks = [{ serial: id, at, price, qty, flag, rejected: false }, ...others]
    if (id === this.unbrokenTo + 1) this.unbrokenTo = id
    if (!ON_BOOK.includes(flag)) return
    if (id === this.unbrokenTo) this.open ??= price
    this.series.addTrade({ at, price, qty }, flag === 'U' ? auctionAround(at) : null)
  }

  /** One ticker line can combine several trades, so a quantity may be `left` after one is cancelled. */
  cancel(id: number, left: number): void {
    const change = left > 0 ? { qty: left } : { rejected: true }
    this.ticks = this.ticks.map((tick) => (tick.serial === id ? { ...tick, ...change } : tick))
  }
}
