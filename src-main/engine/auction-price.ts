import { present } from '#shared/market/assert'
import { type Candidate, matchedAt, type Pricing, type PricingStep } from '#shared/market/auction'
import type { BySide } from '#shared/market/order'
import type { Auction } from '#shared/market/phase'
import { highest, type Price } from '#shared/market/price'
import type { BookSide } from './book-side'

/** Candidates are always highest price first. */
type Keep = (candidates: readonly Candidate[], reference: Price | null) => readonly Candidate[]

function keepLeast(candidates: readonly Candidate[], cost: (candidate: Candidate) => number): readonly Candidate[] {
  const least = candidates.reduce((min, candidate) => Math.min(min, cost(candidate)), Number.POSITIVE_INFINITY)
  return candidates.filter((candidate) => cost(candidate) === least)
}

const KEEP: Readonly<Record<PricingStep, Keep>> = {
  // The neighbouring candidate's total is all that is priced better than this one.
  'none-left-better': (candidates) =>
    candidates.filter((candidate, index) => {
      const better = Math.max(candidates[index - 1]?.buy ?? 0, candidates[index + 1]?.sell ?? 0)
      return better <= matchedAt(candidate)
    }),
  'most-crossed': (candidates) => keepLeast(candidates, ({ buy, sell }) => -Math.max(buy, sell)),
  'most-matched': (candidates) => keepLeast(candidates, (candidate) => -matchedAt(candidate)),
  'least-imbalance': (candidates) => keepLeast(candidates, ({ buy, sell }) => Math.abs(buy - sell)),
  'toward-surplus'(candidates) {
    if (candidates.every(({ buy, sell }) => buy > sell)) return candidates.slice(0, 1)
    if (candidates.every(({ buy, sell }) => buy < sell)) return candidates.slice(-1)
    return candidates
  },
  'nearest-reference': (candidates, reference) =>
    reference === null ? candidates : keepLeast(candidates, ({ price }) => Math.abs(price - reference)),
  highest: (candidates) => candidates.slice(0, 1),
}

const IEP_STEPS: readonly PricingStep[] = [
  'most-matched',
  'least-imbalance',
  'toward-surplus',
  'nearest-reference',
  'highest',
]

/** Each limit price from the highest bid down to the lowest ask. Costs the crossed levels, never the orders. */
function candidatesOf(book: BySide<BookSide>): readonly Candidate[] {
  const [highestBid, lowestAsk] = [book.buy.bestPrice, book.sell.bestPrice]
  if (highestBid === null || lowestAsk === null || highestBid < lowestAsk) return []

  let buy = book.buy.atAuction.qty
  let sell = book.sell.atAuction.qty
  let bidDepth = 0
  let askDepth = -1
  for (let ask = book.sell.level(0); ask && ask.price <= highestBid; ask = book.sell.level(askDepth + 1)) {
    sell += ask.qty
    askDepth++
  }

  const candidates: Candidate[] = []
  while (askDepth >= 0) {
    const bid = book.buy.level(bidDepth)
    const ask = present(book.sell.level(askDepth), 'a crossed ask')
    const price = highest(bid?.price ?? null, ask.price) ?? ask.price
    if (bid?.price === price) {
      buy += bid.qty
      bidDepth++
    }
    candidates.push({ price, buy, sell })
    if (ask.price === price) {
      sell -= ask.qty
      askDepth--
    }
  }
  return candidates
}

const COP_STEPS: readonly PricingStep[] = [
  'none-left-better',
  'most-matched',
  'least-imbalance',
  'most-crossed',
  'nearest-reference',
  'highest',
]

const STEPS: Readonly<Record<Auction, readonly PricingStep[]>> = {
  pos: IEP_STEPS,
  cas: IEP_STEPS,
  'pre-market': COP_STEPS,
}

type OnStep = (step: PricingStep, kept: readonly Candidate[]) => void

function choose(
  candidates: readonly Candidate[],
  steps: readonly PricingStep[],
  reference: Price | null,
  onStep?: OnStep,
): Candidate | null {
  let kept = candidates
  for (const step of steps) {
    if (kept.length <= 1) break
    kept = KEEP[step](kept, reference)
    onStep?.(step, kept)
  }
  return kept[0] ?? null
}

export function auctionPrice(book: BySide<BookSide>, auction: Auction, reference: Price | null): Candidate | null {
  return choose(candidatesOf(book), STEPS[auction], reference)
}

/** The same choice as `auctionPrice`, with the step at which each other candidate fell. */
export function explainAuctionPrice(book: BySide<BookSide>, auction: Auction, reference: Price | null): Pricing | null {
  const steps = STEPS[auction]
  const all = candidatesOf(book)
  const dropped = new Map<Candidate, PricingStep>()
  let decidedBy: PricingStep | null = null
  const chosen = choose(all, steps, reference, (step, kept) => {
    decidedBy = step
    const left = new Set(kept)
    for (const candidate of all) if (!left.has(candidate) && !dropped.has(candidate)) dropped.set(candidate, step)
  })
  if (!chosen) return null
  const candidates = all.map((candidate) => ({ ...candidate, droppedBy: dropped.get(candidate) ?? null }))
  return { auction, candidates, steps, chosen, decidedBy, reference }
}
