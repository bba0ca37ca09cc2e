export type Outcome = 'short' | 'filled' | 'refused'

/**
 * Finds the smallest change from 1 to `most` that fills. Above `oneByOne` it uses a doubling and binary search, which
 * can miss a smaller change that fills.
 */
export function leastChange(most: number, oneByOne: number, attempt: (change: number) => Outcome): number | null {
  let short = 0
  while (short < Math.min(most, oneByOne)) if (attempt(++short) === 'filled') return short
  let bound: { change: number; outcome: Outcome } | null = null
  while (short + 1 < (bound?.change ?? most + 1)) {
    const change: number = bound ? (short + bound.change) >> 1 : Math.min(most, Math.max(1, short * 2))
    const outcome = attempt(change)
    if (outcome === 'short') short = change
    else bound = { change, outcome }
  }
  return bound?.outcome === 'filled' ? bound.change : null
}
