import { text } from '#shared/text/catalogue'
import { failureOf, request } from '../host/connection'
import { desktop } from '../host/doors'
import { sendFile } from '../host/send-file'
import { ask, openDialog, type Question } from '../shell/dialogs'
import { useTerminal } from '../store/terminal'

const { simulation } = text

export const SCENARIO_PICKER: string = 'scenario-picker'

function discardMarket(question: Omit<Question, 'lines'>): void {
  const orders = useTerminal.getState().orders.size
  if (orders === 0) question.run()
  else ask({ ...question, lines: [simulation.discards(orders)] })
}

export function restart(): void {
  discardMarket({ title: simulation.restartTitle, label: simulation.restart, run: () => request({ do: 'restart' }) })
}

export function openScenario(file: File): void {
  async function run(): Promise<void> {
    const message = failureOf(await sendFile(file, (sent) => ({ do: 'open', file: sent })))
    if (message !== null) openDialog({ name: 'open-failure', message })
  }
  discardMarket({ title: simulation.openTitle, label: simulation.openConfirm, run })
}

/** The desktop's own dialog remembers the file for its menu. */
export function chooseScenario(): void {
  if (desktop) desktop.askDesktop({ do: 'choose-scenario' })
  else document.getElementById(SCENARIO_PICKER)?.click()
}

export function togglePause(): void {
  void request({ do: 'pause', paused: !useTerminal.getState().clock.paused })
}

export function nextPhase(): void {
  void request({ do: 'next-phase', code: useTerminal.getState().selected })
}
