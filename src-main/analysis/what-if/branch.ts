import { isDeepStrictEqual } from 'node:util'
import type { Command } from '#shared/market/commands'
import type { Day } from '#shared/market/day'
import type { Instrument } from '#shared/market/instrument'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import { type InputError, inputError } from '#shared/protocol/problem'
import type { WhatIf } from '#shared/protocol/requests'
import { type DayRules, dayRulesOf, randomSteps } from '#shared/rules/day-rules'
import { FIRST_DATE } from '#shared/rules/rulebook'
import { actionsIn, type Recording } from '../../history/recording'
import type { Action } from '../../history/script'
import { timelineOf } from '../../history/timeline'
import { onTradingDay, type Scenario, scenarioFrom } from '../../simulation/scenario'
import { recordDay } from '../../simulation/simulation'

type DateWhatIf = Extract<WhatIf, { do: 'date' }>

export function noSuchOrder(id: string): InputError {
  return inputError({ cause: 'no-such-order', id })
}

export function enters(command: Command | undefined, id: string): boolean {
  return (command?.do === 'new' || command?.do === 'carry') && command.id === id
}

/**
 * Pins the recorded random instants where they fit `day`'s windows, so that chance is not mistaken for a rule's effect.
 */
export function withSameRandomInstants(day: Day, recorded: DayRules): Day {
  const drawn = randomSteps(recorded)
  const pins = randomSteps(dayRulesOf(day, recorded.terms)).flatMap(({ window: { name, from, to } }) => {
    const at = drawn.find(({ window }) => window.name === name)?.at
    return at !== undefined && at >= from && at <= to ? [[name, at] as const] : []
  })
  return { ...day, pins: Object.fromEntries(pins) }
}

/**
 * Today every stock is in the closing auction, so a scenario does not say which stocks were on the list in earlier
 * years. They are assumed to have been on it, unless the what-if says otherwise.
 */
function listedAsBefore({ terms }: DayRules, { casListed = true }: DateWhatIf): readonly Instrument[] {
  return terms.map((each) => (each.inCas && !each.cas && casListed ? { ...each, cas: true } : each))
}

function onDate(scenario: Scenario, recorded: DayRules, whatIf: DateWhatIf): Scenario {
  const { date } = whatIf
  if (date < FIRST_DATE) throw inputError({ cause: 'before-first-date', date, first: FIRST_DATE })
  // Hours shortened by weather apply only to their own date, so they are not copied to another.
  const { partDay: _, ...regular } = recorded.day.overrides
  const overrides = date === recorded.day.date ? recorded.day.overrides : regular
  const day = withSameRandomInstants({ ...recorded.day, date, overrides }, recorded)
  return { ...scenario, day, instruments: listedAsBefore(recorded, whatIf), rules: undefined }
}

/** Inserts the action after any others at the same time. */
function inserted(actions: readonly Action[], action: Action): Action[] {
  return [...actions, action].sort((a, b) => a.at - b.at)
}

function changed({ actions, instruments }: Scenario, whatIf: Exclude<WhatIf, DateWhatIf>): readonly Action[] {
  const entry = actions.find(({ command }) => enters(command, whatIf.id))
  if (!entry) throw noSuchOrder(whatIf.id)
  if (whatIf.do === 'omit') return actions.filter(({ command }) => !('id' in command && command.id === whatIf.id))
  const { at: time, ...details } = whatIf
  const at: Time = onTradingDay(time, instruments)
  if (details.do !== 'enter') return inserted(actions, { at, command: details })
  const { type, price, qty } = details
  const action = { at, command: { ...entry.command, type, price, qty } as Command }
  if (at === entry.at) return actions.map((each) => (each === entry ? action : each))
  return inserted(
    actions.filter((each) => each !== entry),
    action,
  )
}

/** The end time of a partial recording. Undefined if the whole day was recorded. */
export function cutOffOf(recording: Recording): Time | undefined {
  const hours = Object.values(timelineOf(recording).hours)
  return hours.every(({ spans, current }) => current === spans.length - 1) ? undefined : recording.end
}

/**
 * Plays the day again through this release's engine. Every other command stays as it was recorded. `original` is the
 * day that `recording` is a branch of: another date starts from that day's rules, and not from an earlier what-if's.
 */
export function branchOf(recording: Recording, whatIf?: WhatIf, original: Recording = recording): Recording {
  const scenario = scenarioFrom(recording)
  const end = cutOffOf(recording)
  if (!whatIf) return recordDay(scenario, end)
  if (whatIf.do === 'date') return recordDay(onDate(scenario, original.rules, whatIf), end)
  const at = 'at' in whatIf ? onTradingDay(whatIf.at, scenario.instruments) : undefined
  if (at !== undefined && end !== undefined && at > end) throw inputError({ cause: 'after-the-record', at, end })
  return recordDay({ ...scenario, actions: changed(scenario, whatIf) }, end)
}

/** Why the market refuses the command that a what-if put into its branch, if it does. */
export function refusalOf(whatIf: Extract<WhatIf, { at: Time }>, { entries, rules }: Recording): Refusal | undefined {
  const { at: time, ...details } = whatIf
  const at = onTradingDay(time, rules.terms)
  const isRequested = (command: Command | undefined): boolean =>
    details.do === 'enter'
      ? isDeepStrictEqual(command, { ...command, type: details.type, price: details.price, qty: details.qty })
      : isDeepStrictEqual(command, details)
  const entry =
    details.do === 'enter'
      ? entries.find(({ command }) => enters(command, details.id))
      : entries.findLast((each) => each.at === at && isRequested(each.command))
  // A later what-if may have replaced it.
  if (entry?.at !== at || !isRequested(entry.command)) return undefined
  return entry.events.find((event) => event.event === 'refused')?.refusal
}

/** A scenario in which the user takes over at `position`, and everyone else repeats their recorded commands. */
export function continuationOf(recording: Recording, position: number): Scenario {
  const played = recording.entries.slice(0, position).filter(({ by }) => by === 'script')
  const others = recording.entries.slice(position).filter(({ by }) => by !== 'dealer')
  return scenarioFrom(recording, { script: actionsIn([...played, ...others]), crowd: null })
}
