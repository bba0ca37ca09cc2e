import type { Time } from '#shared/market/time'
import type { WeatherReport } from '#shared/market/weather'
import type { Listing } from './listing'
import type { ManualTrades } from './manual-trades'
import type { Orders } from './order-index'

/** A read-only view of a market, either live or played back from a journal. */
export interface MarketState {
  readonly now: Time
  readonly listings: ReadonlyMap<string, Listing>
  readonly orders: Orders
  readonly manualTrades: ManualTrades
  readonly weather: readonly WeatherReport[]
  listing(code: string): Listing
}
