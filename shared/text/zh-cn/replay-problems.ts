// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import { formatTime } from '../../market/time'
import type { ReplayNoteFacts, ReplayProblemFacts } from '../../protocol/replay-problem'
import { count } from '../format/numbers'
import type { Sentences } from '../format/sentences'
import { orderCount, quoted } from './grammar'
import { record } from './record'

const REVIEW: string = '请改为按市场价格核对记录。'
const SIMULATED: string = '这里的成交及价格全属模拟，不包括记录以外的买卖盘。'

export const replayProblems: Sentences<ReplayProblemFacts> = {
  'not-replaying': () => '现时没有重播。',
  'cannot-reproduce': () => '按这个版本所载的当日规则，此盘的结果或原因有所不同，因此无法以情景重现。',
  'no-such-order': ({ id }) => `此交易日没有买卖盘${quoted(id)}。`,
  'derived-damaged': () => '无法读取文件的来源标记。该行由 Uncross 写入，请从原来的记录或假设情况重新保存文件。',
  'no-branch': () => '没有可比较的分支。请先按“假如…”。',
  'after-the-record': ({ at, end }) => `此交易日只进行至 ${formatTime(end)}，因此不能在 ${formatTime(at)} 作出改动。`,
  'report-contradicts-record': ({ id }) => `不能制作客户报告：内容会与买卖盘${quoted(id)}的记录不符。${REVIEW}`,
  'report-record-unread': ({ id, unread }) =>
    `不能制作客户报告：无法读取记录中买卖盘${quoted(id)}的结果${quoted(unread)}。请先更正记录。`,
  'report-rests-on-others': ({ code, orders }) =>
    `不能制作客户报告：所述原因会与 ${code} 另外 ${orderCount(orders)}的记录不符。${REVIEW}`,
}

export const replayNotes: Sentences<ReplayNoteFacts> = {
  diverges: ({ at }) => `由 ${formatTime(at)} 起，这个版本的引擎对此日志得出不同结果。现在显示的是当时的记录。`,
  'no-record': () => `${SIMULATED}记录未载买卖盘的结果。`,
  'record-agrees': ({ recorded }) => `${SIMULATED}模拟结果与 ${orderCount(recorded)}的记录相符。`,
  'record-unread': ({ orders }) => `${SIMULATED}记录中有 ${orderCount(orders)}的结果无法读取。`,
  'record-differs-elsewhere': () => `${SIMULATED}此文件以外有买卖盘的重播结果与记录不符。`,
  'log-incomplete': ({ rows }) => record.skipped(rows),
  'from-what-if': () => '此交易日来自假设情况，并未实际发生。',
  'record-differs': ({ orders, recorded, id }) =>
    `${orderCount(recorded)}之中，有 ${count(orders)} 个的重播结果与记录不符，例如${quoted(id)}。重播的成交全属模拟。${REVIEW}`,
}
