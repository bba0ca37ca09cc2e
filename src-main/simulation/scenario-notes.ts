import type { Note } from '#shared/protocol/note'
import { dateNotes, lateOrderNotes, startNotes, type TimedOrder } from '#shared/rules/day-notes'
import { type DayRules, dayRulesOf } from '#shared/rules/day-rules'
import { derivationNotes } from '../history/derivation'
import type { Action } from '../history/script'
import type { Scenario } from './scenario'

function* ordersIn(actions: readonly Action[]): Generator<TimedOrder> {
  for (const { at, command } of actions) if (command.do === 'new') yield { at, id: command.id, code: command.code }
}

/** Notes on where the date makes a scenario behave differently from what its author may expect. */
export function scenarioNotes(
  scenario: Scenario,
  rules: DayRules = dayRulesOf(scenario.day, scenario.instruments),
): Note[] {
  const { day, instruments, actions, start } = scenario
  return [
    ...derivationNotes(scenario.derived),
    ...dateNotes(day, instruments),
    ...lateOrderNotes(rules, ordersIn(actions)),
    ...(start === null ? [] : startNotes(rules, start)),
  ]
}
