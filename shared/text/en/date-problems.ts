import type { DateNoteFacts, DateProblemFacts } from '../../protocol/date-problem'
import type { Sentences } from '../sentences'
import { longDate } from './grammar'

export const dateProblems: Sentences<DateProblemFacts> = {
  'before-first-date': ({ date, first }) => `Uncross knows the rules from ${first}, and ${date} is earlier.`,
  'closed-day': ({ date, weekend, before, after }) =>
    `${longDate(date)} is ${weekend ? 'a weekend day' : 'not a trading day'}. The nearest trading days are ${before} and ${after}.`,
}

export const dateNotes: Sentences<DateNoteFacts> = {
  'played-closed-day': ({ date }) =>
    `The exchange was closed on ${longDate(date)}. The scenario is played as a full day.`,
}
