/** Rules for which no text of the exchange's was found, by topic. An explanation that rests on one says so. */
export const ASSUMPTIONS = {
  prices: ['spread-classes', 'spreads-across-bands', 'adjusted-close', 'price-setting-trades'],
  orders: ['amending', 'holding'],
  'pre-opening': ['fixed-match-instant', 'one-match-instant', 'pos-one-sided'],
  continuous: ['last-quote'],
  'short-selling': ['short-without-ask'],
  vcm: ['vcm-fills-stand', 'vcm-all-or-nothing', 'vcm-resting-orders', 'vcm-passive-orders'],
  closing: ['five-snapshots', 'cas-pricing', 'cas-one-sided', 'cas-remainders'],
  'manual-trades': ['manual-sets-no-price', 'manual-price', 'manual-rejection'],
  halts: ['called-cbbc', 'suspension'],
  weather: ['typhoon-stop', 'typhoon-outside-trading', 'black-rain', 'late-morning'],
} as const

export type Topic = keyof typeof ASSUMPTIONS
export type AssumptionId = (typeof ASSUMPTIONS)[Topic][number]
