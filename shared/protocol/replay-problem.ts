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
  /** The what-if's time (`at`) is after the end of the recording. */
  'after-the-record': { at: Time; end: Time }
  'report-contradicts-record': { id: string }
  'report-record-unread': { id: string; unread: string }
  /** The order's own record agrees, but those of this many others in its instrument do not. */
  'report-rests-on-others': { code: string; orders: number }
}

export interface ReplayNoteFacts {
  /** This release's engine first gives a different result `at` this time. */
  diverges: { at: Time }
  /** The log does not say what happened to its orders. */
  'no-record': object
  'record-agrees': { recorded: number }
  /** The log has outcomes for this many `orders` that could not be read. */
  'record-unread': { orders: number }
  /** The orders that differ from their records are not in this file. */
  'record-differs-elsewhere': object
  'log-incomplete': { rows: number }
  'from-what-if': object
  /** `orders` of the `recorded` orders with an outcome in the log differ. `id` is one example. */
  'record-differs': { orders: number; recorded: number; id: string }
}

/** Why this explanation must not be sent to a client. Null if it may be sent. */
export function reportProblem({ entry, log, misses }: Explanation): Caused<ReplayProblemFacts> | null {
  if (differs(log?.record)) return { cause: 'report-contradicts-record', id: entry.id }
  const unread = log?.record?.outcome.unread
  if (unread !== undefined) return { cause: 'report-record-unread', id: entry.id, unread }
  // A miss is explained by other orders' fills and queue positions, so those must agree with the record too.
  const orders = misses.length > 0 ? (log?.othersDiffering.instrument ?? 0) : 0
  return orders > 0 ? { cause: 'report-rests-on-others', code: entry.code, orders } : null
}
