import type { RecordedOutcome } from './broker-record'

/** The ways in which a replay can differ from a log's record of an order. `time` is that of a fill or a cancellation. */
export type Discrepancy = 'status' | 'filled' | 'price' | 'time'

/** A log's record of one order, checked against how the order ends in the log's replay. */
export interface RecordCheck {
  readonly outcome: RecordedOutcome
  /** Empty if the two agree. */
  readonly discrepancies: readonly Discrepancy[]
  /** The two average prices, if they differ. */
  readonly averages?: { readonly recorded: string; readonly simulated: string }
}

/** What a replayed log says for or against the explanation of one of its orders. */
export interface LogCheck {
  /** Null if the log does not say what became of the order. */
  readonly record: RecordCheck | null
  /** How many other orders differ from their records: in this order's instrument, and in the whole log. */
  readonly othersDiffering: { readonly instrument: number; readonly log: number }
  /** Rows that could not be read, and that the replay lacks. */
  readonly skippedRows?: number
}

export function differs(check: RecordCheck | null | undefined): boolean {
  return (check?.discrepancies.length ?? 0) > 0
}
