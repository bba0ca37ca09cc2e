import { formatTime } from '../../market/time'
import type { ReplayNoteFacts, ReplayProblemFacts } from '../../protocol/replay-problem'
import type { Sentences } from '../sentences'
import { quoted } from './grammar'

export const replayProblems: Sentences<ReplayProblemFacts> = {
  'not-replaying': () => 'No day is being replayed.',
  'cannot-reproduce': () =>
    "This release's rules for that date give the order another fate or other reasons, so no scenario can reproduce it.",
  'no-such-order': ({ id }) => `This day has no order ${quoted(id)}.`,
}

export const replayNotes: Sentences<ReplayNoteFacts> = {
  diverges: ({ at }) =>
    `From ${formatTime(at)}, this release's engine gives another result for this journal. What is shown is what was recorded.`,
}
