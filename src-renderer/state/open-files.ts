import { foreignFormatOf, isContainer, isZip } from '#shared/protocol/file-formats'
import {
  isCapture,
  isJournal,
  isJsonLog,
  isOrderLog,
  MAX_MEGABYTES,
  MEGABYTE,
  SIGNATURE_BYTES,
} from '#shared/protocol/file-kinds'
import type { Problem } from '#shared/protocol/problem'
import type { Verb } from '#shared/protocol/replies'
import { text } from '#shared/text/catalogue'
import { openAccountFiles } from './account-import'
import { addDrafts, readClientOrders } from './client-order-drafts'
import { type Answer, failureOf, request } from './connection'
import { closeDialog, openDialog, useDialogs } from './dialogs'
import { pricesAmong } from './dropped-prices'
import { changeDraft, draftOf } from './log-drafts'
import { discardMarket } from './market-actions'
import { closeReview, openReview, useReview } from './review-store'
import { sendFile, unpacked } from './send-file'
import { dock } from './workspace'

const { simulation } = text
/** A larger file has more rows than a day's client orders, so it is not read twice to find out. */
const MAX_CLIENT_ORDER_BYTES: number = 2 * MEGABYTE

/** The scenario that the running market came from, which an order log most likely belongs to. */
async function runningScenario(): Promise<File | null> {
  const answer = await request({ do: 'scenario-file' })
  return answer.outcome === 'done' && answer.file ? unpacked(answer.file) : null
}

/** Shows a busy state while the host opens a market, and then the error if it failed. */
export async function opening<V extends Verb>(ask: () => Promise<Answer<V>>): Promise<Answer<V>> {
  closeDialog()
  // The review would cover the result.
  closeReview()
  useDialogs.setState({ working: true })
  const answer = await ask()
  useDialogs.setState({ working: false })
  const message = failureOf(answer)
  if (message !== null) openDialog({ name: 'open-failure', message })
  return answer
}

/** Adds price files to the log that is being previewed, or else to the review. */
async function addPrices(prices: readonly File[]): Promise<void> {
  const { open: dialog } = useDialogs.getState()
  if (dialog?.name === 'order-log') return openDialog({ ...dialog, prices: [...dialog.prices, ...prices] })
  closeDialog()
  await openReview(prices)
}

function open(file: File): Promise<Answer> {
  return opening(() => sendFile(file, (sent) => ({ do: 'open', file: sent })))
}

type Kind = 'log' | 'recording' | 'scenario'

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer().catch(() => new ArrayBuffer(0)))
}

/**
 * The file's kind, or why it is unsupported. Checked first, so that a PDF does not prompt the user to end the market.
 */
async function kindOf(file: File): Promise<Kind | Problem> {
  const { name, size } = file
  const start = await bytesOf(file.slice(0, SIGNATURE_BYTES))
  const readable = size <= MAX_MEGABYTES.sheet * MEGABYTE
  const format = foreignFormatOf({ name, bytes: isContainer(start) && readable ? await bytesOf(file) : start })
  if (format) return { cause: 'foreign-format', format }
  if (isOrderLog(name) || isZip(start)) return size === 0 ? { cause: 'empty' } : 'log'
  if (isJournal({ name, bytes: start }) || isCapture({ name, bytes: start })) return 'recording'
  // A folder that is dropped has no size either, and is reported when it is read.
  if (size === 0 && name.includes('.')) return { cause: 'empty' }
  return /\.json$/i.test(name) && readable && isJsonLog(await file.text().catch(() => '')) ? 'log' : 'scenario'
}

/** Loads the file into the Client orders panel, if its headings show that it holds client orders. */
async function openClientOrders(file: File): Promise<boolean> {
  if (!isOrderLog(file.name) || file.size > MAX_CLIENT_ORDER_BYTES) return false
  const read = await readClientOrders(file)
  if (typeof read === 'string' || !read.isClientOrders) return false
  closeDialog()
  closeReview()
  addDrafts(read)
  dock()?.reveal('client-orders')
  return true
}

/**
 * A scenario is run, a journal or a capture replayed, and prices go to the review. An order log is previewed first, with
 * any scenario and prices that came with it.
 */
export async function openFiles(files: readonly File[]): Promise<void> {
  if (await openAccountFiles(files)) return
  if (files[0] && files.length === 1 && (await openClientOrders(files[0]))) return
  const prices = await pricesAmong(files, useReview.getState().open)
  const classified = await Promise.all(
    files.filter((file) => !prices.includes(file)).map(async (file) => ({ file, kind: await kindOf(file) })),
  )
  const [unreadable] = classified.flatMap(({ file, kind }) =>
    typeof kind === 'string' ? [] : { file: file.name, line: null, problem: kind },
  )
  const [[log, ...moreLogs], [other, ...more]] = [
    classified.filter(({ kind }) => kind === 'log'),
    classified.filter(({ kind }) => kind !== 'log'),
  ]
  if (unreadable) {
    openDialog({ name: 'open-failure', message: text.fault(unreadable) })
  } else if (moreLogs.length + more.length > 0 || (other && !log && prices.length > 0)) {
    openDialog({ name: 'open-failure', message: simulation.oneAtATime })
  } else if (log) {
    // Only a replay uses a scenario.
    if (other) changeDraft(log.file.name, { job: 'replay' })
    const chosen = other?.file ?? draftOf(log.file.name).scenario
    const scenario = chosen === undefined ? await runningScenario() : chosen
    openDialog({ name: 'order-log', log: log.file, scenario, prices })
  } else if (prices.length > 0) {
    await addPrices(prices)
  } else if (other?.kind === 'recording') {
    await open(other.file)
  } else if (other) {
    await discardMarket({ title: simulation.openTitle, label: simulation.openConfirm, run: () => open(other.file) })
  }
}
