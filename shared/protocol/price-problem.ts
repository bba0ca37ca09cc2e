import type { IsoDate } from '../market/date'
import type { Price } from '../market/price'

/** What can be wrong with published prices, or with a review against them. */
export interface PriceProblemFacts {
  'not-prices': object
  'no-prices': object
  'prices-without-code': object
  'prices-without-date': object
  'not-daily-prices': object
  'repeated-day': { code: string; date: IsoDate }
  'impossible-range': { high: Price; low: Price }
  'outside-range': { price: Price; high: Price; low: Price }
  'review-needs-date': object
  'no-review': object
}

export interface PriceNoteFacts {
  /** `code` and `date` are one example. */
  'adjusted-prices': { code: string; date: IsoDate; days: number }
  'empty-bars': { bars: number }
  'bar-times-unclear': object
  'untyped-ticks': object
  'off-book-trades': { trades: number }
  'unknown-trade-types': { trades: number; example: string }
  'assumed-code': { code: string }
  /** The log has no dates, and the prices are all of one. */
  'assumed-date': { date: IsoDate }
}
