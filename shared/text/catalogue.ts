import type { Language } from '../market/language'
import { type Catalogue, english } from './en'
import { simplified } from './zh-cn'
import { traditional } from './zh-hk'

export type { Catalogue }

export const CATALOGUES: Readonly<Record<Language, Catalogue>> = {
  en: english,
  'zh-HK': traditional,
  'zh-CN': simplified,
}

export let text: Catalogue = english

/** Call this before other modules load, because they keep text at load time. A later change needs a reload. */
export function setLanguage(language: Language): void {
  text = CATALOGUES[language]
}
