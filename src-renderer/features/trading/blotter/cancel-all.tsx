import { type ReactNode, useState } from 'react'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import type { OrderView } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { closeDialog, openDialog, showError, showNotice } from '../../../state/dialogs'
import { isLive } from '../../../state/selectors'
import { type TerminalState, useTerminal } from '../../../state/terminal'
import { Confirmation } from '../../../ui/confirmation'
import { CheckField } from '../../../ui/labelled'
import {
  type ClientOutcome,
  cancelClientOrders,
  openClientOrders,
  whatBecomesOf,
} from '../client-orders/cancel-all-client-orders'
import { type Pending, pendingChange, pendingOrders, usePending } from '../sending/pending-requests'
import { sendChanges, whyNotAllowed } from './order-actions'

const { risk } = text

interface Scope {
  readonly free: readonly OrderView[]
  readonly locked: readonly OrderView[]
  /** New orders that are not in the blotter yet. */
  readonly arriving: number
}

function scopeOf(state: TerminalState, pending: readonly Pending[]): Scope {
  const live = [...state.orders.values()].filter(
    (order) => isLive(order) && order.awaiting !== 'cancel' && pendingChange(pending, order.id) !== 'cancel',
  )
  const isFree = (order: OrderView): boolean => whyNotAllowed('cancel', order, state) === null
  // A gateway's unanswered order is both pending and in the blotter.
  const listed = live.filter(({ awaiting }) => awaiting === 'new').length
  return {
    free: live.filter(isFree),
    locked: live.filter((order) => !isFree(order)),
    arriving: Math.max(0, pendingOrders(pending).length - listed),
  }
}

/** `failures` has an entry for each order that was tried: null if it was cancelled. */
function report(failures: ReadonlyMap<string, string | null>, ofClients: ClientOutcome): void {
  const { orders } = useTerminal.getState()
  const missed = [...failures].flatMap(([id, failure]) => (failure === null ? [] : id))
  const open = [...orders.values()].filter((order) => isLive(order) && failures.get(order.id) !== null)
  const filled = missed.filter((id) => orders.get(id)?.status === 'filled')
  const lines = [
    risk.cancelled(failures.size - missed.length),
    ...ofClients.lines,
    ...(filled.length > 0 ? [risk.filledFirst(filled)] : []),
    ...(open.length > 0 ? [risk.stillOpen(open.map(({ id }) => id))] : []),
  ]
  const reasons = new Set(open.flatMap(({ id }) => failures.get(id) ?? []))
  if (reasons.size + filled.length === 0 && !ofClients.failed)
    showNotice(lines.join(' '), open.length > 0 ? 'bad' : 'good')
  else openDialog({ name: 'news', title: risk.notAllCancelled, lines: [...lines, ...reasons] })
}

/** Cancels the open orders now, and each order in flight as soon as it is accepted. */
async function cancelEverything(clientOrders: readonly ClientOrderView[]): Promise<void> {
  const state = useTerminal.getState()
  const { pending } = usePending.getState()
  const failures = new Map<string, string | null>()
  async function cancel(orders: readonly OrderView[]): Promise<void> {
    if (useTerminal.getState().live !== state.live) return
    const untried = orders.filter((order) => isLive(order) && !failures.has(order.id))
    for (const { id } of untried) failures.set(id, null)
    const reasons = await sendChanges('cancel', untried)
    for (const [index, { id }] of untried.entries()) failures.set(id, reasons[index] ?? null)
  }
  const accepted: OrderView[] = []
  const late = pending.map(async ({ request, answer }) => {
    const reply = await answer
    const order = 'order' in request && reply.outcome === 'done' && useTerminal.getState().orders.get(reply.id)
    if (order) accepted.push(order)
    // The orders of one basket are answered together. Waiting a microtask lets them be cancelled together.
    await Promise.resolve()
    await cancel(accepted.splice(0))
  })
  const [, ofClients] = await Promise.all([
    cancel(scopeOf(state, pending).free),
    cancelClientOrders(clientOrders),
    ...late,
  ])
  if (useTerminal.getState().live === state.live) report(failures, ofClients)
}

export function cancelAll(): void {
  const state = useTerminal.getState()
  const { free, locked, arriving } = scopeOf(state, usePending.getState().pending)
  if (free.length + arriving + openClientOrders(state).length > 0) openDialog({ name: 'cancel-all' })
  else showError((locked[0] && whyNotAllowed('cancel', locked[0], state)) ?? risk.nothingToCancel)
}

/** The counts in the dialog stay up to date while it is open. */
export function CancelAllDialog(): ReactNode {
  const state = useTerminal()
  const { free, locked, arriving } = scopeOf(state, usePending().pending)
  const clientOrders = openClientOrders(state)
  const [withClients, setWithClients] = useState(free.length + arriving === 0)
  function run(): void {
    closeDialog()
    void cancelEverything(withClients ? clientOrders : [])
  }
  return (
    <Confirmation title={risk.cancelAll} action={{ label: risk.cancelThem, run }} onClose={closeDialog}>
      <p>{risk.cancelsAll(free.length + arriving)}</p>
      {locked.length > 0 && <p>{risk.staysLocked(locked.length)}</p>}
      {clientOrders.length > 0 && (
        <CheckField
          label={text.clientOrders.cancelAll.also(clientOrders.length)}
          value={withClients}
          onChange={setWithClients}
        />
      )}
      {!withClients &&
        whatBecomesOf(clientOrders, free).map((line) => (
          <p key={line} className="warning">
            {line}
          </p>
        ))}
    </Confirmation>
  )
}
