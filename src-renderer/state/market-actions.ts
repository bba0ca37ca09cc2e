import { text } from '#shared/text/catalogue'
import { request } from './connection'
import { ask, type Question } from './dialogs'
import { useTerminal } from './terminal'
import { desktop } from './transport'

const { simulation } = text

export const FILE_PICKER: string = 'file-picker'

/** Others' orders go with the market too, so a room is always asked about. */
export async function discardMarket(question: Omit<Question, 'lines'>): Promise<void> {
  const { replay, orders, clock } = useTerminal.getState()
  const answer = await request({ do: 'room' })
  const others = (answer.outcome === 'done' && answer.room?.seats.filter((seat) => seat.orders > 0).length) || 0
  const own = replay || clock.ended ? 0 : orders.size
  if (own + others === 0) question.run()
  else ask({ ...question, lines: [others > 0 ? simulation.discardsRoom(others) : simulation.discards(own)] })
}

export function restart(): void {
  void discardMarket({
    title: simulation.restartTitle,
    label: simulation.restart,
    run: () => request({ do: 'restart' }),
  })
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
