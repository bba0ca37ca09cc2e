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

/** Modules keep words from the moment they load, so this comes first, and a later change needs a fresh start. */
export function setLanguage(language: Language): void {
  text = CATALOGUES[language]
}
