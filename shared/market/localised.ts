import type { Language } from './language'

/** Text that a trainer wrote, in one or more languages. */
export type Localised = Readonly<Partial<Record<Language, string>>>

/** If one form of Chinese is missing, the other form is used before English. */
export function inLanguage(words: Localised, language: Language): string {
  const chinese = words['zh-HK'] ?? words['zh-CN']
  return words[language] ?? (language === 'en' ? chinese : (chinese ?? words.en)) ?? ''
}
