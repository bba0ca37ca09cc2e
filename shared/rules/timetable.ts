import type { Day, InstantName } from '../market/day'
import type { Phase } from '../market/phase'
import { Random } from '../market/random'
import { asTime, clock, type Time } from '../market/time'
import type { Terms } from './terms'

/** What the exchange does by the clock. */
export type Task = 'fix-pos-stage-1' | 'fix-pos-stage-2' | 'match-pos'

/** When a random instant may fall. */
export interface Window {
  readonly name: InstantName
  readonly from: Time
  readonly to: Time
}

/** At `at`, the tasks are done in order and then the phase starts. */
export interface Step {
  readonly at: Time
  readonly tasks: readonly Task[]
  readonly phase: Phase
  /** Set when `at` is a secret. */
  readonly window?: Window
}

export const POS_START: Time = clock(9, 0)
export const MARKET_OPEN: Time = clock(9, 30)
export const MATCH_WINDOW: Window = { name: 'match', from: clock(9, 20), to: clock(9, 22) }

function step(at: Time, phase: Phase, ...tasks: readonly Task[]): Step {
  return { at, phase, tasks }
}

function randomStep(day: Day, window: Window, phase: Phase, ...tasks: readonly Task[]): Step {
  const drawn = new Random(day.seed, `${day.date} ${window.name}`).between(window.from, window.to - 1)
  return { at: day.pins[window.name] ?? asTime(drawn), phase, tasks, window }
}

function preOpening({ rules }: Terms, day: Day): readonly Step[] {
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

/** Instruments with one key keep the same hours. */
export function timetableKey(terms: Terms): string {
  return `${terms.rules.preOpening} ${terms.inCas}`
}

export function planDay(terms: Terms, day: Day): readonly Step[] {
  return [...preOpening(terms, day), step(MARKET_OPEN, 'continuous')]
}
