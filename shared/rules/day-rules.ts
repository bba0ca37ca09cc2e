import type { Day } from '../market/day'
import type { Instrument } from '../market/instrument'
import type { Time } from '../market/time'
import type { Plan, Window } from './plan'
import { type ReferenceData, referenceDataOf } from './reference-data'
import type { Rules } from './rulebook'
import { planDay, timetableKey } from './timetable'

/** The rules for one day and its instruments. Plain data, so that a journal can store it. */
export interface DayRules {
  readonly day: Day
  readonly terms: readonly ReferenceData[]
  /** The plans for a day with no weather signals, by `timetableKey`. They contain the secret random times. */
  readonly plans: Readonly<Record<string, Plan>>
}

export function dayRulesOf(day: Day, instruments: readonly Instrument[]): DayRules {
  const shared = new Map<string, Rules>()
  const terms = instruments.map((each) => referenceDataOf(each, day, shared))
  const plans: Record<string, Plan> = {}
  for (const each of terms) plans[timetableKey(each)] ??= planDay(each, day, [])
  return { day, terms, plans }
}

export function randomSteps({ plans }: DayRules): { readonly at: Time; readonly window: Window }[] {
  return Object.values(plans).flatMap(({ steps }) => steps.flatMap(({ at, window }) => (window ? { at, window } : [])))
}
