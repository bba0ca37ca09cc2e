import type { Note } from '#shared/protocol/note'
import type { Derivation, LogRecord } from '../../history/derivation'
import { Reconciliation } from './reconciliation'

/** How a day was derived, which every export must state. Empty for a day that was played directly. */
export interface Origin extends Omit<Derivation, 'log'> {
  /** Set for a replayed log, and for any branch of one. */
  readonly reconciliation?: Reconciliation
}

/** Cached, because every query needs it and a log may be long. */
const reconciliations: WeakMap<LogRecord, Reconciliation> = new WeakMap()

export function originOf({ derived }: { readonly derived?: Derivation }): Origin {
  const { log, ...rest } = derived ?? {}
  if (!log) return rest
  const reconciliation = reconciliations.get(log) ?? new Reconciliation(log)
  reconciliations.set(log, reconciliation)
  return { ...rest, reconciliation }
}

export function skippedRowsIn(notes: readonly Note[]): number {
  return notes.reduce((rows, note) => rows + (note.cause === 'rows-skipped' ? note.rows : 0), 0)
}
