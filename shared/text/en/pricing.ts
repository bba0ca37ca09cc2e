import { imbalanceAt, matchedAt, type Pricing, type PricingStep } from '../../market/auction'
import type { Auction } from '../../market/phase'
import type { AuctionView } from '../../protocol/views'
import type { PriceFormat } from '../../rules/reference-data'
import { count } from '../format/numbers'
import { capital } from './grammar'
import * as names from './names'

const STEP_NAMES: Readonly<Record<PricingStep, string>> = {
  'none-left-better': 'better orders filled',
  'most-crossed': 'most crossed',
  'most-matched': 'most matched',
  'least-imbalance': 'least imbalance',
  'toward-surplus': 'surplus side',
  'nearest-reference': 'nearest',
  highest: 'highest',
}

function reason(step: PricingStep, { auction, chosen, candidates, reference }: Pricing, px: PriceFormat): string {
  const anchor = auction === 'pre-market' ? 'last settlement or traded price' : names.auctionReference[auction]
  const price = px(chosen.price)
  const tied = `of ${count(candidates.filter(({ droppedBy }) => droppedBy === step).length + 1)} tied prices`
  const surplus = imbalanceAt(chosen)
  switch (step) {
    case 'none-left-better':
      return `any price but ${price} would leave a better-priced limit order unfilled`
    case 'most-crossed':
      return `${tied}, ${price} has the largest crossed quantity`
    case 'most-matched':
      return `${price} matches the most, ${count(matchedAt(chosen))}`
    case 'least-imbalance':
      return `${tied}, ${price} leaves the smallest imbalance, ${count(surplus.qty)}`
    case 'toward-surplus':
      return `${surplus.side === 'buy' ? 'buyers' : 'sellers'} are left over at each ${tied}, so it is the ${surplus.side === 'buy' ? 'highest' : 'lowest'}, ${price}`
    case 'nearest-reference':
      return `${tied}, ${price} is nearest the ${anchor} of ${reference === null ? '' : px(reference)}`
    case 'highest':
      return reference === null
        ? `with no ${anchor}, it is the highest ${tied}, ${price}`
        : `two prices are as near the ${anchor} of ${px(reference)}, so it is the higher, ${price}`
  }
}

export const pricing = {
  title: 'Why this price?',
  stepName: (step: PricingStep): string => capital(STEP_NAMES[step]),
  outAt: 'Out by',
  rule: (position: number): string => `rule ${position}`,
  chosen: (auction: Auction): string => (auction === 'pre-market' ? 'COP' : 'IEP'),
  rules: 'The rules, in order',
  noAuction: 'The auction price is explained here, once the auction has an order.',

  decision(facts: Pricing, px: PriceFormat): string {
    const { decidedBy, steps, chosen } = facts
    if (decidedBy === null) return `${px(chosen.price)} is the only price at which limit orders cross.`
    return `Decided by rule ${steps.indexOf(decidedBy) + 1}: ${reason(decidedBy, facts, px)}.`
  },

  noPrice({ auction, best: { buy, sell }, fallback, matchedAt }: AuctionView, px: PriceFormat): string {
    const apart =
      buy !== null && sell !== null
        ? `the highest bid, ${px(buy)}, is below the lowest ask, ${px(sell)}`
        : `there is no limit order ${buy === sell ? 'on either side' : buy === null ? 'to buy' : 'to sell'}`
    const outcome =
      fallback === null
        ? 'At-auction orders alone cannot set a price.'
        : `Orders ${matchedAt === null ? 'would match' : 'were matched'} at the reference price of ${px(fallback)} instead.`
    return `No ${pricing.chosen(auction)}: ${apart}. ${outcome}`
  },
}
