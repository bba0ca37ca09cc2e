import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES, type Problem } from '#shared/protocol/problem'
import type { Request, SentFile } from '#shared/protocol/requests'
import { type Answer, request } from './connection'

function base64Of(file: File): Promise<string | null> {
  return new Promise((resolve) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '')
    reader.onerror = () => resolve(null)
    reader.readAsDataURL(file)
  })
}

export async function sendFile(file: File, asking: (file: SentFile) => Request): Promise<Answer> {
  const fault = (problem: Problem): Answer => ({ outcome: 'fault', fault: { file: file.name, line: null, problem } })
  if (file.size > MAX_FILE_BYTES) return fault({ cause: 'too-large', megabytes: MAX_FILE_MEGABYTES })
  const base64 = await base64Of(file)
  return base64 === null
    ? fault({ cause: 'unreadable', systemCode: 'EIO' })
    : request(asking({ name: file.name, base64 }))
}
