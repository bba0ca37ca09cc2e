import type { IsoDate } from '#shared/market/date'
import type { Day, Overrides, TimetableName } from '#shared/market/day'
import type { Instrument } from '#shared/market/instrument'
import type { Lesson } from '#shared/market/lesson'
import { after, DAY, type Time } from '#shared/market/time'
import { partDayOn, timetableOn } from '#shared/rules/calendar'
import type { DayRules } from '#shared/rules/day-rules'
import { AFTER_HOURS_END } from '#shared/rules/futures-hours'
import type { Derivation } from '../history/derivation'
import type { Recording } from '../history/recording'
import { actionsIn } from '../history/recording'
import type { Action, CrowdSettings, Participants } from '../history/script'
import type { UserFile } from '../platform/user-file'

/** Everything needed to play a day. */
export interface Scenario {
  readonly title: string | null
  readonly day: Day
  readonly instruments: readonly Instrument[]
  /** The rules stored in a journal. If absent, this release's tables apply. */
  readonly rules?: DayRules
  /** In time order. */
  readonly actions: readonly Action[]
  readonly crowd: CrowdSettings | null
  /** If present, the day stops when the lesson ends. */
  readonly lesson?: Lesson
  readonly derived?: Derivation
  /** The broker number of the terminal's user. */
  readonly dealer: string
  /** Where the terminal joins the day. Null is just before it starts. */
  readonly start: Time | null
  /** The user's file that it was read from. Cleared when the date or seed is changed. */
  readonly file?: UserFile
}

export interface Variation {
  readonly date?: IsoDate
  readonly seed?: number
  readonly start?: Time
  /** Used only with `date`. The default is that date's timetable. */
  readonly timetable?: TimetableName
}

export const DEFAULT_DEALER: string = '1234'

/** If futures are listed, times from 00:00 to 03:00 belong to the end of the trading day, not its start. */
export function onTradingDay(time: Time, instruments: readonly Instrument[]): Time {
  const nextMorning = after(time, DAY)
  return nextMorning <= AFTER_HOURS_END && instruments.some(({ contract }) => contract) ? nextMorning : time
}

/** The calendar gives the hours, unless the scenario names a timetable or reports weather of its own. */
export function calendarDay(
  date: IsoDate,
  timetable: TimetableName | undefined,
  { partDay, ...overrides }: Overrides,
  actions: readonly Action[],
): Pick<Day, 'date' | 'timetable' | 'overrides'> {
  const cutShort =
    partDayOn(date) !== null && (partDay ?? (!timetable && !actions.some(({ command }) => command.do === 'weather')))
  return {
    date,
    timetable: timetable ?? timetableOn(date),
    overrides: cutShort ? { ...overrides, partDay: true } : overrides,
  }
}

/** At one instant, the scenario's own actions go first. */
export function withOrders(scenario: Scenario, actions: readonly Action[]): Scenario {
  return { ...scenario, actions: [...scenario.actions, ...actions].sort((a, b) => a.at - b.at) }
}

/** A scenario under the recorded rules. By default it repeats every recorded command. */
export function scenarioFrom(
  { title, dealer, rules, lesson, derived, entries }: Recording,
  { script, crowd }: Participants = { script: actionsIn(entries), crowd: null },
): Scenario {
  return {
    title,
    dealer,
    day: rules.day,
    instruments: rules.terms,
    rules,
    lesson,
    derived,
    actions: script,
    crowd,
    start: null,
  }
}
