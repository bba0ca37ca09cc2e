import type { IsoDate } from '../market/date'
import type { Caused } from '../market/refusal'
import type { SettlementProblemFacts } from '../market/settlement'
import type { Time } from '../market/time'
import type { DateProblemFacts } from '../rules/date-problem'
import type { AccountProblemFacts } from './account-problem'
import type { ClientOrderProblemFacts } from './client-order-problem'
import type { PriceProblemFacts } from './price-problem'
import type { ReplayProblemFacts } from './replay-problem'
import type { Role } from './role'

/** The kinds of value that a field can ask for. */
export type ValueKind =
  | 'text'
  | 'list'
  | 'fields'
  | 'flag'
  | 'whole-number'
  | 'price'
  | 'positive-price'
  | 'time'
  | 'date'
  | 'code'
  | 'broker'
  | 'side'
  | 'quantity'
  | 'order-type'
  | 'account'
  | 'action'
  | 'status'
  | 'order-id'
  | 'stock-code'
  | 'category'
  | 'lot'
  | 'mark'
  | 'currency'
  | 'words'
  | 'reading'
  | 'reading-time'
  | 'address'
  | 'interface'
  | 'username'
  | 'bcan'
  | 'money'
  | 'commission'
  | 'shares'
  | 'codes'
  | 'fix-word'
  | 'fix-tag'
  | 'pem-key'

/** File formats that users may try to open, but that are not supported. */
export type ForeignFormat =
  'pdf' | 'picture' | 'word' | 'slides' | 'old-excel' | 'other-workbook' | 'locked' | 'web-page' | 'archive' | 'mail'

export interface BadRow {
  readonly line: number
  readonly problem: Problem
}

/** What can be wrong with a file, or with the settings of a new simulation. */
export interface ProblemFacts
  extends AccountProblemFacts,
    ClientOrderProblemFacts,
    DateProblemFacts,
    PriceProblemFacts,
    ReplayProblemFacts,
    SettlementProblemFacts {
  unreadable: { systemCode: string }
  unwritable: { systemCode: string }
  'would-overwrite': object
  'too-deep': { most: number }
  'not-a-journal': object
  'damaged-desk-log': object
  'unknown-event': { kind: string }
  'journal-in-use': { pid: number; lock: string }
  'cannot-resume': object
  'journal-is-whole': object
  replaying: object
  'not-permitted': { role: Role }
  'real-feed': object
  'no-client-trades': { account: string | null }
  'own-fault': { detail: string }
  'too-fast': object
  'never-arrived': object
  'lesson-over': object
  'lesson-not-over': object
  'no-such-lesson': object
  'no-such-seat': object
  'room-full': { most: number }
  'no-price': object
  'cannot-listen': { host: string; port: number; systemCode: string }
  'bad-certificate': { detail: string }
  'nothing-dealt': object
  'no-checks': object
  'ends-too-soon': object
  'times-reversed': object
  'outside-lesson': object
  'unlisted-code': { code: string }
  'too-large': { megabytes: number }
  'not-unicode': object
  empty: object
  syntax: { detail: string }
  'unknown-field': { field: string; suggestion: string | null; known: readonly string[] }
  'split-number': { rest: string }
  'missing-field': { field: string }
  'wrong-value': { field: string; value: string | null; wanted: ValueKind }
  'out-of-range': { field: string; value: string; least: number; most: number }
  'unknown-choice': { field: string; value: string; suggestion: string | null; choices: readonly string[] }
  'unknown-format': { format: number; newest: number }
  'no-instruments': object
  'repeated-code': { code: string }
  'incomplete-call': object
  'unknown-reference': { field: string; code: string }
  'futures-field': { field: string }
  'four-cut-offs': object
  'nothing-to-amend': object
  'pin-outside-window': { field: string; from: Time; to: Time }
  'not-a-workbook': object
  'foreign-format': { format: ForeignFormat }
  'workbook-not-text': object
  'broken-json': object
  /** The first of `total`. */
  'bad-rows': { rows: readonly BadRow[]; total: number }
  'ambiguous-date': { written: string; readings: readonly IsoDate[] }
  'fills-not-orders': object
  'no-hong-kong-orders': object
  'other-market': object
  'unknown-market': { field: string; value: string }
  'unknown-zone': { zone: string }
  'title-date-differs': { written: string; date: IsoDate }
  'shared-id': { id: string }
  'lot-unknown': { field: string }
  'several-sheets': { names: readonly string[] }
  /** `unread` are the headings that were not understood. */
  'missing-column': { column: string; unread?: readonly string[] }
  'repeated-column': { column: string }
  'no-orders': object
  'unknown-unit': { heading: string }
  'other-order': { id: string; field: string; value: string }
  'too-many-rows': { rows: number; most: number }
  'too-many-cells': { most: number }
  'open-quote': object
  'extra-cells': object
  'above-headings': object
  'no-headings': { needed: readonly string[] }
  'other-date': { written: string; date: IsoDate }
  'not-a-securities-list': object
  'no-previous-closes': object
  'no-reading-columns': object
  'not-a-capture': object
  'no-feed': object
  'no-securities': object
  'not-routed': object
  'capture-is-whole': object
  'not-on-feed': object
  attached: object
  'cannot-attach': object
  'no-gateway': object
  'gateway-down': object
  'gateway-unanswered': object
  'feed-stale': object
  'live-unconfirmed': object
  'needs-bcan': object
  'needs-password': { variable: string }
  'repeated-value': { field: string; value: string }
  'fix-field': { tag: number; value: string | null }
  'fix-cut': object
}

export type Problem = Caused<ProblemFacts>

export interface Fault {
  readonly file: string | null
  readonly line: number | null
  readonly problem: Problem
}

/** An error in the user's input. The caller that catches it turns the fault into a sentence. */
export class InputError extends Error {
  constructor(readonly fault: Fault) {
    super(fault.problem.cause)
  }
}

/** For a problem that does not come from a file. */
export function inputError(problem: Problem): InputError {
  return new InputError({ file: null, line: null, problem })
}
