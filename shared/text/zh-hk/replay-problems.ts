import { formatTime } from '../../market/time'
import type { ReplayNoteFacts, ReplayProblemFacts } from '../../protocol/replay-problem'
import { count } from '../format/numbers'
import type { Sentences } from '../format/sentences'
import { orderCount, quoted } from './grammar'
import { record } from './record'

const REVIEW: string = '請改為按市場價格核對紀錄。'
const SIMULATED: string = '這裡的成交及價格全屬模擬，不包括紀錄以外的買賣盤。'

export const replayProblems: Sentences<ReplayProblemFacts> = {
  'not-replaying': () => '現時沒有重播。',
  'cannot-reproduce': () => '按這個版本所載的當日規則，此盤的結果或原因有所不同，因此無法以情景重現。',
  'no-such-order': ({ id }) => `此交易日沒有買賣盤${quoted(id)}。`,
  'derived-damaged': () => '無法讀取檔案的來源標記。該行由 Uncross 寫入，請從原來的紀錄或假設情況重新儲存檔案。',
  'no-branch': () => '沒有可比較的分支。請先按「假如…」。',
  'after-the-record': ({ at, end }) => `此交易日只進行至 ${formatTime(end)}，因此不能在 ${formatTime(at)} 作出改動。`,
  'report-contradicts-record': ({ id }) => `不能製作客戶報告：內容會與買賣盤${quoted(id)}的紀錄不符。${REVIEW}`,
  'report-record-unread': ({ id, unread }) =>
    `不能製作客戶報告：無法讀取紀錄中買賣盤${quoted(id)}的結果${quoted(unread)}。請先更正紀錄。`,
  'report-rests-on-others': ({ code, orders }) =>
    `不能製作客戶報告：所述原因會與 ${code} 另外 ${orderCount(orders)}的紀錄不符。${REVIEW}`,
}

export const replayNotes: Sentences<ReplayNoteFacts> = {
  diverges: ({ at }) => `由 ${formatTime(at)} 起，這個版本的引擎對此日誌得出不同結果。現在顯示的是當時的紀錄。`,
  'no-record': () => `${SIMULATED}紀錄未載買賣盤的結果。`,
  'record-agrees': ({ recorded }) => `${SIMULATED}模擬結果與 ${orderCount(recorded)}的紀錄相符。`,
  'record-unread': ({ orders }) => `${SIMULATED}紀錄中有 ${orderCount(orders)}的結果無法讀取。`,
  'record-differs-elsewhere': () => `${SIMULATED}此檔案以外有買賣盤的重播結果與紀錄不符。`,
  'log-incomplete': ({ rows }) => record.skipped(rows),
  'from-what-if': () => '此交易日來自假設情況，並未實際發生。',
  'record-differs': ({ orders, recorded, id }) =>
    `${orderCount(recorded)}之中，有 ${count(orders)} 個的重播結果與紀錄不符，例如${quoted(id)}。重播的成交全屬模擬。${REVIEW}`,
}
