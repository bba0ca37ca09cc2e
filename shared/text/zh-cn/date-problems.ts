// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { DateNoteFacts, DateProblemFacts } from '../../protocol/date-problem'
import type { Sentences } from '../sentences'
import { longDate } from './grammar'

export const dateProblems: Sentences<DateProblemFacts> = {
  'before-first-date': ({ date, first }) => `Uncross 只载有 ${first} 起的规则，${date} 早于该日。`,
  'closed-day': ({ date, weekend, before, after }) =>
    `${longDate(date)}${weekend ? '是周末' : '不是交易日'}。最接近的交易日是 ${before} 及 ${after}。`,
}

export const dateNotes: Sentences<DateNoteFacts> = {
  'played-closed-day': ({ date }) => `交易所于 ${longDate(date)} 休市。情景按全日市进行。`,
}
