import { atOrBetter } from '#shared/market/order'
import { asPrice, type Price } from '#shared/market/price'
import { after, MINUTE } from '#shared/market/time'
import type { AuctionStage, Certainty, PriceBasis } from '#shared/protocol/order-review'
import { CAS_LIMIT_PERCENT } from '#shared/rules/auction-limits'
import type { AuctionEvidence } from './auction-evidence'
import { isBeyond, type MarketFinding, type OrderCase, oneBetter } from './order-case'
import type { Presence } from './order-life'

/** An auction of at least this many board lots is assumed to have had an IEP and no tie. */
const LARGE_AUCTION_LOTS: number = 100

/** The reference price is the median nominal price of the last minute, and a resting bid holds the nominal price up. */
export function restedThroughLastMinute({ life, market }: OrderCase, limit: Price): boolean {
  const { to: close } = market.day.continuous
  return life.limits.some(
    ({ surely, limit: own }) => own === limit && surely.from <= after(close, -MINUTE) && surely.to >= close,
  )
}

/** An order entered in the last minute is cancelled at the close if it is beyond the closing auction's band. */
function mayBeCancelledAtClose({ life, market }: OrderCase, limit: Price, price: Price): boolean {
  const { to: close } = market.day.continuous
  const wasInBook = life.limits.some((each) => each.limit === limit && each.recorded.from < close)
  const lastMinutes = { from: after(close, -5 * MINUTE), to: close }
  const range = market.covering(lastMinutes)?.index.range(lastMinutes)
  const edge =
    life.side === 'buy'
      ? Math.min(price, range?.low ?? price) * (1 + CAS_LIMIT_PERCENT / 100)
      : Math.max(price, range?.high ?? price) * (1 - CAS_LIMIT_PERCENT / 100)
  return wasInBook && atOrBetter(life.side, limit, asPrice(Math.round(edge)))
}

/**
 * How certain it is that an order priced better than the auction price was filled in full. The rules can leave it
 * unfilled in two cases: a tie that is decided by the reference price, and a closing auction with no IEP, which matches
 * at the reference. Neither is possible if the order's limit is nearer to the reference than the auction price is.
 */
function mustHaveFilled(
  stage: AuctionStage,
  orderCase: OrderCase,
  { price, certain, bounds, likelyVolume }: AuctionEvidence & { readonly price: Price },
  limit: Price,
): Certainty {
  const { market } = orderCase
  const isOnlyPrice = bounds !== null && bounds.lower === bounds.upper
  if (stage === 'closing-auction') {
    if (isOnlyPrice && restedThroughLastMinute(orderCase, limit)) return 'certain'
    if (mayBeCancelledAtClose(orderCase, limit, price)) return 'unknown'
  }
  const reference = market.references[stage]
  if (certain && reference !== null && Math.abs(limit - reference) < Math.abs(price - reference)) return 'certain'
  return isOnlyPrice && likelyVolume >= LARGE_AUCTION_LOTS * market.lot ? 'inferred' : 'unknown'
}

function basisOf(stage: AuctionStage, { certain }: AuctionEvidence): PriceBasis {
  return certain ? 'auction' : stage === 'closing-auction' ? 'close' : 'open'
}

function tradedThrough(
  stage: AuctionStage,
  orderCase: OrderCase,
  evidence: AuctionEvidence & { readonly price: Price },
  { was, missingFact, limit }: Presence & { readonly limit: Price },
): MarketFinding {
  const { life, market } = orderCase
  const { price, source, certain } = evidence
  const { isAssumed } = life
  const facts = { limit, price, source, basis: basisOf(stage, evidence), at: null } as const
  if (was !== 'surely') return { ...facts, cause: 'timing-unknown', certainty: 'unknown', needs: missingFact }
  const isUntyped = market.indexes.some(({ prices }) => prices.source === source && prices.untyped)
  const must = isUntyped ? 'unknown' : mustHaveFilled(stage, orderCase, evidence, limit)
  const finding = {
    ...facts,
    cause: 'traded-through',
    certainty: (certain || must === 'certain') && !isAssumed ? 'certain' : 'inferred',
  } as const
  const by = market.matchTime(stage)?.to
  if (must === 'unknown' || by === undefined)
    return { ...finding, needs: isUntyped ? 'trade-types' : certain ? 'auction-imbalance' : 'auction-result' }
  return { ...finding, due: { by, certainty: isAssumed ? 'inferred' : must, byAuctionSize: must === 'inferred' } }
}

/** Compares an auction's result with an order that was, or may have been, in that auction. */
export function auctionFinding(stage: AuctionStage, orderCase: OrderCase, presence: Presence): MarketFinding {
  const { order, life, market } = orderCase
  const evidence = market.auctions[stage]
  if (!evidence)
    return {
      cause: 'no-evidence',
      certainty: 'unknown',
      needs: market.indexes.length > 0 ? 'auction-result' : market.lacking,
    }
  const { price, certain, bounds, source } = evidence
  const { limit } = presence
  if (price === null) return { cause: 'no-match', certainty: certain ? 'certain' : 'inferred', source }
  if (limit !== null && isBeyond(life.side, limit, price))
    return tradedThrough(stage, orderCase, { ...evidence, price }, { ...presence, limit })

  const basis = basisOf(stage, evidence)
  const queued = {
    cause: 'queued-at-price',
    limit,
    price,
    source,
    basis,
    mayHaveEnded: presence.was !== 'surely',
  } as const
  if (limit === null) {
    // Only other at-auction orders rank ahead of it, and in a large auction they seldom exceed the whole other side.
    const isSurprising = !order.outcome.filled && evidence.likelyVolume >= LARGE_AUCTION_LOTS * market.lot
    const needs = presence.missingFact ?? (isSurprising ? 'auction-imbalance' : undefined)
    return needs && !order.outcome.filled
      ? { ...queued, certainty: 'unknown', needs }
      : { ...queued, certainty: 'inferred' }
  }
  const fillPrice = evidence.volume >= order.qty ? oneBetter(orderCase, price) : undefined
  if (limit === price) return { ...queued, fillPrice, certainty: 'inferred' }
  const isOutOfReach =
    bounds !== null && !atOrBetter(life.side, limit, life.side === 'buy' ? bounds.lower : bounds.upper)
  return {
    limit,
    price,
    source,
    basis,
    fillPrice,
    cause: 'price-not-reached',
    certainty: isOutOfReach ? 'certain' : 'inferred',
  }
}
