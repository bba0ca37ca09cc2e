import { formatTime } from '../../market/time'
import type { ReplayNoteFacts, ReplayProblemFacts } from '../../protocol/replay-problem'
import { count } from '../format/numbers'
import type { Sentences } from '../format/sentences'
import { plural, quoted } from './grammar'
import { record } from './record'

const REVIEW: string = "Review the log against the market's prices instead."
const SIMULATED: string = 'All fills and prices here are simulated, without the orders that the log lacks.'

export const replayProblems: Sentences<ReplayProblemFacts> = {
  'not-replaying': () => 'No day is being replayed.',
  'cannot-reproduce': () =>
    "This release's rules for that date give the order a different result or different reasons, so no scenario can reproduce it.",
  'no-such-order': ({ id }) => `This day has no order ${quoted(id)}.`,
  'derived-damaged': () =>
    '"derived" cannot be read. Uncross writes that line, so save the file again from its log or what-if.',
  'no-branch': () => 'There is no branch to compare. Ask "What if…" first.',
  'after-the-record': ({ at, end }) =>
    `This day stops at ${formatTime(end)}, so nothing can be changed at ${formatTime(at)}.`,
  'report-contradicts-record': ({ id }) =>
    `No client report: it would contradict the log's record of order ${quoted(id)}. ${REVIEW}`,
  'report-record-unread': ({ id, unread }) =>
    `No client report: the log's outcome for order ${quoted(id)}, ${quoted(unread)}, could not be read. Correct it in the log.`,
  'report-rests-on-others': ({ code, orders }) =>
    `No client report: its reasons would contradict the log's record of ${plural(orders, 'other order')} in ${code}. ${REVIEW}`,
}

export const replayNotes: Sentences<ReplayNoteFacts> = {
  diverges: ({ at }) =>
    `From ${formatTime(at)}, this release's engine gives another result for this journal. What is shown is what was recorded.`,
  'no-record': () => `${SIMULATED} The log does not say what happened to its orders.`,
  'record-agrees': ({ recorded }) => `${SIMULATED} They agree with the log's record of ${plural(recorded, 'order')}.`,
  'record-unread': ({ orders }) => `${SIMULATED} The log's outcome for ${plural(orders, 'order')} could not be read.`,
  'record-differs-elsewhere': () =>
    `${SIMULATED} The replay differs from the record of orders that this file leaves out.`,
  'log-incomplete': ({ rows }) => record.skipped(rows),
  'from-what-if': () => 'This day was made from a what-if. It did not happen.',
  'record-differs': ({ orders, recorded, id }) =>
    `The replay differs from the record for ${count(orders)} of ${plural(recorded, 'order')}, such as ${quoted(id)}. Its fills are simulated. ${REVIEW}`,
}
