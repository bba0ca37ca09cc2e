import type { Refusal } from '#shared/market/refusal'
import { signalsInForce } from '#shared/market/weather'
import type { Note } from '#shared/protocol/note'
import type { ClockView, MarketView } from '#shared/protocol/views'
import { dateNotes } from '#shared/rules/day-notes'
import type { MarketState } from '../../engine/market-state'
import type { DaySetup, Recording } from '../../history/recording'
import type { Ledger } from '../../oms/simulated/ledger'
import type { MarketClock } from '../../platform/market-clock'

/** A market that a terminal can display: live or replayed. */
export interface ShownMarket {
  readonly state: MarketState
  readonly ledger: Ledger
  /** Why client orders' plans cannot send now, by parent key. A replay has none. */
  readonly delays?: ReadonlyMap<string, Refusal>
  readonly clock: MarketClock
  readonly recording: Recording
  /** How many of the recording's entries have been played. */
  readonly position: number
  /** The live scenario's notes. They mention scripted orders, so trainees must not see them. */
  readonly notes?: readonly Note[]
  /** Nothing more will happen. */
  readonly ended: boolean
  /** Advances the market to its clock. */
  catchUp(): void
  skipPhase(code: string): void
}

export function marketViewOf(
  { title, lesson, rules: { day, terms } }: DaySetup,
  dealer: string,
  trusted: boolean,
  notes: readonly Note[] = dateNotes(day, terms),
): MarketView {
  const briefing = lesson
    ? { title: lesson.title, briefing: lesson.briefing, instruction: lesson.instruction, ends: lesson.ends }
    : null
  return {
    title,
    date: day.date,
    timetable: day.timetable,
    seed: trusted ? day.seed : null,
    dealer,
    lesson: briefing,
    instruments: terms,
    ...(notes.length > 0 && { notes }),
  }
}

export function clockViewOf({ state, clock: { speed, paused }, ended, position }: ShownMarket): ClockView {
  return { now: state.now, speed, paused, ended, signals: signalsInForce(state.weather), position }
}
