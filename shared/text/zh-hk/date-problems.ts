import type { DateNoteFacts, DateProblemFacts } from '../../protocol/date-problem'
import type { Sentences } from '../sentences'
import { longDate } from './grammar'

export const dateProblems: Sentences<DateProblemFacts> = {
  'before-first-date': ({ date, first }) => `Uncross 只載有 ${first} 起的規則，${date} 早於該日。`,
  'closed-day': ({ date, weekend, before, after }) =>
    `${longDate(date)}${weekend ? '是週末' : '不是交易日'}。最接近的交易日是 ${before} 及 ${after}。`,
}

export const dateNotes: Sentences<DateNoteFacts> = {
  'played-closed-day': ({ date }) => `交易所於 ${longDate(date)} 休市。情景按全日市進行。`,
}
