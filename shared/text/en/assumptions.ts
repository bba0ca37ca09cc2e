import type { AssumptionId } from '../../rules/assumptions'

export const assumptions: Readonly<Record<AssumptionId, string>> = {
  'spread-classes': 'Equity warrants and rights moved to the finer spread tables together with equities.',
  'spreads-across-bands':
    'A count of spreads follows the valid prices across bands, and stops at the ends of the table.',
  'adjusted-close': 'One spread from a previous close that is not a valid price is the next valid price.',
  'price-setting-trades':
    'Only auction and automatic trades set the last, open, high and low, those within one broker too.',
  'fixed-match-instant': 'The fixed pre-opening session matches at 09:20 exactly.',
  'one-match-instant': 'Every security matches at the same random instant.',
  amending:
    'A new price or a larger quantity is checked as a new order while the old one still stands, and loses its place.',
  'pos-one-sided': 'Stage 1 stays when only one side has a limit order at 09:15.',
}

export function restingOn(sentence: string, assumption: string): string {
  return `${sentence} Assumed: ${assumption}`
}
