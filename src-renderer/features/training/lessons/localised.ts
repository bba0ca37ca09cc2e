import { inLanguage, type Localised } from '#shared/market/localised'
import { LANGUAGE } from '../../../state/appearance'

export function localised(words: Localised): string {
  return inLanguage(words, LANGUAGE)
}
