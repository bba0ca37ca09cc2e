import type { Language } from './language'

/** A trainer's own words, in one language or several. */
export type Localised = Readonly<Partial<Record<Language, string>>>

/** A reader of either Chinese would rather have the other than English. */
export function inLanguage(words: Localised, language: Language): string {
  const chinese = words['zh-HK'] ?? words['zh-CN']
  return words[language] ?? (language === 'en' ? chinese : (chinese ?? words.en)) ?? ''
}
