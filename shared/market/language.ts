export const LANGUAGES = ['en', 'zh-HK', 'zh-CN'] as const
export type Language = (typeof LANGUAGES)[number]

/** Each language's name in that language. */
export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = {
  en: 'English',
  'zh-HK': '繁體中文',
  'zh-CN': '简体中文',
}

export function languageFor(locale: string): Language {
  if (!/^(zh|yue)\b/i.test(locale)) return 'en'
  return /hans|^zh(-(cn|sg))?$/i.test(locale) ? 'zh-CN' : 'zh-HK'
}
