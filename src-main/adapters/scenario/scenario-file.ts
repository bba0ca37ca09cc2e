import type { IsoDate } from '#shared/market/date'
import { type Day, TIMETABLES } from '#shared/market/day'
import type { Instrument } from '#shared/market/instrument'
import { checkScenarioDate } from '#shared/rules/calendar'
import type { Action, CrowdSettings } from '../../history/script'
import type { UserFile } from '../../platform/user-file'
import { calendarDay, DEFAULT_DEALER, onTradingDay, type Scenario } from '../../simulation/scenario'
import {
  choice,
  deferred,
  FieldError,
  fields,
  line,
  listOf,
  mapping,
  optional,
  type Path,
  type Reader,
  reader,
} from '../documents/fields'
import { between, broker, date, flag, seed, time } from '../documents/values'
import { readDocument } from '../documents/yaml-document'
import { pins, settlePins } from './pins'
import { actionReader } from './scenario-actions'
import { derivation } from './scenario-derivation'
import { instrumentList, instrumentsWith } from './scenario-instruments'
import { lessonFields, lessonOf } from './scenario-lesson'

export const SCENARIO_FORMAT: number = 1
/** Adds `derived`. Only a scenario that has it is written in this format. */
export const DERIVED_SCENARIO_FORMAT: number = 2

const format: Reader<number> = reader(
  { enum: [SCENARIO_FORMAT, DERIVED_SCENARIO_FORMAT].flatMap((each) => [each, String(each)]) },
  between(1, 1000),
)

const crowdSettings: Reader<CrowdSettings> = fields({
  activity: optional(between(1, 10_000), 100),
  shocks: optional(between(0, 100), 0),
})

/** A bare `crowd:` turns the simulated traders on. */
const crowd: Reader<CrowdSettings | null> = reader(
  { anyOf: [{ type: 'null' }, flag.schema, crowdSettings.schema] },
  (value, path) => {
    if (value === undefined) return null
    if (typeof value === 'object' && value !== null) return crowdSettings(value, path)
    return optional(flag, true)(value, path) ? crowdSettings({}, path) : null
  },
  true,
)

export const scenarioFields = fields({
  format,
  title: optional(line, null),
  date,
  seed: optional(seed, 1),
  timetable: optional(choice(TIMETABLES), undefined),
  pin: optional(pins, {}),
  rules: optional(
    fields({
      priceMultiple: optional(between(2, 1000), undefined),
      vcmTakesPassiveOrders: optional(flag, undefined),
      partDay: optional(flag, undefined),
      fullAfterHours: optional(flag, undefined),
    }),
    {},
  ),
  crowd,
  dealer: optional(broker, DEFAULT_DEALER),
  start: optional(time, null),
  instruments: deferred(instrumentList),
  actions: optional(listOf(actionReader()), []),
  lesson: deferred(lessonFields(DEFAULT_DEALER)),
  derived: optional(derivation, undefined),
})

/** Sorts by time. A carried order, weather signal or suspension at 02:00 comes before the day, not in the night after it. */
function inOrder(actions: readonly Action[], instruments: readonly Instrument[]): Action[] {
  const timed = actions.map(({ at, command }) => {
    const beforeTheDay = command.do === 'carry' || command.do === 'weather' || command.do === 'suspend'
    return { command, at: beforeTheDay ? at : onTradingDay(at, instruments) }
  })
  return timed.sort((a, b) => a.at - b.at)
}

/** Simulated traders leave alone a security from a list that gives them no previous close to start from. */
function crowdAmong(
  crowd: CrowdSettings | null,
  instruments: readonly Instrument[],
  listed: readonly Instrument[],
): CrowdSettings | null {
  if (!crowd || listed.length === 0) return crowd
  const fromList = new Set(listed.filter(({ previousClose }) => previousClose === null))
  return { ...crowd, avoids: new Set(instruments.filter((each) => fromList.has(each)).map(({ code }) => code)) }
}

function scenario(value: unknown, path: Path, listed: readonly Instrument[], playedOn?: IsoDate): Scenario {
  // The format is checked first, because a later format may have fields that this release does not know.
  const version = optional(format, SCENARIO_FORMAT)(mapping(value, path).format, ['format'])
  if (version > DERIVED_SCENARIO_FORMAT) {
    throw new FieldError(['format'], { cause: 'unknown-format', format: version, newest: DERIVED_SCENARIO_FORMAT })
  }
  const { format: _, date, seed, timetable, pin, rules, actions, lesson: taught, ...rest } = scenarioFields(value, path)
  const instruments = instrumentsWith(listed, rest.instruments, ['instruments'], playedOn ?? date)
  const day: Day = { ...calendarDay(date, timetable, rules, actions), seed, pins: pin }
  const closed = checkScenarioDate(date, day.timetable)
  if (closed) throw new FieldError(['date'], closed)
  const codes = new Set(instruments.map(({ code }) => code))
  const lesson = taught === undefined ? undefined : lessonOf(taught, ['lesson'], rest, codes)
  return {
    ...rest,
    lesson,
    instruments,
    crowd: crowdAmong(rest.crowd, instruments, listed),
    day: settlePins(day, instruments),
    start: rest.start && onTradingDay(rest.start, instruments),
    actions: inOrder(actions, instruments),
  }
}

/** Throws an `InputError` with the file, the line and the cause. A scenario that is moved takes its contract months from `playedOn`. */
export function readScenario(file: UserFile, listed: readonly Instrument[] = [], playedOn?: IsoDate): Scenario {
  return readDocument(file, (value, path) => scenario(value, path, listed, playedOn))
}
