import '@fontsource-variable/inter/index.css'
import { LANGUAGE } from '../state/appearance'
import { useTerminal } from '../state/terminal'

const SETTLING_MILLISECONDS: number = 500

async function loadChinese(): Promise<void> {
  await import('./chinese-fonts.css')
  // Inter lacks these symbols. Load them now, because a font that arrives later would change the layout while the user
  // types.
  await document.fonts.load('1em "Noto Sans HK Variable"', '→≤≥')
}

/** The Chinese fonts have about 200 faces, which slows start-up. In English they load after the market is on screen. */
export function loadFonts(): void {
  // If these cannot be fetched, the system's fonts are used.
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
