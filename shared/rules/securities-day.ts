import type { Day, TimetableName } from '../market/day'
import { after, clock, MINUTE, type Period, SECOND, type Time } from '../market/time'
import type { WeatherReport } from '../market/weather'
import { partDayOf } from './calendar'
import { type Plan, randomStep, type Step, step, type Task, type Window, watchesOf } from './plan'
import type { ReferenceData } from './reference-data'
import type { Rules } from './rulebook'
import { noticeFrom, type Outline, outlineOf, type UsualDay } from './weather'

const POS_START: Time = clock(9, 0)
export const MARKET_OPEN: Time = clock(9, 30)
const MATCH_WINDOW: Window = { name: 'match', from: clock(9, 20), to: clock(9, 22) }

export const SNAPSHOTS: number = 5
const SNAPSHOT_INTERVAL: number = 15 * SECOND

interface SecuritiesHours {
  readonly close: Time
  readonly lunch?: { readonly from: Time; readonly cancel: Time; readonly to: Time }
}

export function securitiesHours(timetable: TimetableName, { afternoonStart }: Rules): SecuritiesHours {
  if (timetable === 'half') return { close: clock(12, 0) }
  if (timetable === 'rehearsal-2016') {
    return { close: clock(12, 30), lunch: { from: clock(10, 45), cancel: clock(10, 55), to: clock(11, 0) } }
  }
  const lunch = { from: clock(12, 0), cancel: after(afternoonStart, -30 * MINUTE), to: afternoonStart }
  return { close: clock(16, 0), lunch }
}

function closeWindow(close: Time): Window {
  return { name: 'close', from: after(close, 8 * MINUTE), to: after(close, 10 * MINUTE) }
}

/** The latest time at which closing prices are published. */
export function latestClose(timetable: TimetableName, rules: Rules): Time {
  const { close } = securitiesHours(timetable, rules)
  return rules.closesAtRandom ? closeWindow(close).to : close
}

function usualDay({ close, lunch }: SecuritiesHours): UsualDay {
  const sessions: readonly Period[] = lunch
    ? [
        { from: MARKET_OPEN, to: lunch.from },
        { from: lunch.to, to: close },
      ]
    : [{ from: MARKET_OPEN, to: close }]
  function stopAfter(raised: Time): Time | null {
    // The pre-opening session is completed, and then the day ends.
    if (raised < MARKET_OPEN) return MARKET_OPEN
    return noticeFrom(raised) < close ? noticeFrom(raised) : null
  }
  return { start: POS_START, sessions, stopAfter }
}

function preOpening({ rules }: ReferenceData, day: Day): readonly Step[] {
  switch (rules.preOpening) {
    case 'none':
      return []
    case 'fixed':
      return [
        step(POS_START, 'pos-input'),
        step(clock(9, 15), 'pos-pre-matching'),
        step(clock(9, 20), 'pos-matching', 'match-pos'),
        step(clock(9, 28), 'pos-blocking'),
      ]
    case 'random':
      return [
        step(POS_START, 'pos-input', 'fix-pos-stage-1'),
        step(clock(9, 15), 'pos-no-cancel', 'fix-pos-stage-2'),
        step(MATCH_WINDOW.from, 'pos-random-matching'),
        randomStep(day, MATCH_WINDOW, 'pos-blocking', 'match-pos'),
      ]
  }
}

function snapshots(end: Time, task: Task): Step[] {
  return Array.from({ length: SNAPSHOTS }, (_, n) =>
    step(after(end, (n + 1 - SNAPSHOTS) * SNAPSHOT_INTERVAL), null, task),
  )
}

function continuousTrading({ sessions, stop, stopsAtLunch }: Outline, { lunch }: SecuritiesHours): Step[] {
  return sessions.flatMap(({ from, to }, index) => {
    const opening = index === 0 ? step(from, 'continuous') : step(from, 'continuous', 'renew-vcm')
    const lunchEnds = sessions[index + 1]?.from ?? (stopsAtLunch ? stop : null)
    if (!lunch || lunchEnds === null) return [opening, ...snapshots(to, 'snapshot')]
    // If a typhoon ends the day at lunch, the closing price comes from the morning's last minute.
    const lunchSteps = [step(to, 'lunch'), step(lunch.cancel, 'lunch-cancel')].filter(({ at }) => at <= lunchEnds)
    return [opening, ...snapshots(to, 'spare-snapshot'), ...lunchSteps]
  })
}

function closing(terms: ReferenceData, day: Day, close: Time, stopped: boolean): Step[] {
  if (stopped || !terms.rules.closesAtRandom)
    return [step(close, 'closed', 'fix-reference', 'end-day', 'close-at-reference')]
  const window = closeWindow(close)
  if (!terms.inCas) {
    return [step(close, 'closed', 'fix-reference', 'end-day'), randomStep(day, window, null, 'close-at-reference')]
  }
  return [
    step(close, 'cas-reference', 'fix-reference', 'carry-in'),
    step(after(close, MINUTE), 'cas-input'),
    step(after(close, 6 * MINUTE), 'cas-no-cancel', 'fix-cas-stage-2'),
    step(window.from, 'cas-random-close'),
    randomStep(day, window, 'closed', 'match-cas', 'end-day'),
  ]
}

export function planSecuritiesDay(terms: ReferenceData, day: Day, weather: readonly WeatherReport[]): Plan {
  const hours = securitiesHours(day.timetable, terms.rules)
  const outline = outlineOf(usualDay(hours), weather, partDayOf(day))
  const end = outline.stop ?? outline.sessions.at(-1)?.to
  const steps = [
    ...(outline.opensOnTime ? preOpening(terms, day) : []),
    ...continuousTrading(outline, hours),
    ...(end === undefined ? [] : closing(terms, day, end, outline.stop !== null)),
  ]
  return { steps, watches: watchesOf(outline) }
}
