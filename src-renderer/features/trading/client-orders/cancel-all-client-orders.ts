import type { ClientOrderView } from '#shared/protocol/desk-views'
import type { OrderView } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { isChangeable, whyCannotCancel } from '../../../state/selectors'
import type { TerminalState } from '../../../state/terminal'
import { dealAll } from '../sending/pending-requests'
import { failuresIn, reasonLines } from './send-changes'

const { clientOrders: words } = text

export interface ClientOutcome {
  readonly lines: readonly string[]
  readonly failed: boolean
}

/** Those that Cancel all can cancel. */
export function openClientOrders(state: TerminalState): ClientOrderView[] {
  return whyCannotCancel(state) === null ? [...state.clientOrders.values()].filter(isChangeable) : []
}

/** What happens to client orders that stay open when the exchange orders in `cancelled` are cancelled. */
export function whatBecomesOf(clientOrders: readonly ClientOrderView[], cancelled: readonly OrderView[]): string[] {
  const parents = new Set(cancelled.map(({ clientOrder }) => clientOrder))
  const planned = clientOrders.filter(({ plan }) => plan.length > 0)
  const stopped = planned.filter(({ reference }) => parents.has(reference)).length
  const { toHand, carryOn, stayByHand } = words.cancelAll
  const amounts = [
    [stopped, toHand],
    [planned.length - stopped, carryOn],
    [clientOrders.length - planned.length, stayByHand],
  ] as const
  return amounts.flatMap(([amount, sentence]) => (amount > 0 ? sentence(amount) : []))
}

export async function cancelClientOrders(orders: readonly ClientOrderView[]): Promise<ClientOutcome> {
  const requests = orders.map(({ reference }) => ({ do: 'cancel-client-order', reference }) as const)
  const failures = failuresIn(requests, await dealAll(requests))
  const lines = orders.length > 0 ? [words.cancelled(orders.length - failures.length), ...reasonLines(failures)] : []
  return { lines, failed: failures.length > 0 }
}
