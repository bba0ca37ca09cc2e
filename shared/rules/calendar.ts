import { addDays, type IsoDate, isWeekend } from '../market/date'
import type { TimetableName } from '../market/day'
import type { Problem } from '../protocol/problem'
import { FIRST_DATE } from './rulebook'

/** Weekdays as `MM-DD`. 2024-09-06 was lost to a typhoon. */
export const CALENDAR: Readonly<Record<string, { readonly closed: string; readonly half: string }>> = {
  2024: {
    closed: '01-01 02-12 02-13 03-29 04-01 04-04 05-01 05-15 06-10 07-01 09-06 09-18 10-01 10-11 12-25 12-26',
    half: '02-09 12-24 12-31',
  },
  2025: {
    closed: '01-01 01-29 01-30 01-31 04-04 04-18 04-21 05-01 05-05 07-01 10-01 10-07 10-29 12-25 12-26',
    half: '01-28 12-24 12-31',
  },
  2026: {
    closed: '01-01 02-17 02-18 02-19 04-03 04-06 04-07 05-01 05-25 06-19 07-01 10-01 10-19 12-25',
    half: '02-16 12-24 12-31',
  },
  2027: {
    closed: '01-01 02-08 02-09 03-26 03-29 04-05 05-13 06-09 07-01 09-16 10-01 10-08 12-27',
    half: '02-05 12-24 12-31',
  },
}

function isListed(date: IsoDate, list: 'closed' | 'half'): boolean {
  return CALENDAR[date.slice(0, 4)]?.[list].includes(date.slice(5)) ?? false
}

/** In any other year only weekends are known to be closed. */
export function holidaysKnown(date: IsoDate): boolean {
  return date.slice(0, 4) in CALENDAR
}

function isTradingDay(date: IsoDate): boolean {
  return date >= FIRST_DATE && !isWeekend(date) && !isListed(date, 'closed')
}

export function timetableOn(date: IsoDate): TimetableName {
  return isListed(date, 'half') ? 'half' : 'full'
}

/** The date itself if it is one. */
export function nearestTradingDay(date: IsoDate, direction: 1 | -1): IsoDate {
  let day = date < FIRST_DATE ? (FIRST_DATE as IsoDate) : date
  while (!isTradingDay(day)) day = addDays(day, direction)
  return day
}

/** A rehearsal may be held on a closed day, as the real ones were. */
export function checkTradingDay(date: IsoDate, timetable?: TimetableName): Problem | null {
  if (date < FIRST_DATE) return { cause: 'before-first-date', date, first: FIRST_DATE }
  if (isTradingDay(date) || timetable === 'rehearsal-2016') return null
  const [before, after] = [nearestTradingDay(date, -1), nearestTradingDay(date, 1)]
  return { cause: 'closed-day', date, weekend: isWeekend(date), before, after }
}

export function latestFullDay(date: IsoDate): IsoDate {
  const day = nearestTradingDay(date, -1)
  return timetableOn(day) === 'full' ? day : latestFullDay(addDays(day, -1))
}
