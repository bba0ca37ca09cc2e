import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES, type Problem } from '#shared/protocol/problem'
import { priceFormat } from '#shared/rules/terms'
import { type Answer, failureOf, request } from '../host/connection'
import { useTerminal } from '../store/terminal'

/** The bytes go as they are, since the host is what works out their encoding. */
function base64Of(file: File): Promise<string | null> {
  return new Promise((resolve) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '')
    reader.onerror = () => resolve(null)
    reader.readAsDataURL(file)
  })
}

async function send(file: File): Promise<Answer> {
  const fault = (problem: Problem): Answer => ({ outcome: 'fault', fault: { file: file.name, line: null, problem } })
  if (file.size > MAX_FILE_BYTES) return fault({ cause: 'too-large', megabytes: MAX_FILE_MEGABYTES })
  const base64 = await base64Of(file)
  return base64 === null
    ? fault({ cause: 'unreadable', systemCode: 'EIO' })
    : request({ do: 'open', name: file.name, base64 })
}

export async function openScenario(file: File): Promise<void> {
  useTerminal.setState({ openFailure: failureOf(await send(file), priceFormat(undefined)) })
}
