import { asTime, DAY, HOUR, type Time } from './time'

/** A real day as `YYYY-MM-DD`, so that dates compare as strings. */
export type IsoDate = string & { readonly brand: 'IsoDate' }

const HONG_KONG_OFFSET: number = 8 * HOUR

function dateAt(utcMilliseconds: number): IsoDate {
  return new Date(utcMilliseconds).toISOString().slice(0, 10) as IsoDate
}

/** Midnight of the date in UTC, so that the computer's time zone affects no calculation. */
export function utcMidnight(date: IsoDate): number {
  return Date.parse(`${date}T00:00:00Z`)
}

/** Year first only: 01/02/2024 is a different day in Hong Kong and in New York. */
export function parseDate(text: string): IsoDate | null {
  const match = /^([12]\d{3})([-/.])(\d{1,2})\2(\d{1,2})$/.exec(text)
  if (!match) return null
  const [, year, , month = '', day = ''] = match
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` as IsoDate
  const midnight = utcMidnight(date)
  return !Number.isNaN(midnight) && dateAt(midnight) === date ? date : null
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return dateAt(utcMidnight(date) + days * DAY)
}

export function isWeekend(date: IsoDate): boolean {
  return new Date(utcMidnight(date)).getUTCDay() % 6 === 0
}

export function isSunday(date: IsoDate): boolean {
  return new Date(utcMidnight(date)).getUTCDay() === 0
}

export function hongKongDate(epochMilliseconds: number): IsoDate {
  return dateAt(epochMilliseconds + HONG_KONG_OFFSET)
}

export function epochAt(date: IsoDate, time: Time): number {
  return utcMidnight(date) - HONG_KONG_OFFSET + time
}

export function hongKongTime(epochMilliseconds: number): Time {
  return asTime((epochMilliseconds + HONG_KONG_OFFSET) % DAY)
}

/** The calendar date at a time of a trading day. The evening session may run past midnight. */
export function calendarDate(tradingDate: IsoDate, time: Time): IsoDate {
  return addDays(tradingDate, Math.floor(time / DAY))
}
