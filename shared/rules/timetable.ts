import type { Day } from '../market/day'
import type { WeatherReport } from '../market/weather'
import { planFuturesDay } from './futures-day'
import type { Plan } from './plan'
import type { ReferenceData } from './reference-data'
import { planSecuritiesDay } from './securities-day'

/** Instruments with the same key have the same hours. */
export function timetableKey(terms: ReferenceData): string {
  const { contract, rules, inCas } = terms
  return contract ? `${contract.product} ${contract.lastTradingDay}` : `${rules.preOpening} ${inCas}`
}

/** A later report never changes a step that has already been taken. */
export function planDay(terms: ReferenceData, day: Day, weather: readonly WeatherReport[]): Plan {
  const signals = terms.rules.tradesInSevereWeather ? [] : weather
  return terms.contract ? planFuturesDay(terms, terms.contract, day, signals) : planSecuritiesDay(terms, day, signals)
}
