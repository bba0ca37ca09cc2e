import type { PriceNoteFacts, PriceProblemFacts } from '../../protocol/price-problem'
import type { Sentences } from '../sentences'

export const priceProblems: Sentences<PriceProblemFacts> = {
  'no-prices': () => 'This file has headings but no prices.',
}

export const priceNotes: Sentences<PriceNoteFacts> = {
  'adjusted-prices': ({ code }) => `The prices of ${code} seem to be adjusted for dividends.`,
}
