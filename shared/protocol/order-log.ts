import type { IsoDate } from '../market/date'
import type { Note } from './note'
import type { Fault } from './problem'

export const LOG_COLUMNS = [
  'time',
  'date',
  'action',
  'id',
  'code',
  'broker',
  'account',
  'side',
  'type',
  'price',
  'qty',
] as const
export type LogColumn = (typeof LOG_COLUMNS)[number]

/** An order log as the reader understands it, for a person to check before it is played. */
export interface LogPreview {
  readonly headings: readonly string[]
  readonly columns: readonly (LogColumn | null)[]
  /** The first few, and any that is at fault. */
  readonly sample: readonly { readonly line: number; readonly cells: readonly string[] }[]
  readonly rows: number
  /** The instruments that it names. */
  readonly codes: readonly string[]
  /** Where its rows give one that cannot be mistaken. */
  readonly date: IsoDate | null
  /** Why it cannot be played with the scenario that came with it. */
  readonly fault: Fault | null
  readonly notes: readonly Note[]
  /** Of a FIX log, whose columns have no other meaning to be given. */
  readonly fixed?: true
}
