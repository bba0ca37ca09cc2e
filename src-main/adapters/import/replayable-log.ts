import type { RecordedOutcome } from '#shared/market/broker-record'
import type { Note } from '#shared/protocol/note'
import type { Action } from '../../history/script'

export interface OrderLog {
  /** In time order. */
  readonly actions: readonly Action[]
  readonly notes: readonly Note[]
  /** By the id that each order is played under, where the log says what happened to its orders. */
  readonly outcomes?: ReadonlyMap<string, RecordedOutcome>
}
