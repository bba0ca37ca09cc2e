import type { Caused } from '../market/refusal'
import type { Time } from '../market/time'

/** What a reader had to leave out or assume in a file that it could read. */
export interface NoteFacts {
  'unread-columns': { headings: readonly string[] }
  'newest-first': object
  'final-states': object
  unsorted: object
  'torn-record': { line: number }
  /** What was read runs `until` this time. */
  damaged: { line: number; byte: number; until: Time }
  /** This release's engine would first have done otherwise `at` this time. */
  diverges: { at: Time }
  'list-lacks': { vcmPercent: number }
  'list-differs': { securities: number; example: string }
}

export type Note = Caused<NoteFacts>
