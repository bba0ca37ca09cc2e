import type { OrderView } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { ask, showError } from '../../../state/dialogs'
import { formatFor, isLive } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { refuseAmending, useDraft } from '../../../state/ticket-draft'
import { currentOrder, useChosenOrder } from '../sending/current-order'
import { pendingOrders, usePending } from '../sending/pending-requests'
import { act, whyCannotAct } from './order-actions'

// The Amend and Cancel keys, which act on the current order.

const { risk } = text

type KeyAction = 'amend' | 'cancel'

/** The class of the current order's row. */
export const CURRENT_ROW: string = 'current-order'

/** False if the current order's row is filtered out, scrolled away, or in a panel that is not on screen. */
function isCurrentInView(): boolean {
  return [...document.querySelectorAll(`.${CURRENT_ROW}`)].some((row) => {
    const frame = row.closest('.data-table')?.getBoundingClientRect()
    const { top, bottom } = row.getBoundingClientRect()
    const middle = (top + bottom) / 2
    return frame !== undefined && middle >= frame.top && middle <= frame.bottom
  })
}

function refuse(action: KeyAction, reason: string): void {
  showError(reason)
  if (action === 'amend' && !useTerminal.getState().replay) refuseAmending(reason)
}

function obstacleTo(action: KeyAction, order: OrderView): string | null {
  return isLive(order) ? whyCannotAct(action, order) : risk.currentEnded(order.id)
}

function confirmUnseen(action: KeyAction, { id, code, side, type, price, qty, account }: OrderView): void {
  function run(): void {
    // The order may have changed while the question was open.
    const order = useTerminal.getState().orders.get(id)
    if (!order) return
    const obstacle = obstacleTo(action, order)
    if (obstacle === null) act(action, order)
    else refuse(action, obstacle)
  }
  const lines = [
    `${code} · ${text.ticket.send(side, qty, price && formatFor(code)(price))}`,
    risk.particulars(type, account ?? text.positions.house),
    risk.unseen(id),
  ]
  ask({ title: risk.confirmUnseen[action](id), lines, label: risk.actOnUnseen[action], run })
}

function actOnCurrent(action: KeyAction): void {
  const state = useTerminal.getState()
  const { chosen } = useChosenOrder.getState()
  const order = currentOrder(state, chosen)
  const isArriving = pendingOrders(usePending.getState().pending).some(({ code }) => code === state.selected)
  const obstacle = order && obstacleTo(action, order)
  // The dealer means the order just sent, which is not in the blotter yet. Do not act on the previous order.
  if (isArriving && order?.id !== chosen && order?.awaiting !== 'new') refuse(action, risk.latestUnanswered)
  else if (!order) refuse(action, risk.noCurrentOrder)
  else if (obstacle) refuse(action, obstacle)
  else if (useDraft.getState().amending === order.id || isCurrentInView()) act(action, order)
  else confirmUnseen(action, order)
}

export const amendCurrent = (): void => actOnCurrent('amend')
export const cancelCurrent = (): void => actOnCurrent('cancel')
