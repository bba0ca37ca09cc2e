import type { ReactNode } from 'react'
import { sameAccount } from '#shared/market/account'
import { childAccountOf } from '#shared/market/client-order'
import type { Refusal } from '#shared/market/refusal'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import { checkChild } from '#shared/risk/client-order-checks'
import { text } from '#shared/text/catalogue'
import { formatFor, isChangeable } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { CLEARED, editDraft, useDraft } from '../../../state/ticket-draft'
import type { Verdict } from './verdict'

const { clientOrders: words } = text

/** The client order that the ticket works by hand, if there is one. */
export function useLinkedOrder(): ClientOrderView | undefined {
  const reference = useDraft(({ clientOrder }) => clientOrder)
  return useTerminal(({ clientOrders }) => clientOrders.get(reference ?? ''))
}

/** Makes the ticket's order a child of `parent`, or says why it cannot be one. */
export function asChildOf(parent: ClientOrderView | undefined, verdict: Verdict): Verdict {
  if (!parent) return verdict
  const { reference } = parent
  if (!isChangeable(parent)) return { state: 'refused', reason: words.linkEnded(reference) }
  if (verdict.state !== 'ready') return verdict
  const { request } = verdict
  if (request.do !== 'new') return { state: 'refused', reason: words.cannotHold }
  const { side, account, price, qty } = request.order
  const refusal: Refusal | null =
    side !== parent.side || !sameAccount(account, childAccountOf(parent))
      ? { cause: 'differs-from-client-order', reference }
      : checkChild(parent, parent, price, qty)
  if (refusal) return { state: 'refused', reason: text.refusal(refusal, formatFor(parent.code)) }
  return { ...verdict, request: { ...request, clientOrder: reference } }
}

export function TicketLink({ parent }: { readonly parent: ClientOrderView }): ReactNode {
  const { reference, left, price, code } = parent
  return (
    <p className="amending linked">
      {words.linked(reference, left, price === null ? null : formatFor(code)(price))}
      <button type="button" onClick={() => editDraft({ ...CLEARED, focus: 'figures' })}>
        {words.unlink}
      </button>
    </p>
  )
}
