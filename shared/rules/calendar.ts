import { addDays, type IsoDate, isWeekend } from '../market/date'
import type { Day, PartDay, TimetableName } from '../market/day'
import { CALENDAR, type CalendarYear, PART_DAYS } from './calendar-days'
import type { ClosedDay, DateProblem } from './date-problem'
import { FIRST_DATE } from './rulebook'

function isListed(date: IsoDate, list: keyof CalendarYear): boolean {
  return CALENDAR[date.slice(0, 4)]?.[list].includes(date.slice(5)) ?? false
}

/** In any other year only weekends are known to be closed. */
export function holidaysKnown(date: IsoDate): boolean {
  return date.slice(0, 4) in CALENDAR
}

export function isTradingDay(date: IsoDate): boolean {
  return date >= FIRST_DATE && !isWeekend(date) && !isListed(date, 'closed') && !isListed(date, 'weather')
}

export function timetableOn(date: IsoDate): TimetableName {
  return isListed(date, 'half') ? 'half' : 'full'
}

/** Null unless the weather is known to have shortened the day. */
export function partDayOn(date: IsoDate): PartDay | null {
  return PART_DAYS[date] ?? null
}

/** The shortened hours that apply to a market's day, if any. */
export function partDayOf({ date, timetable, overrides }: Day): PartDay | null {
  return overrides.partDay && timetable === 'full' ? partDayOn(date) : null
}

/** Returns `date` if it is a trading day. */
export function nearestTradingDay(date: IsoDate, direction: 1 | -1): IsoDate {
  let day = date < FIRST_DATE ? (FIRST_DATE as IsoDate) : date
  while (!isTradingDay(day)) day = addDays(day, direction)
  return day
}

/** A rehearsal may be held on a closed day, as the real ones were. */
export function checkTradingDay(date: IsoDate, timetable?: TimetableName): DateProblem | null {
  if (date < FIRST_DATE) return { cause: 'before-first-date', date, first: FIRST_DATE }
  if (isTradingDay(date) || timetable === 'rehearsal-2016') return null
  return { cause: 'closed-day', ...closedDay(date) }
}

/** Why a day is closed, and the trading days on either side of it. */
export function closedDay(date: IsoDate): ClosedDay {
  const [before, after] = [nearestTradingDay(date, -1), nearestTradingDay(date, 1)]
  return { date, weekend: isWeekend(date), ...(isListed(date, 'weather') && { weather: true }), before, after }
}

/**
 * Earlier releases treated every weekday before this date as a trading day, so stored scenarios may use any of them.
 */
const ALWAYS_CHECKED_FROM: string = '2024-01-01'

/** As `checkTradingDay`, for the date in a scenario file. */
export function checkScenarioDate(date: IsoDate, timetable?: TimetableName): DateProblem | null {
  const onceAccepted = date >= FIRST_DATE && date < ALWAYS_CHECKED_FROM && !isWeekend(date)
  return onceAccepted ? null : checkTradingDay(date, timetable)
}

export function latestFullDay(date: IsoDate): IsoDate {
  const day = nearestTradingDay(date, -1)
  return timetableOn(day) === 'full' ? day : latestFullDay(addDays(day, -1))
}
