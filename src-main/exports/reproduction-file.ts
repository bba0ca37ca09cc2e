import type { Catalogue } from '#shared/text/catalogue'
import { reproduce } from '../explain/reproduction'
import type { Recording } from '../session/recording'
import { scenarioText } from './scenario-text'

export function reproductionFile(recording: Recording, id: string, { explanation }: Catalogue): string {
  const { scenario, minimal } = reproduce(recording, id)
  const title = explanation.reproduction(id.slice(0, 100))
  return scenarioText({ ...scenario, title }, minimal ? explanation.minimal : explanation.nearlyMinimal)
}
