import type { OrderView } from '#shared/protocol/views'
import { checkPhase } from '#shared/rules/checks'
import { text } from '#shared/text/catalogue'
import { failureOf } from '../../../state/connection'
import { ask, showError } from '../../../state/dialogs'
import { barToCancelling, barToDealing, formatFor, isLive, quotedIn } from '../../../state/selectors'
import { type TerminalState, useTerminal } from '../../../state/terminal'
import { startAmending, stopAmending, useDraft } from '../../../state/ticket-draft'
import { choose, currentOrder, useChosenOrder } from '../sending/current-order'
import { deal, type Pending, pendingChange, pendingOrders, usePending } from '../sending/pending-requests'
import { judgeActivation } from '../ticket/judge'
import type { Exposure } from '../ticket/pre-trade-checks'
import { currentExposure } from '../ticket/use-exposure'
import type { Verdict } from '../ticket/verdict'

export type OrderAction = 'amend' | 'cancel' | 'activate'

/** Why it cannot be done to a live order now. */
export function barTo(action: OrderAction, order: OrderView, state: TerminalState): string | null {
  const bar = action === 'cancel' ? barToCancelling(state) : barToDealing(state)
  if (bar !== null || order.status === 'held') return bar
  if (order.awaiting && (action !== 'cancel' || order.awaiting === 'cancel')) return text.wire.awaitedStory
  // With the feed down the phase is not known, and it is for the exchange to say.
  if (state.wire?.attached?.feed === 'stale') return null
  const refusal = checkPhase(action, quotedIn(state, order.code))
  return refusal && text.refusal(refusal, formatFor(order.code))
}

function activation(order: OrderView, state: TerminalState, exposure: Exposure): Verdict {
  const reason = barTo('activate', order, state)
  return reason === null ? judgeActivation(order, quotedIn(state, order.code), exposure) : { state: 'refused', reason }
}

/** Why an inactive order cannot go to the book now: the phase, the exchange's checks or the dealer's limits. */
export function barToActivating(order: OrderView, state: TerminalState, exposure: Exposure): string | null {
  const verdict = activation(order, state, exposure)
  return verdict.state === 'ready' ? null : verdict.reason
}

/** What the action must wait for. A gateway may never answer an amendment, and the order can be cancelled meanwhile. */
export function waitFor(action: OrderAction, order: OrderView, pending: readonly Pending[]): string | null {
  const change = pendingChange(pending, order.id)
  const overtakes = action === 'cancel' && order.awaiting === 'amend' && change === 'amend'
  return change && !overtakes ? text.risk.pending[change] : null
}

/** Why it failed, or null. */
export async function sendChange(action: 'cancel' | 'activate', { id, code }: OrderView): Promise<string | null> {
  const answer = await deal({ do: action, id })
  if (answer?.outcome === 'done' && action === 'cancel' && useDraft.getState().amending === id) stopAmending()
  return answer && failureOf(answer, formatFor(code))
}

async function change(action: 'cancel' | 'activate', order: OrderView): Promise<void> {
  const failure = await sendChange(action, order)
  if (failure !== null) showError(text.blotter.about(order.id, null, failure))
}

/** `agreed` counts the warnings that the dealer has seen. The order is judged again after the question. */
function activate(id: string, agreed: number = 0): void {
  const state = useTerminal.getState()
  const order = state.orders.get(id)
  if (!order) return
  const verdict = activation(order, state, currentExposure())
  if (verdict.state !== 'ready') showError(verdict.reason)
  else if (verdict.warnings.length <= agreed) void change('activate', order)
  else {
    const { question, label, warnings } = verdict
    const lines = [`${order.code} · ${label}`, ...warnings]
    ask({ title: question, lines, label: text.futures.activate, run: () => activate(id, warnings.length) })
  }
}

export function act(action: OrderAction, order: OrderView): void {
  const waiting = waitFor(action, order, usePending.getState().pending)
  const bar = waiting ? text.risk.unanswered(order.id) : barTo(action, order, useTerminal.getState())
  if (bar !== null) showError(bar)
  else if (action === 'activate') activate(order.id)
  else if (action === 'cancel') void change(action, order)
  else {
    choose(order)
    startAmending(order)
  }
}

function actOnCurrent(action: OrderAction): void {
  const state = useTerminal.getState()
  const { chosen } = useChosenOrder.getState()
  const order = currentOrder(state, chosen)
  const isArriving = pendingOrders(usePending.getState().pending).some(({ code }) => code === state.selected)
  // The dealer means the order just sent, and the blotter's latest is still the one before it.
  if (isArriving && order?.id !== chosen && order?.awaiting !== 'new') showError(text.risk.latestUnanswered)
  else if (!order) showError(text.risk.noCurrentOrder)
  else if (isLive(order)) act(action, order)
  else showError(text.risk.currentEnded(order.id))
}

export const amendCurrent = (): void => actOnCurrent('amend')
export const cancelCurrent = (): void => actOnCurrent('cancel')
