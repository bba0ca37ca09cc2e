import { create } from 'zustand'
import type { DealingVerb } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import type { OrderView } from '#shared/protocol/views'
import type { Answer } from '../../../state/connection'
import { isLive } from '../../../state/selectors'
import { select, type TerminalState, useTerminal } from '../../../state/terminal'
import { stopAmending, useDraft } from '../../../state/ticket-draft'
import { dealAll } from './pending-requests'

/** The order that the dealer last selected, amended or sent. Null while a new order is in flight. */
export const useChosenOrder = create<{ readonly chosen: string | null }>(() => ({ chosen: null }))

export function choose({ id, code }: OrderView): void {
  select(code)
  // The ticket and the shortcut keys must never refer to different orders.
  if (useDraft.getState().amending !== id) stopAmending()
  useChosenOrder.setState({ chosen: id })
}

/**
 * What the keys act on: the chosen order, or else the latest, and always one in the instrument on screen.
 * It stays current when it ends, so that a key pressed too late never acts on another order.
 */
export function currentOrder({ orders, selected }: TerminalState, chosen: string | null): OrderView | undefined {
  const picked = orders.get(chosen ?? '')
  return picked?.code === selected ? picked : [...orders.values()].findLast(({ code }) => code === selected)
}

export function moveCurrent(step: 1 | -1): void {
  const state = useTerminal.getState()
  const current = currentOrder(state, useChosenOrder.getState().chosen)
  const stops = [...state.orders.values()].filter((order) => isLive(order) || order === current)
  const next = current ? stops[stops.indexOf(current) + step] : stops.at(-1)
  if (next) choose(next)
}

/** Sends new orders. The last becomes the current one, unless the dealer chooses another in the meantime. */
export async function enterOrders(
  requests: readonly DealingRequest[],
): Promise<readonly (Answer<DealingVerb> | null)[]> {
  const isFree = (): boolean => useDraft.getState().amending === null
  if (isFree()) useChosenOrder.setState({ chosen: null })
  const answers = await dealAll(requests)
  const last = answers.at(-1)
  const latest = [...useTerminal.getState().orders.keys()].at(-1)
  if (last?.outcome === 'done' && last.id === latest && useChosenOrder.getState().chosen === null)
    useChosenOrder.setState({ chosen: latest })
  return answers
}

useTerminal.subscribe((now, before) => {
  if (now.market !== before.market) useChosenOrder.setState({ chosen: useDraft.getState().amending })
})
