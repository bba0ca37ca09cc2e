import type { AuctionLimits, StageOne } from '../market/auction'
import { type BySide, SIDES, type Side } from '../market/order'
import { asPrice, type Price, type PriceRange } from '../market/price'
import type { Time } from '../market/time'
import { isAggressive } from './price-rule'
import { type ReferenceData, spreadsOf } from './reference-data'

function stageOne(terms: ReferenceData, reference: Price | null, percent: number | null): StageOne | null {
  if (reference === null || percent === null) return null
  const { lower, upper } = spreadsOf(terms).around(reference, percent)
  return { lower, upper, reference, percent }
}

export function posLimits(terms: ReferenceData, resumed: boolean): AuctionLimits {
  const reference = resumed ? null : terms.previousClose
  return {
    auction: 'pos',
    stage1: stageOne(terms, reference, terms.rules.posLimitPercent),
    stage2: null,
    emptySides: [],
  }
}

export const CAS_LIMIT_PERCENT: number = 5

export function casLimits(terms: ReferenceData, reference: Price | null): AuctionLimits {
  return { auction: 'cas', stage1: stageOne(terms, reference, CAS_LIMIT_PERCENT), stage2: null, emptySides: [] }
}

/** Stage 2 is the range between the best bid and the best ask when order input ends, whether or not they cross. */
export function withStageTwo(limits: AuctionLimits, best: BySide<Price | null>, fixedAt: Time): AuctionLimits {
  const { buy: highestBid, sell: lowestAsk } = best
  if (highestBid === null || lowestAsk === null) {
    return { ...limits, emptySides: SIDES.filter((side) => best[side] === null) }
  }
  const lower = asPrice(Math.min(highestBid, lowestAsk))
  const upper = asPrice(Math.max(highestBid, lowestAsk))
  return { ...limits, stage2: { lower, upper, highestBid, lowestAsk, fixedAt } }
}

/** Before the open, stage 2 limits only the aggressive end, so that orders for continuous trading can still queue. */
export function bindingStage(limits: AuctionLimits, side: Side, end: keyof PriceRange): 1 | 2 {
  return limits.stage2 && (limits.auction === 'cas' || isAggressive(end, side)) ? 2 : 1
}

export function limitAt(limits: AuctionLimits | null, side: Side, end: keyof PriceRange): Price | null {
  if (!limits) return null
  const stage = bindingStage(limits, side, end) === 2 ? limits.stage2 : limits.stage1
  return stage && (end === 'lower' ? stage.lower : stage.upper)
}
