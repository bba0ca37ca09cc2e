// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import { formatTime } from '../../market/time'
import type { ReplayNoteFacts, ReplayProblemFacts } from '../../protocol/replay-problem'
import type { Sentences } from '../sentences'
import { quoted } from './grammar'

export const replayProblems: Sentences<ReplayProblemFacts> = {
  'not-replaying': () => '现时没有重播。',
  'cannot-reproduce': () => '按这个版本所载的当日规则，此盘的结果或原因有所不同，因此无法以情景重现。',
  'no-such-order': ({ id }) => `此交易日没有买卖盘${quoted(id)}。`,
}

export const replayNotes: Sentences<ReplayNoteFacts> = {
  diverges: ({ at }) => `由 ${formatTime(at)} 起，这个版本的引擎对此日志得出不同结果。现在显示的是当时的记录。`,
}
