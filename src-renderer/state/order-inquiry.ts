import { create } from 'zustand'
import type { Explanation } from '#shared/protocol/explanation'
import { failureOf, request } from './connection'
import { LatestOnly } from './latest-only'
import { useTerminal } from './terminal'
import { watchOrder } from './watching'
import { dock } from './workspace'

interface OrderInquiry {
  /** The order that is being explained. */
  readonly id: string | null
  /** Both are null until the host answers. */
  readonly explanation: Explanation | null
  readonly failure: string | null
}

export const useOrderInquiry = create<OrderInquiry>(() => ({ id: null, explanation: null, failure: null }))

const requests: LatestOnly = new LatestOnly()

function explain(id: string): void {
  requests.submit(async (isLatest) => {
    const answer = await request({ do: 'explain', id })
    if (!isLatest() || id !== useOrderInquiry.getState().id) return
    useOrderInquiry.setState({
      explanation: (answer.outcome === 'done' && answer.explanation) || null,
      failure: failureOf(answer),
    })
  })
}

export function explainOrder(id: string): void {
  const { id: current } = useOrderInquiry.getState()
  if (id !== current) useOrderInquiry.setState({ id })
  else if (!useTerminal.getState().replay) explain(id)
  dock()?.reveal('why-order')
}

useOrderInquiry.subscribe(({ id }, before) => {
  if (id === before.id) return
  useOrderInquiry.setState({ explanation: null, failure: null })
  watchOrder(id)
  if (id !== null) explain(id)
})

useTerminal.subscribe((now, before) => {
  const { id } = useOrderInquiry.getState()
  if (id === null) return
  if (now.market !== before.market) {
    // An id means the same order only in a branch of the same day, or in the running market's own replay.
    const sameDay = now.replay && now.replay.name === (before.replay?.name ?? null)
    if (sameDay) explain(id)
    else {
      useOrderInquiry.setState({ id: null })
      dock()?.putBack('why-order')
    }
  } else if (!now.replay && now.orders.get(id)?.status !== before.orders.get(id)?.status) {
    explain(id)
  }
})
