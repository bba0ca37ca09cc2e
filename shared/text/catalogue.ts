import { english } from './en'
import type { Language } from './language'
import { simplified } from './zh-cn'
import { traditional } from './zh-hk'

/** Every word a user reads. English gives the shape that the other languages must fill. */
export type Catalogue = typeof english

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
