import type { Departure } from '#shared/protocol/replay'
import type { Reconciliation } from './reconciliation'

/** Where a day came from, which whatever is exported from it must say. A day as it was played has neither. */
export interface Origin {
  /** Set for a replayed log, and for any branch of one. */
  readonly reconciliation?: Reconciliation
  /** Set for a branch. */
  readonly departures?: readonly Departure[]
}
