import type { RecordedOutcome } from './broker-record'

/** The ways in which a replay can differ from a log's record of an order. `time` is that of a fill or a cancellation. */
export type Discrepancy = 'status' | 'filled' | 'price' | 'time'

/** A log's record of one order, compared with the order's outcome in the log's replay. */
export interface RecordCheck {
  readonly outcome: RecordedOutcome
  /** Empty if the two agree. */
  readonly discrepancies: readonly Discrepancy[]
  /** The two average prices, if they differ. */
  readonly averages?: { readonly recorded: string; readonly simulated: string }
}

/** Whether a replayed log agrees with the explanation of one of its orders. */
export interface LogCheck {
  /** Null if the log does not say what happened to the order. */
  readonly record: RecordCheck | null
  /** How many other orders differ from their records: in this order's instrument, and in the whole log. */
  readonly othersDiffering: { readonly instrument: number; readonly log: number }
  /** Rows that could not be read, and so are missing from the replay. */
  readonly skippedRows?: number
}

export function differs(check: RecordCheck | null | undefined): boolean {
  return (check?.discrepancies.length ?? 0) > 0
}
