import { isCapture, isJournal, isOrderLog, TELLING_BYTES } from '#shared/protocol/file-kinds'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf } from '../host/connection'
import { sendFile } from '../host/send-file'
import { closeDialog, openDialog, useDialogs } from '../shell/dialogs'
import { useTerminal } from '../store/terminal'
import { discardMarket } from './market-actions'

const { simulation } = text

/** The scenario that the market on screen came from, which an order log most likely belongs to. */
let opened: { readonly file: File; readonly generation: number } | null = null

/** Shows that the host is at work, and then why it failed if it did. */
export async function opening(ask: () => Promise<Answer>): Promise<Answer> {
  closeDialog()
  useDialogs.setState({ working: true })
  const answer = await ask()
  useDialogs.setState({ working: false })
  const message = failureOf(answer)
  if (message !== null) openDialog({ name: 'open-failure', message })
  return answer
}

async function open(file: File): Promise<void> {
  const { outcome } = await opening(() => sendFile(file, (sent) => ({ do: 'open', file: sent })))
  const { generation, replay } = useTerminal.getState()
  if (outcome === 'done' && !replay) opened = { file, generation }
}

async function isForReplay(file: File): Promise<boolean> {
  const start = await file
    .slice(0, TELLING_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0))
  const told = { name: file.name, bytes: new Uint8Array(start) }
  return isJournal(told) || isCapture(told)
}

/** A scenario is run and a journal or a capture replayed. An order log is previewed first, with any scenario that came with it. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const [[log, ...moreLogs], [other, ...more]] = [
    files.filter(({ name }) => isOrderLog(name)),
    files.filter(({ name }) => !isOrderLog(name)),
  ]
  if (moreLogs.length + more.length > 0) {
    openDialog({ name: 'open-failure', message: simulation.oneAtATime })
  } else if (log) {
    const current = opened?.generation === useTerminal.getState().generation ? opened.file : null
    openDialog({ name: 'order-log', log, scenario: other ?? current })
  } else if (other && (await isForReplay(other))) {
    await open(other)
  } else if (other) {
    await discardMarket({ title: simulation.openTitle, label: simulation.openConfirm, run: () => open(other) })
  }
}
