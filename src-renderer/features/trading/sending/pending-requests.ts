import { create } from 'zustand'
import type { DealingVerb } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import type { Answer } from '../../../state/connection'
import { useTerminal } from '../../../state/terminal'
import { requestDealing } from '../../../widgets/live-question'

export interface Pending {
  readonly request: DealingRequest
  readonly answer: Promise<Answer<DealingVerb>>
}

type NewOrder = Extract<DealingRequest, { readonly do: 'new' | 'hold' }>
type Change = Extract<DealingRequest, { readonly id: string }>['do']

/** This window's orders and changes that the host has not answered, oldest first. */
export const usePending = create<{ readonly pending: readonly Pending[] }>(() => ({ pending: [] }))

/** Every order action is sent through this. Returns null if another market opened before the reply. */
export async function deal(request: DealingRequest): Promise<Answer<DealingVerb> | null> {
  const sent: Pending = { request, answer: requestDealing(request) }
  usePending.setState(({ pending }) => ({ pending: [...pending, sent] }))
  const answer = await sent.answer
  const { pending } = usePending.getState()
  if (!pending.includes(sent)) return null
  usePending.setState({ pending: pending.filter((each) => each !== sent) })
  return answer
}

/** The latest unanswered change to an order or a trade. */
export function pendingChange(pending: readonly Pending[], id: string): Change | undefined {
  const request = pending.findLast(({ request }) => 'id' in request && request.id === id)?.request
  return request && 'id' in request ? request.do : undefined
}

export function pendingOrders(pending: readonly Pending[]): NewOrder['order'][] {
  return pending.flatMap(({ request }) => ('order' in request ? request.order : []))
}

useTerminal.subscribe((now, before) => {
  if (now.live !== before.live) usePending.setState({ pending: [] })
})
