import type { SentLog } from '#shared/protocol/log-request'
import type { Fault } from '#shared/protocol/problem'
import type { Request, SentFile } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf } from '../../../state/connection'
import { DESCRIBED } from '../../../state/described-market'
import { sendFile } from '../../../state/send-file'

export function sendLog(
  what: 'read-orders' | 'replay',
  file: File,
  options: Omit<SentLog, 'file'>,
  scenario: File | null,
): Promise<Answer> {
  return sendFile(file, (sent) => {
    const log = { ...options, file: sent }
    const asking = (market?: SentFile): Request =>
      what === 'replay' ? { do: what, file: market, log } : { do: what, scenario: market, log }
    return scenario ? sendFile(scenario, asking) : asking()
  })
}

/** A described market has no file or line to point at. */
export function faultText(fault: Fault): string {
  if (fault.problem.cause === 'no-headings') return text.orderImport.chooseColumns
  if (fault.problem.cause === 'missing-column') {
    const names: Readonly<Record<string, string>> = text.orderImport.meanings
    return text.orderImport.chooseColumn(names[fault.problem.column] ?? fault.problem.column)
  }
  return text.fault(fault.file === DESCRIBED ? { ...fault, file: null } : fault)
}

export function troubleIn(answer: Answer | null): string | null {
  return answer?.outcome === 'fault' ? faultText(answer.fault) : answer && failureOf(answer)
}
