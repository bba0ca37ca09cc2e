import type { DealingVerb } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { type Answer, request } from '../state/connection'
import { ask, useDialogs } from '../state/dialogs'
import { formatFor } from '../state/selectors'
import { useTerminal } from '../state/terminal'
import { orderText } from './moment-text'

const { wire: words } = text

/** A basket's orders all wait on one question. */
let asking: Promise<boolean> | null = null

/** Names a request in a few words, such as `00101 · Buy 1,000 at 31.80`. */
export function requestSummary(asked: DealingRequest): string {
  if ('id' in asked) return text.risk.change[asked.do](asked.id)
  const order = 'order' in asked ? asked.order : asked
  return `${order.code} · ${orderText(order, formatFor(order.code))}`
}

function askToGoLive(asked: DealingRequest): Promise<boolean> {
  const { wire, market } = useTerminal.getState()
  const lines = words.liveLines(wire?.attached?.name ?? '', market?.dealer ?? '')
  return new Promise((resolve) => {
    ask({
      title: words.liveTitle,
      liveOrder: requestSummary(asked),
      lines,
      label: words.sendLive,
      run: () => resolve(true),
    })
    // The dialog closes just before its answer runs.
    const stop = useDialogs.subscribe(({ open }, was) => {
      if (open === was.open) return
      stop()
      queueMicrotask(() => resolve(false))
    })
  })
}

/** The host sends no order on a live link until the dealer has agreed to it. */
export async function requestDealing(asked: DealingRequest): Promise<Answer<DealingVerb>> {
  const answer = await request(asked)
  if (answer.outcome !== 'fault' || answer.fault.problem.cause !== 'live-unconfirmed') return answer
  asking ??= askToGoLive(asked)
    .then(async (agreed) => agreed && (await request({ do: 'agree-live' })).outcome === 'done')
    .finally(() => {
      asking = null
    })
  return (await asking) ? request(asked) : answer
}
