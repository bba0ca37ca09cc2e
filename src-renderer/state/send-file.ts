import { MAX_MEGABYTES, MEGABYTE } from '#shared/protocol/file-kinds'
import type { Fault, Problem } from '#shared/protocol/problem'
import type { ExportVerb } from '#shared/protocol/replies'
import type { Request, SentFile } from '#shared/protocol/requests'
import { type Answer, failureOf, request } from './connection'
import { showError } from './dialogs'

/** How long the download URL stays valid, while the user chooses where to save. */
const SAVING_MILLISECONDS: number = 600_000

function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result).split(',').at(-1) ?? '')
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(blob)
  })
}

/** A large file is compressed, which shrinks a journal or a log tenfold. */
export async function packed(file: File): Promise<SentFile | Fault> {
  const fault = (problem: Problem): Fault => ({ file: file.name, line: null, problem })
  if (file.size > MAX_MEGABYTES.journal * MEGABYTE)
    return fault({ cause: 'too-large', megabytes: MAX_MEGABYTES.journal })
  try {
    const zipped = file.size > MEGABYTE
    const blob = zipped ? await new Response(file.stream().pipeThrough(new CompressionStream('gzip'))).blob() : file
    if (blob.size > MAX_MEGABYTES.sent * MEGABYTE) return fault({ cause: 'too-large', megabytes: MAX_MEGABYTES.sent })
    return { name: file.name, base64: blob.size > 0 ? await base64Of(blob) : '', zipped }
  } catch {
    return fault({ cause: 'unreadable', systemCode: 'EIO' })
  }
}

export function unpacked({ name, base64 }: SentFile): File {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  return new File([bytes], name, { type: 'application/octet-stream' })
}

export async function sendFile<R extends Request>(
  file: File,
  buildRequest: (file: SentFile) => R | Fault | Promise<R | Fault>,
): Promise<Answer<R['do']>> {
  const sent = await packed(file)
  const message = 'problem' in sent ? sent : await buildRequest(sent)
  return 'problem' in message ? { outcome: 'fault', fault: message } : request(message)
}

/** Asks the host to make a file, and saves it. */
export async function saveFile(message: Extract<Request, { do: ExportVerb }>): Promise<void> {
  const answer = await request(message)
  if (answer.outcome !== 'done') return showError(failureOf(answer) ?? '')
  download(answer.file)
}

/** Hands a file to the browser's or the desktop's own way of saving. */
export function download(file: SentFile): void {
  const href = URL.createObjectURL(unpacked(file))
  Object.assign(document.createElement('a'), { href, download: file.name }).click()
  setTimeout(() => URL.revokeObjectURL(href), SAVING_MILLISECONDS)
}
