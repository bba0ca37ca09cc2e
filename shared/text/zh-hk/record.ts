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
  expired: '已失效',
  rejected: '已拒絕',
}

const DISCREPANCIES: Readonly<Record<Discrepancy, string>> = {
  status: '狀態',
  filled: '成交數量',
  price: '價格',
  time: '時間',
}

function discrepancies(found: readonly Discrepancy[]): string {
  return list(found.map((each) => DISCREPANCIES[each]))
}

function statusOf({ status, filled = null, partFilled, unread }: Partial<RecordedOutcome>): string | null {
  const parts = [
    status && !(partFilled && status === 'open') && STATUSES[status],
    partFilled && (filled === null || status === 'open') && '部分成交',
    unread !== undefined && `${quoted(unread)}（無法讀取）`,
  ]
  return parts.filter(Boolean).join(' · ') || null
}

function recorded(outcome: RecordedOutcome): string {
  const { filled, averagePrice, fills, cancelledAt, rejectText } = outcome
  const status = statusOf(outcome)
  const lastFillAt = fills.at(-1)?.at ?? null
  const parts = [
    status,
    cancelledAt !== null && `於 ${formatTime(cancelledAt)} 取消`,
    filled !== null && (filled === 0 ? '沒有成交' : `成交 ${count(filled)}`),
    filled !== 0 && averagePrice && `平均價 ${averagePrice}`,
    lastFillAt !== null && `最後於 ${formatTime(lastFillAt)} 成交`,
    rejectText && quoted(rejectText),
  ]
  return `紀錄所載：${parts.filter(Boolean).join('，')}。`
}

export const record: Catalogue['explanation']['record'] = {
  statuses: STATUSES,
  status: statusOf,
  skipped: (rows: number): string => `紀錄中有 ${count(rows)} 行因無法讀取而略過，不在模擬之內。`,
  review: '核對…',
  reviewCommand: '如要核對紀錄，請執行「uncross review」。',
  discrepancies,
  recorded,
  simulated: (outcome: string): string => `模擬結果：${outcome}`,
  differs: (found: readonly Discrepancy[]): string =>
    `重播結果與此盤的紀錄不符（${discrepancies(found)}）。請勿依賴以下模擬。`,
  othersInInstrument: (orders: number, code: string): string =>
    `${code} 另有 ${orderCount(orders)}的重播結果與紀錄不符，因此重播並非當日市場的實況。`,
  othersElsewhere: '其他產品有買賣盤的重播結果與紀錄不符。',
  onlyReplayed: '這是按買賣盤紀錄所作的模擬，並非市場的實況。紀錄以外的買賣盤（例如其他經紀的）不在其中。',
  notRecorded: '紀錄未載此盤的結果。',
  cancelTimeUnknown: '紀錄未載此盤何時取消，模擬將它保留至全日交易結束。',
  story: '模擬經過',
  fill: (qty: number, price: string): string => `模擬成交 ${count(qty)} @ ${price}。`,
  heading: (heading: string): string => `模擬：${heading}`,
  title: (title: string): string => `模擬：${title}`,
  badge: '模擬',
  asReplayed: '原本重播',
  filledInRecord: '成交：紀錄',
  filledInSimulation: '成交：模擬',
  onlyDiffering: (orders: number): string => `只顯示不符的 ${count(orders)} 個`,
  differsIn: (found: readonly Discrepancy[]): string => `${discrepancies(found)}與紀錄不符`,
  source: '來源',
  fromLog: '按紀錄模擬',
  sheet: (table: string): string => `${table}（模擬）`,
  simulatedColumn: (heading: string): string => `模擬：${heading}`,
  columns: { status: '紀錄：狀態', filled: '紀錄：成交', average: '紀錄：平均價', differs: '不符之處' },
}
