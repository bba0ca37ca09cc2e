import { type Day, TIMETABLES } from '#shared/market/day'
import { INSTRUMENT_CLASSES, type Instrument } from '#shared/market/instrument'
import { checkTradingDay, timetableOn } from '#shared/rules/calendar'
import { rulesOn } from '#shared/rules/rulebook'
import { MATCH_WINDOW } from '#shared/rules/timetable'
import { type CrowdSettings, DEFAULT_DEALER, type Scenario } from '../session/scenario'
import type { UserFile } from './decode'
import { choice, FieldError, fields, line, listOf, mapping, optional, type Reader } from './fields'
import { action } from './scenario-actions'
import { between, broker, code, date, flag, positivePrice, seed, time } from './values'
import { readDocument } from './yaml-document'

export const SCENARIO_FORMAT: number = 1

const format: Reader<number> = between(1, 1000)

const instrumentFields = fields({
  code,
  name: optional(line, null),
  class: choice(INSTRUMENT_CLASSES),
  lot: between(1, 10_000_000),
  previousClose: optional(positivePrice, null),
  shortSell: optional(flag, false),
  resumed: optional(flag, false),
  cas: optional(flag, false),
  vcm: optional(between(1, 99), null),
})

const instrument: Reader<Instrument> = (value, path) => {
  const { name, ...rest } = instrumentFields(value, path)
  return { ...rest, name: name ?? rest.code }
}

const instruments: Reader<Instrument[]> = (value, path) => {
  const list = listOf(instrument)(value, path)
  if (list.length === 0) throw new FieldError(path, { cause: 'no-instruments' })
  const seen = new Set<string>()
  for (const [index, { code }] of list.entries()) {
    if (seen.has(code)) throw new FieldError([...path, index], { cause: 'repeated-code', code })
    seen.add(code)
  }
  return list
}

const crowdSettings: Reader<CrowdSettings> = fields({ activity: optional(between(1, 10_000), 100) })

/** A bare `crowd:` is enough to ask for one. */
const crowd: Reader<CrowdSettings | null> = (value, path) => {
  if (value === undefined) return null
  if (typeof value === 'object' && value !== null) return crowdSettings(value, path)
  return optional(flag, true)(value, path) ? crowdSettings({}, path) : null
}

const scenarioFields = fields({
  format,
  title: optional(line, null),
  date,
  seed: optional(seed, 1),
  timetable: optional(choice(TIMETABLES), null),
  pin: optional(fields({ match: optional(time, undefined), close: optional(time, undefined) }), {}),
  rules: optional(
    fields({ priceMultiple: optional(between(2, 1000), undefined), vcmTakesPassiveOrders: optional(flag, undefined) }),
    {},
  ),
  crowd,
  dealer: optional(broker, DEFAULT_DEALER),
  start: optional(time, null),
  instruments,
  actions: optional(listOf(action), []),
})

function checkDay({ date, pins }: Day): void {
  const closed = checkTradingDay(date)
  if (closed) throw new FieldError(['date'], closed)
  const { from, to } = MATCH_WINDOW
  if (rulesOn(date, 'equity').preOpening === 'random' && pins.match !== undefined) {
    if (pins.match < from || pins.match > to) {
      throw new FieldError(['pin', 'match'], { cause: 'pin-outside-window', field: 'match', from, to })
    }
  }
}

const scenario: Reader<Scenario> = (value, path) => {
  // First, since a later format may have fields that this one would call mistakes.
  const version = optional(format, SCENARIO_FORMAT)(mapping(value, path).format, ['format'])
  if (version > SCENARIO_FORMAT) {
    throw new FieldError(['format'], { cause: 'unknown-format', format: version, newest: SCENARIO_FORMAT })
  }
  const { format: _, date, seed, timetable, pin, rules, actions, ...rest } = scenarioFields(value, path)
  const day: Day = { date, seed, timetable: timetable ?? timetableOn(date), pins: pin, overrides: rules }
  checkDay(day)
  return { ...rest, day, actions: [...actions].sort((a, b) => a.at - b.at) }
}

/** Throws an `InputError` with the file, the line and the cause. */
export function readScenario(file: UserFile): Scenario {
  return readDocument(file, scenario)
}
