import type { SentLog } from '#shared/protocol/log-request'
import type { Fault } from '#shared/protocol/problem'
import type { Request, SentFile } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf } from '../../../state/connection'
import { DESCRIBED } from '../../../state/described-market'
import { packed, sendFile } from '../../../state/send-file'

type LogOptions = Omit<SentLog, 'file'>

function sendLog<R extends Request>(
  file: File,
  options: LogOptions,
  scenario: File | null,
  buildRequest: (log: SentLog, scenario?: SentFile) => R,
): Promise<Answer<R['do']>> {
  return sendFile<R>(file, async (sent) => {
    const market = scenario ? await packed(scenario) : undefined
    return market && 'problem' in market ? market : buildRequest({ ...options, file: sent }, market)
  })
}

export function previewLog(file: File, options: LogOptions, scenario: File | null): Promise<Answer<'read-orders'>> {
  return sendLog(file, options, scenario, (log, scenario) => ({ do: 'read-orders', scenario, log }))
}

export function replayLog(file: File, options: LogOptions, scenario: File | null): Promise<Answer<'replay'>> {
  return sendLog(file, options, scenario, (log, file) => ({ do: 'replay', file, log }))
}

/** A market typed into the dialog has no file or line to show in an error. */
export function faultText(fault: Fault): string {
  if (fault.problem.cause === 'no-headings') return text.orderImport.chooseColumns
  if (fault.problem.cause === 'missing-column') {
    const names: Readonly<Record<string, string>> = text.orderImport.meanings
    return text.orderImport.chooseColumn(names[fault.problem.column] ?? fault.problem.column)
  }
  return text.fault(fault.file === DESCRIBED ? { ...fault, file: null } : fault)
}

export function failureTextOf(answer: Answer | null): string | null {
  return answer?.outcome === 'fault' ? faultText(answer.fault) : answer && failureOf(answer)
}
