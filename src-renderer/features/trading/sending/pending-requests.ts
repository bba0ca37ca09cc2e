import { create } from 'zustand'
import type { DealingVerb } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import type { Answer } from '../../../state/connection'
import { useTerminal } from '../../../state/terminal'
import { requestAllDealing, requestDealing } from '../../../widgets/live-question'

export interface Pending {
  readonly request: DealingRequest
  readonly answer: Promise<Answer<DealingVerb>>
}

type NewOrder = Extract<DealingRequest, { readonly do: 'new' | 'hold' }>
type Change = Extract<DealingRequest, { readonly id: string }>['do']

/** This window's orders and changes that the host has not answered, oldest first. */
export const usePending = create<{ readonly pending: readonly Pending[] }>(() => ({ pending: [] }))

/** Lists the requests as pending until they are answered. Null if another market opened first. */
async function whilePending<T>(sent: readonly Pending[], answered: Promise<T>): Promise<T | null> {
  usePending.setState(({ pending }) => ({ pending: [...pending, ...sent] }))
  const answer = await answered
  const [{ pending }, settled] = [usePending.getState(), new Set(sent)]
  const others = pending.filter((each) => !settled.has(each))
  if (others.length === pending.length) return null
  usePending.setState({ pending: others })
  return answer
}

/** Every order action is sent through this or `dealAll`. Returns null if another market opened before the reply. */
export function deal(request: DealingRequest): Promise<Answer<DealingVerb> | null> {
  const answer = requestDealing(request)
  return whilePending([{ request, answer }], answer)
}

/** Sends many requests as one batch. There is one answer for each, in the same order, as `deal` would give it. */
export async function dealAll(requests: readonly DealingRequest[]): Promise<readonly (Answer<DealingVerb> | null)[]> {
  if (requests.length === 0) return []
  const answers = requestAllDealing(requests)
  const sent = requests.map(
    (request, index): Pending => ({ request, answer: answers.then((all) => all[index] ?? { outcome: 'unanswered' }) }),
  )
  return (await whilePending(sent, answers)) ?? requests.map(() => null)
}

/** Every row of a table asks for its own change, so each list is indexed once. */
const changesById: WeakMap<readonly Pending[], ReadonlyMap<string, Change>> = new WeakMap()

/** The latest unanswered change to an order or a trade. */
export function pendingChange(pending: readonly Pending[], id: string): Change | undefined {
  const changes =
    changesById.get(pending) ??
    new Map(pending.flatMap(({ request }) => ('id' in request ? [[request.id, request.do] as const] : [])))
  changesById.set(pending, changes)
  return changes.get(id)
}

export function pendingOrders(pending: readonly Pending[]): NewOrder['order'][] {
  return pending.flatMap(({ request }) => ('order' in request ? request.order : []))
}

useTerminal.subscribe((now, before) => {
  if (now.live !== before.live) usePending.setState({ pending: [] })
})
