import type { OrderView } from '#shared/protocol/views'
import { checkPhase } from '#shared/rules/checks'
import { text } from '#shared/text/catalogue'
import { failureOf } from '../../../state/connection'
import { ask, showError } from '../../../state/dialogs'
import { formatFor, quotedIn, whyCannotCancel, whyCannotTrade } from '../../../state/selectors'
import { type TerminalState, useTerminal } from '../../../state/terminal'
import { startAmending, stopAmending, useDraft } from '../../../state/ticket-draft'
import { choose } from '../sending/current-order'
import { dealAll, type Pending, pendingChange, usePending } from '../sending/pending-requests'
import { assessActivation } from '../ticket/assess-order'
import type { Exposure } from '../ticket/pre-trade-checks'
import { currentExposure } from '../ticket/use-exposure'
import type { Verdict } from '../ticket/verdict'

export type OrderAction = 'amend' | 'cancel' | 'activate'

/** Why the action is not allowed on this live order now. Null if it is allowed. */
export function whyNotAllowed(action: OrderAction, order: OrderView, state: TerminalState): string | null {
  const disabledReason = action === 'cancel' ? whyCannotCancel(state) : whyCannotTrade(state)
  if (disabledReason !== null || order.status === 'held') return disabledReason
  if (order.awaiting && (action !== 'cancel' || order.awaiting === 'cancel')) return text.wire.awaitedStory
  // While the feed is stale the phase is unknown, so let the exchange decide.
  if (state.wire?.attached?.feed === 'stale') return null
  const refusal = checkPhase(action, quotedIn(state, order.code))
  return refusal && text.refusal(refusal, formatFor(order.code))
}

function activation(order: OrderView, state: TerminalState, exposure: Exposure): Verdict {
  const reason = whyNotAllowed('activate', order, state)
  return reason === null ? assessActivation(order, quotedIn(state, order.code), exposure) : { state: 'refused', reason }
}

/** Why an inactive order cannot go to the book now: the phase, the exchange's checks or the dealer's limits. */
export function whyCannotActivate(order: OrderView, state: TerminalState, exposure: Exposure): string | null {
  const verdict = activation(order, state, exposure)
  return verdict.state === 'ready' ? null : verdict.reason
}

/**
 * The pending change that blocks this action. A cancel need not wait for an amendment, which a gateway may never
 * answer.
 */
export function waitFor(action: OrderAction, order: OrderView, pending: readonly Pending[]): string | null {
  const change = pendingChange(pending, order.id)
  const overtakes = action === 'cancel' && order.awaiting === 'amend' && change === 'amend'
  return change && !overtakes ? text.risk.pending[change] : null
}

/** For each order, why it failed, or null. */
export async function sendChanges(
  action: 'cancel' | 'activate',
  orders: readonly OrderView[],
): Promise<(string | null)[]> {
  const answers = await dealAll(orders.map(({ id }) => ({ do: action, id })))
  return orders.map(({ id, code }, index) => {
    const answer = answers[index]
    if (answer?.outcome === 'done' && action === 'cancel' && useDraft.getState().amending === id) stopAmending()
    return answer ? failureOf(answer, formatFor(code)) : null
  })
}

async function change(action: 'cancel' | 'activate', order: OrderView): Promise<void> {
  const [failure = null] = await sendChanges(action, [order])
  if (failure !== null) showError(text.blotter.about(order.id, null, failure))
}

/**
 * `agreed` is the number of warnings that the dealer has confirmed. The order is checked again after the confirmation.
 */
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

export function whyCannotAct(action: OrderAction, order: OrderView): string | null {
  const waiting = waitFor(action, order, usePending.getState().pending)
  return waiting ? text.risk.unanswered(order.id) : whyNotAllowed(action, order, useTerminal.getState())
}

export function act(action: OrderAction, order: OrderView): void {
  const disabledReason = whyCannotAct(action, order)
  if (disabledReason !== null) showError(disabledReason)
  else if (action === 'activate') activate(order.id)
  else if (action === 'cancel') void change(action, order)
  else {
    choose(order)
    startAmending(order)
  }
}
