import { create } from 'zustand'
import type { DealingRequest } from '#shared/protocol/requests'
import type { OrderView } from '#shared/protocol/views'
import { checkPhase } from '#shared/rules/checks'
import { checkActivate } from '#shared/rules/futures-checks'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf } from '../../../state/connection'
import { ask, showError } from '../../../state/dialogs'
import { barToCancelling, barToDealing, formatFor, isLive, quotedIn } from '../../../state/selectors'
import { select, type TerminalState, useTerminal } from '../../../state/terminal'
import { startAmending } from '../../../state/ticket-draft'
import { requestDealing } from '../../../widgets/live-question'

export type OrderAction = 'amend' | 'cancel' | 'activate'

interface OrderActions {
  /** By order id: what has been asked and not yet answered. */
  readonly pending: Readonly<Record<string, OrderAction | undefined>>
  /** The order that the dealer last pointed at. */
  readonly chosen: string | null
}

export const useOrderActions = create<OrderActions>(() => ({ pending: {}, chosen: null }))

function setPending(id: string, action: OrderAction | undefined): void {
  useOrderActions.setState(({ pending }) => ({ pending: { ...pending, [id]: action } }))
}

/** Sends a request, and shows its order as pending until the market answers. */
export async function deal(asked: DealingRequest): Promise<Answer> {
  if (asked.do !== 'amend' && asked.do !== 'cancel' && asked.do !== 'activate') return requestDealing(asked)
  setPending(asked.id, asked.do)
  const answer = await requestDealing(asked)
  if (useOrderActions.getState().pending[asked.id] === asked.do) setPending(asked.id, undefined)
  return answer
}

/** Why it cannot be done to a live order now. */
export function barTo(action: OrderAction, order: OrderView, state: TerminalState): string | null {
  const bar = action === 'cancel' ? barToCancelling(state) : barToDealing(state)
  if (bar !== null || order.status === 'held') return bar
  if (order.awaiting && (action !== 'cancel' || order.awaiting === 'cancel')) return text.wire.awaitedStory
  // With the feed down the phase is not known, and it is for the exchange to say.
  if (state.wire?.attached?.feed === 'stale') return null
  const quoted = quotedIn(state, order.code)
  const refusal = action === 'activate' ? checkActivate(order, quoted) : checkPhase(action, quoted)
  return refusal && text.refusal(refusal, formatFor(order.code))
}

/** What the action must wait for. A gateway may never answer an amendment, and the order can be cancelled meanwhile. */
export function pendingBefore(
  action: OrderAction,
  order: OrderView,
  { pending }: OrderActions,
): OrderAction | undefined {
  return action === 'cancel' && order.awaiting === 'amend' && pending[order.id] === 'amend'
    ? undefined
    : pending[order.id]
}

export async function act(action: OrderAction, order: OrderView): Promise<void> {
  if (pendingBefore(action, order, useOrderActions.getState())) return
  const bar = barTo(action, order, useTerminal.getState())
  if (bar === null && action === 'amend') return startAmending(order)
  const failure = bar ?? failureOf(await deal({ do: action, id: order.id }), formatFor(order.code))
  if (failure !== null) showError(failure)
}

export function choose({ id, code }: OrderView): void {
  select(code)
  useOrderActions.setState({ chosen: id })
}

/**
 * What the keys act on: the chosen order, or else the latest, and always one in the instrument on screen.
 * It stays current when it ends, so that a key pressed too late never falls on another order.
 */
export function currentOrder({ orders, selected }: TerminalState, chosen: string | null): OrderView | undefined {
  const here = [...orders.values()].filter((order) => order.code === selected)
  return here.find(({ id }) => id === chosen) ?? here.at(-1)
}

function actOnCurrent(action: OrderAction): void {
  const order = currentOrder(useTerminal.getState(), useOrderActions.getState().chosen)
  if (!order) showError(text.risk.noCurrentOrder)
  else if (isLive(order)) void act(action, order)
  else showError(text.risk.currentEnded(order.id))
}

export const amendCurrent = (): void => actOnCurrent('amend')
export const cancelCurrent = (): void => actOnCurrent('cancel')

export function moveCurrent(step: 1 | -1): void {
  const state = useTerminal.getState()
  const current = currentOrder(state, useOrderActions.getState().chosen)
  const stops = [...state.orders.values()].filter((order) => isLive(order) || order === current)
  const next = current ? stops[stops.indexOf(current) + step] : stops.at(-1)
  if (next) choose(next)
}

export function cancelAll(): void {
  const state = useTerminal.getState()
  const live = [...state.orders.values()].filter((order) => isLive(order) && order.awaiting !== 'cancel')
  const free = live.filter((order) => barTo('cancel', order, state) === null)
  const { risk } = text
  if (free.length === 0) {
    showError((live[0] && barTo('cancel', live[0], state)) ?? risk.nothingToCancel)
    return
  }
  const lines = [
    risk.cancelsAll(free.length),
    ...(live.length > free.length ? [risk.staysLocked(live.length - free.length)] : []),
  ]
  ask({
    title: risk.cancelAll,
    lines,
    label: risk.cancelThem,
    run: () => Promise.all(free.map((order) => act('cancel', order))),
  })
}

// The newest order becomes the current one, and a new market knows none of the old ids.
useTerminal.subscribe((now, before) => {
  if (now.orders.size !== before.orders.size || now.market !== before.market) useOrderActions.setState({ chosen: null })
})
