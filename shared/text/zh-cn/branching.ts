// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { DateAssumptionFacts } from '../../protocol/replay'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import type { Sentences } from '../format/sentences'
import { list, orderCount } from './grammar'
import * as names from './names'

const MAX_CODES: number = 4

function some(codes: readonly string[]): string {
  const more = codes.length - MAX_CODES
  return list(more > 1 ? [...codes.slice(0, MAX_CODES), `另外 ${count(more)} 项`] : codes)
}

const assumptions: Sentences<DateAssumptionFacts> = {
  'cas-listed': ({ codes }) => `当日在收市竞价名单上：${some(codes)}。`,
  'cas-unlisted': ({ codes }) => `当日不在名单上，因此没有收市竞价：${some(codes)}。`,
  'vcm-covered': ({ codes, percent }) => `受市调机制监测（${percent}%）：${some(codes)}。`,
  'vcm-uncovered': ({ codes }) => `不受市调机制监测：${some(codes)}。`,
  'timetable-kept': ({ timetable }) => `时间表维持不变（${names.timetable[timetable]}）。`,
  'fair-weather': () => '交易时间不因天气缩短。',
  'overrides-kept': () => '情景自订的规则仍然凌驾当日的规则。',
  'instants-drawn': () => '原本没有的随机时刻由模拟抽出。',
  'rest-kept': () => '买卖盘、每手股数、上日收市价及可卖空名单维持不变。',
}

export const branching: Catalogue['investigation']['branching'] = {
  refused: (change: string, reason: string): string => `被市场拒绝（${change}）。${reason}`,
  assumed: '假设：',
  assumptions,
  casListed: '假设这些股票当日在收市竞价名单上',
  rulesGained: '当日已生效的新规则',
  rulesLost: '当日尚未生效的规则',
  sameRules: '两个日期适用于这些证券或合约的规则相同。',
  rule: (date: string, changes: readonly string[]): string =>
    changes.length > 0 ? `${date} 起：${changes.join('')}` : '两个日期的其他差异。',
  affected: (orders: number): string => orderCount(orders),
  idleRules: (rules: number): string => `${count(rules)} 项规则改动没有影响任何买卖盘`,
  listAll: '列出所有买卖盘',
  exportAll: '全部导出',
  source: (changes: readonly string[]): string => `假设情况，并未发生：${changes.join('；')}`,
  sheet: (table: string): string => `${table}（假设情况）`,
  without: (heading: string): string => `原本：${heading}`,
  within: (heading: string): string => `假设：${heading}`,
  rulesColumn: '有影响的规则',
  exportsBranch: '目前显示的是分支，文件会标明属假设情况。',
  exportsDifferences: '包括所有结果不同的买卖盘，以全日最终结果为准。',
}
