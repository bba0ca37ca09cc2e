import type { Command } from '#shared/market/commands'
import type { MarketEvent } from '#shared/market/events'
import type { Lesson } from '#shared/market/lesson'
import { countUpTo } from '#shared/market/search'
import type { Time } from '#shared/market/time'
import type { DealingReply } from '#shared/protocol/replies'
import type { DayRules } from '#shared/rules/day-rules'
import type { Hours } from '#shared/rules/hours'
import type { Derivation } from './derivation'
import type { DeskRecord } from './desk-record'
import type { HeldOrder } from './held-order'
import type { Action } from './script'

export type CommandSource = 'script' | 'crowd' | 'dealer' | 'instructor'

/** One atomic step of a day: a command with all its events, or all the timetable's events at one time. */
export interface JournalRecord {
  readonly at: Time
  readonly by?: CommandSource
  readonly command?: Command
  readonly events: readonly MarketEvent[]
  /** The public hours that it changed, by `timetableKey`. */
  readonly hours?: Readonly<Record<string, Hours>>
  /** The new state of a held order. */
  readonly held?: HeldOrder
  /** What the firm recorded just before this step. */
  readonly desk?: readonly DeskRecord[]
  /** The reply to a terminal's order, so that a resend gets the same reply even after a crash. */
  readonly receipt?: { readonly key: string; readonly reply: DealingReply }
}

/** What is fixed before a day begins. */
export interface DaySetup {
  readonly title: string | null
  readonly dealer: string
  readonly rules: DayRules
  readonly lesson?: Lesson
  readonly derived?: Derivation
  /** The public hours at midnight, by `timetableKey`. */
  readonly hours: Readonly<Record<string, Hours>>
}

/** A complete record of a day. An entry's position is its index plus one, which is the number of entries played. */
export interface Recording extends DaySetup {
  readonly entries: readonly JournalRecord[]
  /** When the record stops. */
  readonly end: Time
}

/** The position just after all that happened up to and including `time`. */
export function positionAt({ entries }: Recording, time: Time): number {
  return countUpTo(entries.length, (index) => (entries[index]?.at ?? time) <= time)
}

/** The same day, stopping at `end`, or earlier among the entries of that instant. */
export function cutAt(recording: Recording, end: Time, position: number = positionAt(recording, end)): Recording {
  return { ...recording, entries: recording.entries.slice(0, position), end }
}

export function actionsIn(entries: readonly JournalRecord[]): Action[] {
  const actions: Action[] = []
  for (const { at, command } of entries) if (command) actions.push({ at, command })
  return actions
}

/** Applies a journal record to the held orders. */
export function followHeld(orders: Map<string, HeldOrder>, { held, by, command }: JournalRecord): void {
  if (held) orders.set(held.order.id, held)
  else if (by === 'dealer' && command?.do === 'new') orders.delete(command.id)
}
