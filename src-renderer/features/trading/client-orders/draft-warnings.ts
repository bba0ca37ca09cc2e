import type { ClientOrder } from '#shared/market/client-order'
import { formatPlan } from '#shared/market/order-plan'
import { text } from '#shared/text/catalogue'
import { quotedIn } from '../../../state/selectors'
import type { TerminalState } from '../../../state/terminal'

const { clientOrders: words } = text

/** As wide as the opening auction's first price limits. A limit beyond it is more likely a typing error. */
const FAR_PERCENT: number = 15

function termsOf({ account, shares, code, side, qty, price, plan }: ClientOrder): string {
  const accounts = shares?.map((share) => share.account).join() ?? account
  return [accounts?.toUpperCase(), code, side, qty, price, formatPlan(plan)].join('\n')
}

/** Returns a function that says what is doubtful about an order that the host would take. */
export function draftWarnings(state: TerminalState): (order: ClientOrder) => string | null {
  const taken = [...state.clientOrders.values()].filter(({ status }) => status !== 'rejected')
  // A corrected file can bring back an order under a new reference.
  const referenceByTerms = new Map(taken.map((order) => [termsOf(order), order.reference]))
  return (order) => {
    const twin = referenceByTerms.get(termsOf(order))
    if (twin !== undefined) return words.sameAsTaken(twin)
    const { nominal } = quotedIn(state, order.code)
    const percent = nominal && order.price ? Math.round((100 * (order.price - nominal)) / nominal) : 0
    return Math.abs(percent) > FAR_PERCENT ? words.farLimit(percent) : null
  }
}
