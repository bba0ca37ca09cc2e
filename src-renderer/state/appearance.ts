// Imported before any panel, because panels take their words from the catalogue as they load.

import { type Language, languageFor } from '#shared/market/language'
import { setLanguage } from '#shared/text/catalogue'
import { useSettings } from './settings'
import type { Settings } from './settings-format'
import { desktop } from './transport'

export function languageOf({ language }: Settings): Language {
  return language ?? languageFor(navigator.language)
}

export const LANGUAGE: Language = languageOf(useSettings.getState())

function apply(settings: Settings): void {
  const { theme, rising } = settings
  Object.assign(document.documentElement.dataset, { theme, rising })
  desktop?.sendToDesktop({ do: 'appearance', language: LANGUAGE, theme })
}

setLanguage(LANGUAGE)
document.documentElement.lang = LANGUAGE
apply(useSettings.getState())

useSettings.subscribe((now, before) => {
  // A reload loses nothing: the market, the orders and the layout are all stored elsewhere.
  if (languageOf(now) !== LANGUAGE) location.reload()
  else if (now.theme !== before.theme || now.rising !== before.rising) apply(now)
})
