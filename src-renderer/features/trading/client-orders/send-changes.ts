import type { DealingRequest } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf } from '../../../state/connection'
import { openDialog, showNotice } from '../../../state/dialogs'
import { formatFor } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { dealAll } from '../sending/pending-requests'

const { clientOrders: words } = text
const MAX_NAMED: number = 8
const MAX_REASONS: number = 5

export type ChangeRequest = Extract<DealingRequest, { readonly reference: string }>

/** A line for each reason, with the references that it applies to. */
export function reasonLines(reasons: readonly (readonly [reference: string, reason: string])[]): string[] {
  const byReason = new Map<string, string[]>()
  for (const [reference, reason] of reasons) byReason.set(reason, [...(byReason.get(reason) ?? []), reference])
  const groups = [...byReason]
  const others = groups.slice(MAX_REASONS).flatMap(([, references]) => references)
  return [...groups.slice(0, MAX_REASONS), ...(others.length > 0 ? [[words.otherReasons, others] as const] : [])].map(
    ([reason, references]) => words.about(references.slice(0, MAX_NAMED), references.length - MAX_NAMED, reason),
  )
}

/** The reference and the reason of each request that did nothing. */
export function failuresIn(
  requests: readonly ChangeRequest[],
  answers: readonly (Answer | null)[],
): (readonly [string, string])[] {
  const { clientOrders } = useTerminal.getState()
  return requests.flatMap(({ reference }, index) => {
    const answer = answers[index]
    const reason = answer && failureOf(answer, formatFor(clientOrders.get(reference)?.code ?? null))
    return reason ? [[reference, reason] as const] : []
  })
}

/** Sends amendments or cancellations together, and says what came of them. True if the host took them all. */
export async function sendChanges(
  requests: readonly ChangeRequest[],
  done: (amount: number) => string,
): Promise<boolean> {
  const answers = await dealAll(requests)
  if (answers.includes(null)) return false
  const failures = failuresIn(requests, answers)
  // The phase may have changed since the question was asked, so the host's own figure is reported.
  const locked = answers.reduce(
    (sum, answer) => sum + (answer?.outcome === 'done' ? (answer.committed?.locked ?? 0) : 0),
    0,
  )
  const lines = [done(requests.length - failures.length), ...(locked > 0 ? [words.locked(locked)] : [])]
  if (failures.length === 0) showNotice(lines.join(' '), locked > 0 ? 'bad' : 'good')
  else openDialog({ name: 'news', title: words.notAllDone, lines: [...lines, ...reasonLines(failures)] })
  return failures.length === 0
}
