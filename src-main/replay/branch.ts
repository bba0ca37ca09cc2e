import type { Command } from '#shared/market/commands'
import type { IsoDate } from '#shared/market/date'
import type { Day } from '#shared/market/day'
import type { Time } from '#shared/market/time'
import { type InputError, objection } from '#shared/protocol/problem'
import type { WhatIf } from '#shared/protocol/requests'
import { type DayRules, dayRulesOf, randomSteps } from '#shared/rules/day-rules'
import { FIRST_DATE } from '#shared/rules/rulebook'
import { actionsIn, type Recording, scenarioFrom } from '../session/recording'
import { type Action, onTradingDay, type Scenario } from '../session/scenario'
import { recordDay } from '../session/simulation'
import { timelineOf } from './timeline'

export function noSuchOrder(id: string): InputError {
  return objection({ cause: 'no-such-order', id })
}

export function enters(command: Command | undefined, id: string): boolean {
  return (command?.do === 'new' || command?.do === 'carry') && command.id === id
}

/** The recorded random instants, wherever `day` has room for them, so that luck does not pass for a rule's effect. */
export function withSameLuck(day: Day, recorded: DayRules): Day {
  const drawn = randomSteps(recorded)
  const pins = randomSteps(dayRulesOf(day, recorded.terms)).flatMap(({ window: { name, from, to } }) => {
    const at = drawn.find(({ window }) => window.name === name)?.at
    return at !== undefined && at >= from && at <= to ? [[name, at] as const] : []
  })
  return { ...day, pins: Object.fromEntries(pins) }
}

function onDate(scenario: Scenario, recorded: DayRules, date: IsoDate): Scenario {
  if (date < FIRST_DATE) throw objection({ cause: 'before-first-date', date, first: FIRST_DATE })
  return { ...scenario, day: withSameLuck({ ...recorded.day, date }, recorded), rules: undefined }
}

/** It goes after whatever else happens at its instant. */
function inserted(actions: readonly Action[], action: Action): Action[] {
  return [...actions, action].sort((a, b) => a.at - b.at)
}

function changed({ actions, instruments }: Scenario, whatIf: Exclude<WhatIf, { do: 'date' }>): readonly Action[] {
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

function reachesTheClose(recording: Recording): boolean {
  return Object.values(timelineOf(recording).hours).every(({ spans, current }) => current === spans.length - 1)
}

/** Plays the day again through this release's engine. Every other command stays as it was recorded. */
export function branchOf(recording: Recording, whatIf?: WhatIf): Recording {
  const scenario = scenarioFrom(recording)
  const until = reachesTheClose(recording) ? undefined : recording.end
  if (!whatIf) return recordDay(scenario, until)
  if (whatIf.do === 'date') return recordDay(onDate(scenario, recording.rules, whatIf.date), until)
  return recordDay({ ...scenario, actions: changed(scenario, whatIf) }, until)
}

/** For a person to deal on from `position`, while everybody else does again what they did. */
export function sequelTo(recording: Recording, position: number): Scenario {
  const played = recording.entries.slice(0, position).filter(({ by }) => by === 'script')
  const others = recording.entries.slice(position).filter(({ by }) => by !== 'dealer')
  return scenarioFrom(recording, { script: actionsIn([...played, ...others]), crowd: null })
}
