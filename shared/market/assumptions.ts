import type { Market } from './instrument'

/** Rules for which no text from the exchange was found, by topic. An explanation that depends on one says so. */
export const ASSUMPTIONS = {
  prices: ['spread-classes', 'spreads-across-bands', 'adjusted-close', 'price-setting-trades'],
  orders: ['amending', 'holding'],
  charges: ['stamp-duty', 'trading-fee-date', 'settlement-fee-date'],
  'pre-opening': ['fixed-match-instant', 'one-match-instant', 'pos-one-sided'],
  continuous: ['last-quote'],
  'short-selling': ['short-without-ask'],
  vcm: ['vcm-fills-stand', 'vcm-all-or-nothing', 'vcm-resting-orders', 'vcm-passive-orders'],
  closing: ['five-snapshots', 'cas-pricing', 'cas-one-sided', 'cas-remainders'],
  'manual-trades': ['manual-sets-no-price', 'manual-price', 'manual-rejection'],
  halts: ['called-cbbc', 'suspension'],
  weather: ['typhoon-stop', 'typhoon-outside-trading', 'black-rain', 'late-morning', 'part-days'],
  'futures-day': [
    'futures-lunch',
    'futures-old-hours',
    'other-products',
    'later-pre-markets',
    'cut-off-width',
    'futures-orders',
    'inactive-orders',
    'futures-weather',
  ],
  'contract-months': ['business-days', 'contract-without-month'],
  cop: ['cop-unfilled', 'cop-crossed', 'cop-afternoon', 'inactivation'],
  'after-hours': ['after-hours-orders', 'after-hours-products'],
  settlement: ['settlement-readings', 'settlement-half-day', 'settlement-stock'],
} as const

export type Topic = keyof typeof ASSUMPTIONS
export type AssumptionId = (typeof ASSUMPTIONS)[Topic][number]

export const TOPICS: Readonly<Record<Market, readonly Topic[]>> = {
  securities: [
    'prices',
    'orders',
    'pre-opening',
    'continuous',
    'short-selling',
    'vcm',
    'closing',
    'manual-trades',
    'halts',
    'weather',
    'charges',
  ],
  futures: ['futures-day', 'contract-months', 'cop', 'vcm', 'after-hours', 'settlement', 'weather'],
}
