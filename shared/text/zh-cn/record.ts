// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { RecordedOutcome, RecordedStatus } from '../../market/broker-record'
import type { Discrepancy } from '../../market/record-check'
import { formatTime } from '../../market/time'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { list, orderCount, quoted } from './grammar'

const STATUSES: Readonly<Record<RecordedStatus, string>> = {
  open: '未完成',
  filled: '已成交',
  cancelled: '已取消',
  expired: '已过期',
  rejected: '已拒绝',
}

const DISCREPANCIES: Readonly<Record<Discrepancy, string>> = {
  status: '状态',
  filled: '成交数量',
  price: '价格',
  time: '时间',
}

function discrepancies(found: readonly Discrepancy[]): string {
  return list(found.map((each) => DISCREPANCIES[each]))
}

function statusOf({ status, filled = null, partFilled, unread }: Partial<RecordedOutcome>): string | null {
  const parts = [
    status && !(partFilled && status === 'open') && STATUSES[status],
    partFilled && (filled === null || status === 'open') && '部分成交',
    unread !== undefined && `${quoted(unread)}（无法读取）`,
  ]
  return parts.filter(Boolean).join(' · ') || null
}

function recorded(outcome: RecordedOutcome): string {
  const { filled, averagePrice, fills, cancelledAt, rejectText } = outcome
  const status = statusOf(outcome)
  const lastFillAt = fills.at(-1)?.at ?? null
  const parts = [
    status,
    cancelledAt !== null && `于 ${formatTime(cancelledAt)} 取消`,
    filled !== null && (filled === 0 ? '没有成交' : `成交 ${count(filled)}`),
    filled !== 0 && averagePrice && `平均价 ${averagePrice}`,
    lastFillAt !== null && `最后于 ${formatTime(lastFillAt)} 成交`,
    rejectText && quoted(rejectText),
  ]
  return `记录所载：${parts.filter(Boolean).join('，')}。`
}

export const record: Catalogue['explanation']['record'] = {
  statuses: STATUSES,
  status: statusOf,
  skipped: (rows: number): string => `记录中有 ${count(rows)} 行因无法读取而略过，不在模拟之内。`,
  review: '核对…',
  reviewCommand: '如要核对记录，请执行“uncross review”。',
  discrepancies,
  recorded,
  simulated: (outcome: string): string => `模拟结果：${outcome}`,
  differs: (found: readonly Discrepancy[]): string =>
    `重播结果与此盘的记录不符（${discrepancies(found)}）。请勿依赖以下模拟。`,
  othersInInstrument: (orders: number, code: string): string =>
    `${code} 另有 ${orderCount(orders)}的重播结果与记录不符，因此重播并非当日市场的实况。`,
  othersElsewhere: '其他证券或合约有买卖盘的重播结果与记录不符。',
  onlyReplayed: '这是按买卖盘记录所作的模拟，并非市场的实况。记录以外的买卖盘（例如其他经纪的）不在其中。',
  notRecorded: '记录未载此盘的结果。',
  cancelTimeUnknown: '记录未载此盘何时取消，模拟将它保留至全日交易结束。',
  story: '模拟经过',
  fill: (qty: number, price: string): string => `模拟成交 ${count(qty)} @ ${price}。`,
  heading: (heading: string): string => `模拟：${heading}`,
  title: (title: string): string => `模拟：${title}`,
  badge: '模拟',
  asReplayed: '原本重播',
  filledInRecord: '成交：记录',
  filledInSimulation: '成交：模拟',
  onlyDiffering: (orders: number): string => `只显示不符的 ${count(orders)} 个`,
  differsIn: (found: readonly Discrepancy[]): string => `${discrepancies(found)}与记录不符`,
  source: '来源',
  fromLog: '按记录模拟',
  sheet: (table: string): string => `${table}（模拟）`,
  simulatedColumn: (heading: string): string => `模拟：${heading}`,
  columns: { status: '记录：状态', filled: '记录：成交', average: '记录：平均价', differs: '不符之处' },
}
