import type { DateAssumptionFacts } from '../../protocol/replay'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import type { Sentences } from '../format/sentences'
import { list, orderCount } from './grammar'
import * as names from './names'

const MAX_CODES: number = 4

function some(codes: readonly string[]): string {
  const more = codes.length - MAX_CODES
  return list(more > 1 ? [...codes.slice(0, MAX_CODES), `另外 ${count(more)} 項`] : codes)
}

const assumptions: Sentences<DateAssumptionFacts> = {
  'cas-listed': ({ codes }) => `當日在收市競價名單上：${some(codes)}。`,
  'cas-unlisted': ({ codes }) => `當日不在名單上，因此沒有收市競價：${some(codes)}。`,
  'vcm-covered': ({ codes, percent }) => `受市調機制監測（${percent}%）：${some(codes)}。`,
  'vcm-uncovered': ({ codes }) => `不受市調機制監測：${some(codes)}。`,
  'timetable-kept': ({ timetable }) => `時間表維持不變（${names.timetable[timetable]}）。`,
  'fair-weather': () => '交易時間不因天氣縮短。',
  'overrides-kept': () => '情景自訂的規則仍然凌駕當日的規則。',
  'instants-drawn': () => '原本沒有的隨機時刻由模擬抽出。',
  'rest-kept': () => '買賣盤、每手股數、上日收市價及可賣空名單維持不變。',
}

export const branching: Catalogue['investigation']['branching'] = {
  refused: (change: string, reason: string): string => `被市場拒絕（${change}）。${reason}`,
  assumed: '假設：',
  assumptions,
  casListed: '假設這些股票當日在收市競價名單上',
  rulesGained: '當日已生效的新規則',
  rulesLost: '當日尚未生效的規則',
  sameRules: '兩個日期適用於這些產品的規則相同。',
  rule: (date: string, changes: readonly string[]): string =>
    changes.length > 0 ? `${date} 起：${changes.join('')}` : '兩個日期的其他差異。',
  affected: (orders: number): string => orderCount(orders),
  idleRules: (rules: number): string => `${count(rules)} 項規則改動沒有影響任何買賣盤`,
  listAll: '列出所有買賣盤',
  exportAll: '全部匯出',
  source: (changes: readonly string[]): string => `假設情況，並未發生：${changes.join('；')}`,
  sheet: (table: string): string => `${table}（假設情況）`,
  without: (heading: string): string => `原本：${heading}`,
  within: (heading: string): string => `假設：${heading}`,
  rulesColumn: '有影響的規則',
  exportsBranch: '目前顯示的是分支，檔案會標明屬假設情況。',
  exportsDifferences: '包括所有結果不同的買賣盤，以全日最終結果為準。',
}
