import type { Catalogue } from '#shared/text/catalogue'
import { reproduce } from '../../analysis/explain/reproduction'
import { type Origin, originOf } from '../../analysis/reconciliation/origin'
import { drawnPins } from '../../history/derivation'
import type { Recording } from '../../history/recording'
import { scenarioText } from './scenario-text'

/** The title and opening comment give the source for a person to read. `derived` gives it for Uncross. */
export function reproductionFile(
  recording: Recording,
  id: string,
  words: Catalogue,
  origin: Origin = originOf(recording),
): string {
  const { explanation } = words
  const { record } = explanation
  const { reconciliation, departures, ordersOf } = origin
  const { scenario, minimal } = reproduce(recording, id)
  const named = explanation.reproduction(id.slice(0, 100))
  const title = departures ? explanation.whatIfTitle(named) : reconciliation ? record.title(named) : named
  const outcome = reconciliation?.recordOf(id)?.outcome
  const comment = [
    minimal ? explanation.minimal : explanation.nearlyMinimal,
    departures && explanation.caveats['what-if'],
    reconciliation && record.onlyReplayed,
    outcome && record.recorded(outcome),
  ]
  const ids = new Set(scenario.actions.flatMap(({ command }) => ('id' in command ? command.id : [])))
  const log = reconciliation && {
    ...reconciliation.log,
    orders: reconciliation.log.orders.filter((each) => ids.has(each.id)),
  }
  const derived =
    log || departures ? { log, departures, ordersOf, drawn: drawnPins(recording.rules, recording.derived) } : undefined
  return scenarioText({ ...scenario, title, derived }, comment.filter(Boolean).join('\n'))
}
