import { failureOf } from '../host/connection'
import { sendFile } from '../host/send-file'
import { useTerminal } from '../store/terminal'

export async function openScenario(file: File): Promise<void> {
  useTerminal.setState({ openFailure: failureOf(await sendFile(file, (sent) => ({ do: 'open', file: sent }))) })
}
