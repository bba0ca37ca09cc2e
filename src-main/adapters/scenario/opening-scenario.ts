import { hongKongDate, type IsoDate, parseDate } from '#shared/market/date'
import { inputError } from '#shared/protocol/problem'
import { checkTradingDay, nearestTradingDay } from '#shared/rules/calendar'
import harbour from '../../../assets/markets/harbour.yaml?raw'
import type { UserFile } from '../../platform/user-file'
import { calendarDay, onTradingDay, type Scenario, type Variation } from '../../simulation/scenario'
import { date, readOption, seed, time } from '../documents/values'
import type { OpeningOptions } from './opening-options'
import { readScenario } from './scenario-file'

/** The same scenario on another date, from another seed, or joined at another time. */
function varied(file: UserFile, { date, seed, start, timetable }: Variation): Scenario {
  const closed = date && checkTradingDay(date, timetable)
  if (closed) throw inputError(closed)
  const scenario = readScenario(file, [], date)
  // Pinned times and shortened hours apply only to the original date.
  const { partDay: _, ...overrides } = scenario.day.overrides
  const day = date ? { ...calendarDay(date, timetable, overrides, scenario.actions), pins: {} } : scenario.day
  return {
    ...scenario,
    day: { ...day, seed: seed ?? scenario.day.seed },
    start: start === undefined ? scenario.start : onTradingDay(start, scenario.instruments),
  }
}

/** The bundled market's prices differ by date, so tests fix the date. */
function today(): IsoDate {
  return parseDate(process.env.UNCROSS_TODAY ?? '') ?? hongKongDate(Date.now())
}

/** The bundled market, on the latest trading day unless another is asked for. */
export function simulatedMarket(variation: Variation): Scenario {
  const file = { name: 'harbour.yaml', bytes: new TextEncoder().encode(harbour) }
  return varied(file, { ...variation, date: variation.date ?? nearestTradingDay(today(), -1) })
}

export function openingScenario(options: OpeningOptions, file: UserFile | null): Scenario {
  const variation = {
    date: readOption('date', options.date, date),
    seed: readOption('seed', options.seed, seed),
    start: readOption('start', options.start, time),
  }
  if (!file) return simulatedMarket(variation)
  return { ...varied(file, variation), file: (variation.date ?? variation.seed) === undefined ? file : undefined }
}
