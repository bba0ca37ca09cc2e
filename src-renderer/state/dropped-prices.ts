import { isCapture, isOrderLog, SIGNATURE_BYTES } from '#shared/protocol/file-kinds'
import { sendFile } from './send-file'

/** The headings of a text file are within this much of its start. */
const HEADING_BYTES: number = 2 ** 16
const NEWLINE: number = 10

async function startOf(file: File): Promise<Uint8Array> {
  const start = file.slice(0, HEADING_BYTES)
  return new Uint8Array(await start.arrayBuffer().catch(() => new ArrayBuffer(0)))
}

/** The start of the file, which is enough for the host to identify it. A workbook must be sent whole. */
export async function sample(file: File): Promise<File> {
  const start = await startOf(file)
  const isWorkbook = start[0] === 0x50 && start[1] === 0x4b
  if (isWorkbook || file.size <= HEADING_BYTES) return file
  // It is cut at the end of a line, so that no character is split. UTF-16 has one byte more there.
  const end = start.lastIndexOf(NEWLINE) + 1
  return new File([file.slice(0, end + Number(start[end] === 0 && start[0] === 0xff))], file.name)
}

async function isEvidence(file: File, capturesToo: boolean): Promise<boolean> {
  const start = await startOf(file)
  if (isCapture({ name: file.name, bytes: start.subarray(0, SIGNATURE_BYTES) })) return capturesToo
  if (!isOrderLog(file.name)) return false
  const answer = await sendFile(await sample(file), (sent) => ({ do: 'identify-sheet', file: sent }))
  return answer.outcome === 'done' && answer.review.sheet !== 'other'
}

/** The files that are prices or a List of Securities. A single capture is replayed instead, unless a review is open. */
export async function pricesAmong(files: readonly File[], isReviewing: boolean): Promise<File[]> {
  const prices: File[] = []
  for (const file of files) if (await isEvidence(file, isReviewing || files.length > 1)) prices.push(file)
  return prices
}
