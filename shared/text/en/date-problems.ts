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
import type { Sentences } from '../format/sentences'
import { list, longDate, plural, quoted } from './grammar'

function closedDay({ date, weekend, weather, before, after }: ClosedDay): string {
  const why = weekend ? 'is a weekend day' : `is not a trading day${weather ? ': the weather closed the exchange' : ''}`
  return `${longDate(date)} ${why}. The nearest trading days are ${before} and ${after}.`
}

function partDay(date: IsoDate, { opensAt, stopsAt }: PartDay): string {
  if (stopsAt) return `The weather stopped trading at ${formatMinute(stopsAt)} on ${longDate(date)}.`
  const opening = opensAt
    ? `Trading starts at ${formatMinute(opensAt)}`
    : 'The afternoon is assumed to start at its usual time'
  return `The morning of ${longDate(date)} was cancelled because of the weather. ${opening}.`
}

const FULL_DAY: string = `To play a full day, choose that timetable (in a scenario, "${LONGER_HOURS.fullDay}").`

const EARLY_CLOSES: Readonly<Record<EarlyCloseReason, readonly [why: string, remedy: string]>> = {
  'half-day': ['is a half day', FULL_DAY],
  weather: ['was cut short by the weather', FULL_DAY],
  'last-trading-day': [
    'is the last trading day of its month',
    `To play an ordinary day, give it "${LONGER_HOURS.ordinaryDay}".`,
  ],
  'after-hours': ['had no after-hours session at that time', `To trade until 03:00, add "${LONGER_HOURS.afterHours}".`],
}

export const dateProblems: Sentences<DateProblemFacts> = {
  'before-first-date': ({ date, first }) => `Uncross knows the rules from ${first}, and ${date} is earlier.`,
  'closed-day': closedDay,
  'not-a-month': ({ field, value, words }) =>
    `"${field}" must be ${words.join(', ')} or a month such as 2026-12, not ${quoted(value)}.`,
  'months-unknown': ({ field, product }) =>
    `Uncross does not know the contract months of ${product}. Leave out "${field}".`,
}

export const dateNotes: Sentences<DateNoteFacts> = {
  'played-closed-day': (day) => `${closedDay(day)} This market is played as if the exchange had opened.`,
  'part-day': ({ date, part }) => `${partDay(date, part)} ${FULL_DAY}`,
  'product-not-listed': ({ date, code, product, listed }) =>
    `${product} futures were first listed on ${listed}, after ${longDate(date)}. ${code} can still be traded here, with assumed hours.`,
  'month-not-listed': ({ date, code, month, listed, contracts }) =>
    `${code} is for ${month}, but the months listed on ${longDate(date)} are ${list(listed)}. It can still be traded here${contracts > 1 ? `, with ${plural(contracts - 1, 'more such contract')}` : ''}.`,
  'orders-after-close': ({ date, reason, orders, id, code, close }) =>
    `Order ${id} is refused: ${code} closes by ${formatMinute(close)}, because ${longDate(date)} ${EARLY_CLOSES[reason][0]}.${orders > 1 ? ` The same goes for ${plural(orders - 1, 'more order')}.` : ''} ${EARLY_CLOSES[reason][1]}`,
  'start-after-close': ({ date, halfDay, market, start, close }) =>
    `The start time, ${formatMinute(start)}, is after the close. ${halfDay ? `${longDate(date)} is a half day, and` : `On ${longDate(date)}`} the ${market} market closes by ${formatMinute(close)}.`,
}
