import type { Catalogue } from '#shared/text/catalogue'
import { reproduce } from '../explain/reproduction'
import type { Origin } from '../replay/origin'
import type { Recording } from '../session/recording'
import { scenarioText } from './scenario-text'

/** A scenario keeps no record and no what-if, so its title and opening comment say what it was made from. */
export function reproductionFile(recording: Recording, id: string, words: Catalogue, origin: Origin = {}): string {
  const { explanation } = words
  const { record } = explanation
  const { reconciliation, departures } = origin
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
  return scenarioText({ ...scenario, title }, comment.filter(Boolean).join('\n'))
}
