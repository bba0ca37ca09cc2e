import type { Day } from '../market/day'
import type { WeatherReport } from '../market/weather'
import type { Plan } from './plan'
import { planSecuritiesDay } from './securities-day'
import type { Terms } from './terms'

/** Instruments with one key keep the same hours. */
export function timetableKey(terms: Terms): string {
  return `${terms.rules.preOpening} ${terms.inCas}`
}

/** A later report never changes a step that has already been taken. */
export function planDay(terms: Terms, day: Day, weather: readonly WeatherReport[]): Plan {
  return planSecuritiesDay(terms, day, terms.rules.tradesInSevereWeather ? [] : weather)
}
