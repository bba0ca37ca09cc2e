import { text } from '#shared/text/catalogue'
import { request } from '../host/connection'
import { desktop } from '../host/doors'
import { ask, type Question } from '../shell/dialogs'
import { useTerminal } from '../store/terminal'

const { simulation } = text

export const FILE_PICKER: string = 'file-picker'

export function discardMarket(question: Omit<Question, 'lines'>): void {
  const {
    replay,
    orders: { size: orders },
  } = useTerminal.getState()
  if (orders === 0 || replay) question.run()
  else ask({ ...question, lines: [simulation.discards(orders)] })
}

export function restart(): void {
  discardMarket({ title: simulation.restartTitle, label: simulation.restart, run: () => request({ do: 'restart' }) })
}

/** The desktop's own dialog remembers the file for its menu. */
export function chooseFile(): void {
  if (desktop) desktop.askDesktop({ do: 'choose-file' })
  else document.getElementById(FILE_PICKER)?.click()
}

export function togglePause(): void {
  void request({ do: 'pause', paused: !useTerminal.getState().clock.paused })
}

export function nextPhase(): void {
  void request({ do: 'next-phase', code: useTerminal.getState().selected })
}
