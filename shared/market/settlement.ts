import type { Time } from './time'

export const SETTLED = ['index', 'stock', 'vhs'] as const
export type Settled = (typeof SETTLED)[number]

/** A time of day, or the closing value. */
export type ReadingTime = Time | 'close'

export interface Reading {
  readonly at: ReadingTime
  /** A decimal string: an index has more places than a price may. */
  readonly value: string
  readonly line: number
}

export interface Settlement {
  readonly contract: Settled
  readonly price: string
  /** Truncated to six decimal places. */
  readonly mean: string
  readonly used: readonly Reading[]
  /** Readings that were used, but are so far from the others that they may be typing errors. */
  readonly doubtful: readonly Reading[]
  /** Readings at times that do not count. */
  readonly unused: number
  readonly halfDay: boolean
}

export interface SettlementProblemFacts {
  'bad-readings': {
    missing: readonly ReadingTime[]
    repeated: readonly { at: ReadingTime; lines: readonly number[] }[]
    needed: number
  }
}
