import { BY_HAND } from '#shared/market/client-order'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import { text } from '#shared/text/catalogue'
import { ask } from '../../../state/dialogs'
import { useTerminal } from '../../../state/terminal'
import { startChildOrder } from '../../../state/ticket-draft'
import { dock } from '../../../state/workspace'
import { sendChanges } from './send-changes'

const { clientOrders: words } = text

function fillTicket(reference: string): void {
  const order = useTerminal.getState().clientOrders.get(reference)
  if (!order) return
  dock()?.maximise('client-orders', false)
  dock()?.reveal('ticket', 'enter-order')
  startChildOrder(order)
}

/** A plan and a dealer cannot both work one order, so a plan is stopped first. */
export function workByHand({ reference, plan }: ClientOrderView): void {
  async function run(): Promise<void> {
    if (await sendChanges([{ do: 'amend-client-order', reference, plan: BY_HAND }], words.amended))
      fillTicket(reference)
  }
  if (plan.length === 0) fillTicket(reference)
  else ask({ title: words.byHandTitle(reference), lines: [words.byHandLine], label: words.byHand, run })
}
