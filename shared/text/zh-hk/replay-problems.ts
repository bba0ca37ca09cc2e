import { formatTime } from '../../market/time'
import type { ReplayNoteFacts, ReplayProblemFacts } from '../../protocol/replay-problem'
import type { Sentences } from '../sentences'
import { quoted } from './grammar'

export const replayProblems: Sentences<ReplayProblemFacts> = {
  'not-replaying': () => '現時沒有重播。',
  'cannot-reproduce': () => '按這個版本所載的當日規則，此盤的結果或原因有所不同，因此無法以情景重現。',
  'no-such-order': ({ id }) => `此交易日沒有買賣盤${quoted(id)}。`,
}

export const replayNotes: Sentences<ReplayNoteFacts> = {
  diverges: ({ at }) => `由 ${formatTime(at)} 起，這個版本的引擎對此日誌得出不同結果。現在顯示的是當時的紀錄。`,
}
