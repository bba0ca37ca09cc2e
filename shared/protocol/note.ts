import type { Caused } from '../market/refusal'

/** What a reader had to leave out or assume in a file that it could read. */
export interface NoteFacts {
  'unread-columns': { headings: readonly string[] }
  'newest-first': object
  unsorted: object
  'list-lacks': { vcmPercent: number }
  'list-differs': { securities: number; example: string }
}

export type Note = Caused<NoteFacts>
