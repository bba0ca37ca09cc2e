import type { Day, InstantName } from '../market/day'
import type { Phase } from '../market/phase'
import { Random } from '../market/random'
import { after, asTime, MINUTE, type Period, type Time } from '../market/time'
import type { Outline } from './weather'

/** The tasks that the timetable can schedule. */
export type Task =
  | 'fix-pos-stage-1'
  | 'fix-pos-stage-2'
  | 'match-pos'
  | 'renew-vcm'
  | 'snapshot'
  | 'spare-snapshot'
  | 'fix-reference'
  | 'carry-in'
  | 'fix-cas-stage-2'
  | 'match-cas'
  | 'end-day'
  | 'close-at-reference'
  | 'match-cop'
  | 'fix-cop-reference'
  | 'fix-after-hours-limit'
  | 'end-futures-day'

/** The period in which a random time can fall. */
export interface Window extends Period {
  readonly name: InstantName
}

/** At `at`, the tasks run in order. Then the phase starts, if there is one. */
export interface Step {
  readonly at: Time
  readonly tasks: readonly Task[]
  readonly phase: Phase | null
  /** Set if `at` is a secret random time. */
  readonly window?: Window
}

/** A period in which the volatility control applies. */
export interface Watch extends Period {
  /** A cooling-off ends at this time at the latest. */
  readonly sessionEnd: Time
}

/** The timetable of one day, for the instruments that have the same hours. */
export interface Plan {
  readonly steps: readonly Step[]
  readonly watches: readonly Watch[]
}

export function step(at: Time, phase: Phase | null, ...tasks: readonly Task[]): Step {
  return { at, phase, tasks }
}

export function randomStep(day: Day, window: Window, phase: Phase | null, ...tasks: readonly Task[]): Step {
  const drawn = new Random(day.seed, `${day.date} ${window.name}`).between(window.from, window.to - 1)
  return { at: day.pins[window.name] ?? asTime(drawn), phase, tasks, window }
}

const UNWATCHED_AFTER_START: number = 15 * MINUTE
const UNWATCHED_BEFORE_CLOSE: number = 20 * MINUTE

/** If the day stops early, the volatility control applies until the stop. */
export function watchesOf({ sessions, stop }: Outline): Watch[] {
  return sessions.map(({ from, to }, index) => ({
    from: after(from, UNWATCHED_AFTER_START),
    to: index === sessions.length - 1 && stop === null ? after(to, -UNWATCHED_BEFORE_CLOSE) : to,
    sessionEnd: to,
  }))
}
