import type { IsoDate } from '../../market/date'
import type { PartDay } from '../../market/day'
import { formatMinute } from '../../market/time'
import {
  type ClosedDay,
  type DateNoteFacts,
  type DateProblemFacts,
  type EarlyCloseReason,
  LONGER_HOURS,
} from '../../rules/date-problem'
import { count } from '../format/numbers'
import type { Sentences } from '../format/sentences'
import { list, longDate, orderCount, quoted } from './grammar'

function closedDay({ date, weekend, weather, before, after }: ClosedDay): string {
  const why = weekend ? '是週末' : `不是交易日${weather ? '：交易所因惡劣天氣休市' : ''}`
  return `${longDate(date)}${why}。最接近的交易日是 ${before} 及 ${after}。`
}

function partDay(date: IsoDate, { opensAt, stopsAt }: PartDay): string {
  if (stopsAt) return `${longDate(date)}因惡劣天氣於 ${formatMinute(stopsAt)} 停市。`
  return `${longDate(date)}的早市因惡劣天氣取消。${opensAt ? `交易於 ${formatMinute(opensAt)} 開始` : '現假設午市照常開市'}。`
}

const FULL_DAY: string = `如要模擬全日市，請選用該時間表（在情景中寫上「${LONGER_HOURS.fullDay}」）。`

const EARLY_CLOSES: Readonly<Record<EarlyCloseReason, readonly [why: string, remedy: string]>> = {
  'half-day': ['是半日市', FULL_DAY],
  weather: ['因惡劣天氣提早停市', FULL_DAY],
  'last-trading-day': ['是該合約月份的最後交易日', `如要模擬一般交易日，請為它加上「${LONGER_HOURS.ordinaryDay}」。`],
  'after-hours': ['在該時間不設夜市', `如要交易至凌晨 03:00，請加上「${LONGER_HOURS.afterHours}」。`],
}

export const dateProblems: Sentences<DateProblemFacts> = {
  'before-first-date': ({ date, first }) => `Uncross 只載有 ${first} 起的規則，${date} 早於該日。`,
  'closed-day': closedDay,
  'not-a-month': ({ field, value, words }) =>
    `「${field}」須為 ${words.join('、')} 或 2026-12 這類月份，而不是${quoted(value)}。`,
  'months-unknown': ({ field, product }) => `Uncross 沒有 ${product} 的合約月份資料。請刪去「${field}」。`,
}

export const dateNotes: Sentences<DateNoteFacts> = {
  'played-closed-day': (day) => `${closedDay(day)}此市場當作交易所照常開市來模擬。`,
  'part-day': ({ date, part }) => `${partDay(date, part)}${FULL_DAY}`,
  'product-not-listed': ({ date, code, product, listed }) =>
    `${product} 期貨於 ${listed} 才推出，${longDate(date)}尚未掛牌。${code} 在此仍可交易，交易時間屬假設。`,
  'month-not-listed': ({ date, code, month, listed, contracts }) =>
    `${code} 是 ${month} 的合約，但 ${longDate(date)}掛牌的月份是 ${list(listed)}。它${contracts > 1 ? `及另外 ${count(contracts - 1)} 隻同類合約` : ''}在此仍可交易。`,
  'orders-after-close': ({ date, reason, orders, id, code, close }) =>
    `買賣盤 ${id} 被拒絕：${longDate(date)}${EARLY_CLOSES[reason][0]}，${code} 最遲於 ${formatMinute(close)} 收市。${orders > 1 ? `另有 ${orderCount(orders - 1)}情況相同。` : ''}${EARLY_CLOSES[reason][1]}`,
  'start-after-close': ({ date, halfDay, market, start, close }) =>
    `開始時間 ${formatMinute(start)} 已在收市之後。${longDate(date)}${halfDay ? '是半日市，' : ''}${market === 'futures' ? '期貨' : '證券'}市場最遲於 ${formatMinute(close)} 收市。`,
}
