import type { DealingRequest } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { type Answer, request } from '../host/connection'
import { ask, useDialogs } from '../shell/dialogs'
import { formatFor } from '../store/selectors'
import { useTerminal } from '../store/terminal'

const { wire: words } = text

/** A basket's orders all wait on one question. */
let asking: Promise<boolean> | null = null

function askToGoLive(asked: DealingRequest): Promise<boolean> {
  const { wire, market } = useTerminal.getState()
  const order = 'order' in asked && asked.order
  const summary = order
    ? [`${order.code} · ${text.ticket.send(order.side, order.qty, order.price && formatFor(order.code)(order.price))}`]
    : []
  const lines = [...summary, ...words.liveLines(wire?.attached?.name ?? '', market?.dealer ?? '')]
  return new Promise((resolve) => {
    ask({ title: words.liveTitle, lines, label: words.sendLive, run: () => resolve(true) })
    // The dialog closes just before its answer runs.
    const stop = useDialogs.subscribe(({ open }, was) => {
      if (open === was.open) return
      stop()
      queueMicrotask(() => resolve(false))
    })
  })
}

/** The host sends no order on a live link until the dealer has agreed to it. */
export async function requestDealing(asked: DealingRequest): Promise<Answer> {
  const answer = await request(asked)
  if (answer.outcome !== 'fault' || answer.fault.problem.cause !== 'live-unconfirmed') return answer
  asking ??= askToGoLive(asked)
    .then(async (agreed) => agreed && (await request({ do: 'agree-live' })).outcome === 'done')
    .finally(() => {
      asking = null
    })
  return (await asking) ? request(asked) : answer
}
