import { differs } from '../market/record-check'
import type { Caused } from '../market/refusal'
import type { Time } from '../market/time'
import type { Explanation } from './explanation'

export interface ReplayProblemFacts {
  'not-replaying': object
  'cannot-reproduce': object
  'no-such-order': { id: string }
  'derived-damaged': object
  'no-branch': object
  /** A what-if `at` a time that the day has not reached. */
  'after-the-record': { at: Time; end: Time }
  'report-contradicts-record': { id: string }
  'report-record-unread': { id: string; unread: string }
  /** The order's own record agrees, but those of this many others in its instrument do not. */
  'report-rests-on-others': { code: string; orders: number }
}

export interface ReplayNoteFacts {
  /** This release's engine would first have done otherwise `at` this time. */
  diverges: { at: Time }
  /** The log does not say what became of its orders. */
  'no-record': object
  'record-agrees': { recorded: number }
  /** The log has outcomes for this many `orders` that could not be read. */
  'record-unread': { orders: number }
  /** Those that differ are not in this file. */
  'record-differs-elsewhere': object
  'log-incomplete': { rows: number }
  'from-what-if': object
  /** Of the `recorded` orders that have an outcome in the log, such as `id`. */
  'record-differs': { orders: number; recorded: number; id: string }
}

/** Why no client may be given this explanation, if there is a reason. */
export function reportProblem({ entry, log, misses }: Explanation): Caused<ReplayProblemFacts> | null {
  if (differs(log?.record)) return { cause: 'report-contradicts-record', id: entry.id }
  const unread = log?.record?.outcome.unread
  if (unread !== undefined) return { cause: 'report-record-unread', id: entry.id, unread }
  // The reasons for a miss are the other orders' fills and places in the queue.
  const orders = misses.length > 0 ? (log?.othersDiffering.instrument ?? 0) : 0
  return orders > 0 ? { cause: 'report-rests-on-others', code: entry.code, orders } : null
}
