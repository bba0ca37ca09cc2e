import { type Candidate, matchedAt, type Pricing, type PricingStep } from '#shared/market/auction'
import type { Auction } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import type { Book } from './book'

/** Candidates are always highest price first. */
type Keep = (candidates: readonly Candidate[], reference: Price | null) => readonly Candidate[]

function keepLeast(candidates: readonly Candidate[], cost: (candidate: Candidate) => number): readonly Candidate[] {
  let least = Number.POSITIVE_INFINITY
  let kept: Candidate[] = []
  for (const candidate of candidates) {
    const own = cost(candidate)
    if (own === least) kept.push(candidate)
    if (own < least) {
      least = own
      kept = [candidate]
    }
  }
  return kept
}

const KEEP: Readonly<Record<PricingStep, Keep>> = {
  // The next candidate's total is the quantity that is priced better than this candidate.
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

export function auctionPrice(book: Book, auction: Auction, reference: Price | null): Candidate | null {
  return choose(book.curves.finalists(), STEPS[auction], reference)
}

/** The same choice as `auctionPrice`, with the step that eliminated each other candidate. */
export function explainAuctionPrice(book: Book, auction: Auction, reference: Price | null): Pricing | null {
  const steps = STEPS[auction]
  const all = book.curves.candidates()
  const taken: { readonly step: PricingStep; readonly kept: ReadonlySet<Candidate> }[] = []
  const chosen = choose(all, steps, reference, (step, kept) => taken.push({ step, kept: new Set(kept) }))
  if (!chosen) return null
  const candidates = all.map((each) => ({
    price: each.price,
    buy: each.buy,
    sell: each.sell,
    droppedBy: taken.find(({ kept }) => !kept.has(each))?.step ?? null,
  }))
  const decidedBy = taken.at(-1)?.step ?? null
  return { auction, candidates, steps, chosen, decidedBy, reference }
}
