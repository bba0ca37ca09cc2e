import { create } from 'zustand'
import type { Explanation } from '#shared/protocol/explanation'
import { failureOf, request } from './connection'
import { LatestOnly } from './latest-only'
import { useTerminal } from './terminal'
import { watchOrder } from './watching'
import { dock } from './workspace'

interface Case {
  /** The order that is being explained. */
  readonly id: string | null
  /** Both are null until the host answers. */
  readonly explanation: Explanation | null
  readonly failure: string | null
}

export const useCase = create<Case>(() => ({ id: null, explanation: null, failure: null }))

const requests: LatestOnly = new LatestOnly()

function explain(id: string): void {
  requests.submit(async (isLatest) => {
    const answer = await request({ do: 'explain', id })
    if (!isLatest() || id !== useCase.getState().id) return
    useCase.setState({
      explanation: (answer.outcome === 'done' && answer.explanation) || null,
      failure: failureOf(answer),
    })
  })
}

export function inquireInto(id: string): void {
  const { id: current } = useCase.getState()
  if (id !== current) useCase.setState({ id })
  else if (!useTerminal.getState().replay) explain(id)
  dock()?.reveal('why-order')
}

useCase.subscribe(({ id }, before) => {
  if (id === before.id) return
  useCase.setState({ explanation: null, failure: null })
  watchOrder(id)
  if (id !== null) explain(id)
})

useTerminal.subscribe((now, before) => {
  const { id } = useCase.getState()
  if (id === null) return
  if (now.market !== before.market) {
    // An id means the same order only in a branch of the same day, or in the running market's own replay.
    const sameDay = now.replay && now.replay.name === (before.replay?.name ?? null)
    if (sameDay) explain(id)
    else {
      useCase.setState({ id: null })
      dock()?.putBack('why-order')
    }
  } else if (!now.replay && now.orders.get(id)?.status !== before.orders.get(id)?.status) {
    explain(id)
  }
})
