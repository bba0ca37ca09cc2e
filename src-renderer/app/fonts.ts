import '@fontsource-variable/inter/index.css'
import { LANGUAGE } from '../state/appearance'
import { useTerminal } from '../state/terminal'

const SETTLING_MILLISECONDS: number = 500

async function loadChinese(): Promise<void> {
  await import('./chinese-fonts.css')
  // Inter has none of these. A font that arrived with them later would lay the page out again, perhaps as an order is typed.
  await document.fonts.load('1em "Noto Sans HK Variable"', '→≤≥')
}

/** The Chinese fonts are two hundred faces, which slow a launch. In English they wait until the market is on screen. */
export function loadFonts(): void {
  // The system's fonts stand in if these cannot be fetched.
  const load = (): void => void loadChinese().catch(() => {})
  if (LANGUAGE !== 'en') {
    load()
    return
  }
  const stop = useTerminal.subscribe(({ generation }) => {
    if (generation === 0) return
    stop()
    requestAnimationFrame(() => setTimeout(load, SETTLING_MILLISECONDS))
  })
}
