import type { IsoDate } from '#shared/market/date'
import type { Price } from '#shared/market/price'
import { FIRST_DATE, rulesOn } from '#shared/rules/rulebook'
import { SPREAD_BANDS, spreadTable } from '#shared/rules/spread-tables'
import type { Bar } from './day-prices'

/** A file counts as adjusted only if more than this share of its bars look adjusted. */
const ADJUSTED_SHARE: number = 0.2

/** A price file does not give the instrument class, so accept a price that is valid for an equity or an ETF. */
export function tradablePrices(date: IsoDate): (price: Price) => boolean {
  const tables = (['equity', 'etf'] as const).map((each) =>
    spreadTable(SPREAD_BANDS[rulesOn(date < FIRST_DATE ? FIRST_DATE : date, each).spreadTable]),
  )
  return (price) => tables.some((table) => table.isValid(price))
}

export function isMostly(flags: readonly boolean[], share: number = ADJUSTED_SHARE): boolean {
  return flags.filter(Boolean).length > share * flags.length
}

/** Adjusting moves prices off the spread table. */
export function isOffTable(bars: readonly Bar[], date: IsoDate): boolean {
  const isValid = tradablePrices(date)
  return isMostly(bars.map(({ open, high, low, close }) => ![open, high, low, close].every(isValid)))
}
