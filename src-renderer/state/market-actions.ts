import type { Request } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { failureOf, request } from './connection'
import { ask, type Question, showError } from './dialogs'
import { useTerminal } from './terminal'
import { desktop } from './transport'

const { simulation } = text

export const FILE_PICKER: string = 'file-picker'

const unanswered: Set<Request['do']> = new Set()

/** Ignores a repeat of the request while the first is unanswered. True if it was carried out. */
export async function requestOnce(message: Request): Promise<boolean> {
  if (unanswered.has(message.do)) {
    showError(text.shell.stillWaiting)
    return false
  }
  unanswered.add(message.do)
  const failure = failureOf(await request(message))
  unanswered.delete(message.do)
  if (failure !== null) showError(failure)
  return failure === null
}

/** Asks for confirmation if replacing the market would discard any seat's orders. */
export async function discardMarket(question: Omit<Question, 'lines'>): Promise<void> {
  const { replay, orders, clock } = useTerminal.getState()
  const answer = await request({ do: 'room' })
  const others = (answer.outcome === 'done' && answer.room.seats.filter((seat) => seat.orders > 0).length) || 0
  const own = replay || clock.ended ? 0 : orders.size
  if (own + others === 0) question.run()
  else ask({ ...question, lines: [others > 0 ? simulation.discardsRoom(others) : simulation.discards(own)] })
}

export function restart(): void {
  void discardMarket({
    title: simulation.restartTitle,
    label: simulation.restart,
    run: () => requestOnce({ do: 'restart' }),
  })
}

/** The desktop's own dialog remembers the file for its menu. */
export function chooseFile(): void {
  if (desktop) desktop.sendToDesktop({ do: 'choose-file' })
  else document.getElementById(FILE_PICKER)?.click()
}

export function togglePause(): void {
  void request({ do: 'pause', paused: !useTerminal.getState().clock.paused })
}

export function nextPhase(): void {
  void requestOnce({ do: 'next-phase', code: useTerminal.getState().selected })
}
