import type { IsoDate } from '#shared/market/date'
import type { RecordCheck } from '#shared/market/record-check'
import type { Note } from '#shared/protocol/note'
import type { Departure } from '#shared/protocol/replay'
import { type DayRules, randomSteps } from '#shared/rules/day-rules'

/** A log's record, as it was checked against the replay of the whole log. */
export interface LogRecord {
  readonly orders: readonly ({ readonly id: string } & RecordCheck)[]
  /** How many orders differ in each instrument, counting any that a reproduction leaves out. */
  readonly differing: readonly { readonly code: string; readonly orders: number }[]
  readonly skippedRows?: number
}

/** The log or what-if that a day was made from. It is stored in every scenario and journal made from that day. */
export interface Derivation {
  readonly log?: LogRecord
  readonly departures?: readonly Departure[]
  /** The date of the orders, where a what-if plays them under another date's rules. */
  readonly ordersOf?: IsoDate
  /** The names of the pins whose times the simulation chose at random, and the user did not give. */
  readonly drawn?: readonly string[]
}

export function drawnPins(rules: DayRules, derived: Derivation | undefined): string[] {
  return randomSteps(rules)
    .map(({ window }) => window.name)
    .filter((name) => rules.day.pins[name] === undefined || derived?.drawn?.includes(name))
}

export function derivationNotes({ departures, log }: Derivation = {}): Note[] {
  const notes: Note[] = departures ? [{ cause: 'from-what-if' }] : []
  return log?.skippedRows ? [...notes, { cause: 'log-incomplete', rows: log.skippedRows }] : notes
}

/** A departure without its results, as the user requested it. */
export function asAsked({ order: _, refusal: __, ...asked }: Departure): Departure {
  return asked
}

/** Adds a departure, without duplicates. A later change of date replaces an earlier one. */
export function departing(from: Derivation | undefined, more: readonly Departure[]): Derivation {
  const keyOf = (each: Departure): string => (each.do === 'date' ? each.do : JSON.stringify(asAsked(each)))
  const replaced = new Set(more.map(keyOf))
  return { ...from, departures: [...(from?.departures ?? []).filter((each) => !replaced.has(keyOf(each))), ...more] }
}
