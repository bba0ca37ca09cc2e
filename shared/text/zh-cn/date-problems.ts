// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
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
  const why = weekend ? '是周末' : `不是交易日${weather ? '：交易所因恶劣天气休市' : ''}`
  return `${longDate(date)}${why}。最接近的交易日是 ${before} 及 ${after}。`
}

function partDay(date: IsoDate, { opensAt, stopsAt }: PartDay): string {
  if (stopsAt) return `${longDate(date)}因恶劣天气于 ${formatMinute(stopsAt)} 停市。`
  return `${longDate(date)}的早市因恶劣天气取消。${opensAt ? `交易于 ${formatMinute(opensAt)} 开始` : '现假设午市照常开市'}。`
}

const FULL_DAY: string = `如要模拟全日市，请选用该时间表（在情景中写上“${LONGER_HOURS.fullDay}”）。`

const EARLY_CLOSES: Readonly<Record<EarlyCloseReason, readonly [why: string, remedy: string]>> = {
  'half-day': ['是半日市', FULL_DAY],
  weather: ['因恶劣天气提早停市', FULL_DAY],
  'last-trading-day': ['是该合约月份的最后交易日', `如要模拟一般交易日，请为它加上“${LONGER_HOURS.ordinaryDay}”。`],
  'after-hours': ['在该时间不设夜市', `如要交易至凌晨 03:00，请加上“${LONGER_HOURS.afterHours}”。`],
}

export const dateProblems: Sentences<DateProblemFacts> = {
  'before-first-date': ({ date, first }) => `Uncross 只载有 ${first} 起的规则，${date} 早于该日。`,
  'closed-day': closedDay,
  'not-a-month': ({ field, value, words }) =>
    `“${field}”须为 ${words.join('、')} 或 2026-12 这类月份，而不是${quoted(value)}。`,
  'months-unknown': ({ field, product }) => `Uncross 没有 ${product} 的合约月份数据。请删去“${field}”。`,
}

export const dateNotes: Sentences<DateNoteFacts> = {
  'played-closed-day': (day) => `${closedDay(day)}此市场当作交易所照常开市来模拟。`,
  'part-day': ({ date, part }) => `${partDay(date, part)}${FULL_DAY}`,
  'product-not-listed': ({ date, code, product, listed }) =>
    `${product} 期货于 ${listed} 才推出，${longDate(date)}尚未挂牌。${code} 在此仍可交易，交易时间属假设。`,
  'month-not-listed': ({ date, code, month, listed, contracts }) =>
    `${code} 是 ${month} 的合约，但 ${longDate(date)}挂牌的月份是 ${list(listed)}。它${contracts > 1 ? `及另外 ${count(contracts - 1)} 只同类合约` : ''}在此仍可交易。`,
  'orders-after-close': ({ date, reason, orders, id, code, close }) =>
    `买卖盘 ${id} 被拒绝：${longDate(date)}${EARLY_CLOSES[reason][0]}，${code} 最迟于 ${formatMinute(close)} 收市。${orders > 1 ? `另有 ${orderCount(orders - 1)}情况相同。` : ''}${EARLY_CLOSES[reason][1]}`,
  'start-after-close': ({ date, halfDay, market, start, close }) =>
    `开始时间 ${formatMinute(start)} 已在收市之后。${longDate(date)}${halfDay ? '是半日市，' : ''}${market === 'futures' ? '期货' : '证券'}市场最迟于 ${formatMinute(close)} 收市。`,
}
