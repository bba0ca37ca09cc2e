import { isCapture, isJournal, isOrderLog, TELLING_BYTES } from '#shared/protocol/file-kinds'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf, request } from '../host/connection'
import { sendFile, unpacked } from '../host/send-file'
import { closeDialog, openDialog, useDialogs } from '../shell/dialogs'
import { discardMarket } from './market-actions'

const { simulation } = text

/** The scenario that the running market came from, which an order log most likely belongs to. */
async function runningScenario(): Promise<File | null> {
  const answer = await request({ do: 'scenario-file' })
  return answer.outcome === 'done' && answer.file ? unpacked(answer.file) : null
}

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

function open(file: File): Promise<Answer> {
  return opening(() => sendFile(file, (sent) => ({ do: 'open', file: sent })))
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
    openDialog({ name: 'order-log', log, scenario: other ?? (await runningScenario()) })
  } else if (other && (await isForReplay(other))) {
    await open(other)
  } else if (other) {
    await discardMarket({ title: simulation.openTitle, label: simulation.openConfirm, run: () => open(other) })
  }
}
