/** Rules for which no text of the exchange's was found. An explanation that rests on one says so. */
export const ASSUMPTIONS = [
  'spread-classes',
  'spreads-across-bands',
  'adjusted-close',
  'price-setting-trades',
  'fixed-match-instant',
  'one-match-instant',
  'amending',
  'pos-one-sided',
] as const

export type AssumptionId = (typeof ASSUMPTIONS)[number]
