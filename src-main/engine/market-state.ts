import type { Time } from '#shared/market/time'
import type { WeatherReport } from '#shared/market/weather'
import type { Listing } from './listing'
import type { ManualTrades } from './manual-trades'
import type { Orders } from './order-index'

/** A market as its readers see it, whether the exchange is running it or a journal is being played back. */
export interface MarketState {
  readonly now: Time
  readonly listings: ReadonlyMap<string, Listing>
  readonly orders: Orders
  readonly manualTrades: ManualTrades
  readonly weather: readonly WeatherReport[]
  listing(code: string): Listing
}
