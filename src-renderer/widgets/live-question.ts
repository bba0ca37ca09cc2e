import type { DealingVerb } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { type Answer, request } from '../state/connection'
import { ask, useDialogs } from '../state/dialogs'
import { requestBatch } from '../state/request-batch'
import { formatFor } from '../state/selectors'
import { useTerminal } from '../state/terminal'
import { orderText } from './moment-text'

const { wire: words } = text

/** All the orders of a basket share one confirmation. */
let confirmation: Promise<boolean> | null = null

/** Names a request in a few words, such as `00101 · Buy 1,000 at 31.80`. */
export function requestSummary(dealing: DealingRequest): string {
  if ('id' in dealing) return text.risk.change[dealing.do](dealing.id)
  if ('reference' in dealing)
    return text.risk.change[dealing.do === 'cancel-client-order' ? 'cancel' : 'amend'](dealing.reference)
  const order = 'order' in dealing ? dealing.order : dealing.do === 'client-order' ? dealing.clientOrder : dealing
  return `${order.code} · ${orderText(order, formatFor(order.code))}`
}

function askToGoLive(dealing: DealingRequest): Promise<boolean> {
  const { wire, market } = useTerminal.getState()
  const lines = words.liveLines(wire?.attached?.name ?? '', market?.dealer ?? '')
  return new Promise((resolve) => {
    ask({
      title: words.liveTitle,
      liveOrder: requestSummary(dealing),
      lines,
      label: words.sendLive,
      run: () => resolve(true),
    })
    // The dialog closes just before its action runs, so wait a microtask before treating that as "no".
    const stop = useDialogs.subscribe(({ open }, was) => {
      if (open === was.open) return
      stop()
      queueMicrotask(() => resolve(false))
    })
  })
}

function needsAgreement(answer: Answer<DealingVerb> | undefined): boolean {
  return answer?.outcome === 'fault' && answer.fault.problem.cause === 'live-unconfirmed'
}

export function agreeToGoLive(dealing: DealingRequest): Promise<boolean> {
  confirmation ??= askToGoLive(dealing)
    .then(async (agreed) => agreed && (await request({ do: 'agree-live' })).outcome === 'done')
    .finally(() => {
      confirmation = null
    })
  return confirmation
}

/** The host sends no order on a live link until the dealer has agreed to it. */
export async function requestDealing(dealing: DealingRequest): Promise<Answer<DealingVerb>> {
  const answer = await request(dealing)
  return needsAgreement(answer) && (await agreeToGoLive(dealing)) ? request(dealing) : answer
}

/** As `requestDealing`, for many requests. There is one answer for each, in the same order. */
export async function requestAllDealing(requests: readonly DealingRequest[]): Promise<readonly Answer<DealingVerb>[]> {
  const answers = await requestBatch(requests)
  const unsent = requests.filter((_, index) => needsAgreement(answers[index]))
  if (!unsent[0] || !(await agreeToGoLive(unsent[0]))) return answers
  const retried = (await requestBatch(unsent)).values()
  return answers.map((answer) => (needsAgreement(answer) ? (retried.next().value ?? answer) : answer))
}
