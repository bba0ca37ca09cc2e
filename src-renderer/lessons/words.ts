import { inLanguage, type Localised } from '#shared/text/localised'
import { LANGUAGE } from '../settings/appearance'

export function said(words: Localised): string {
  return inLanguage(words, LANGUAGE)
}
