import { type ReactNode, useLayoutEffect, useRef } from 'react'
import { bookSide } from '#shared/market/order'
import { typedPrice, typedQty } from '#shared/market/typed'
import { text } from '#shared/text/catalogue'
import { useQuoted } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import {
  afterSending,
  CLEARED,
  editDraft,
  type Focus,
  focusTicket,
  isAmending,
  useDraft,
} from '../../../state/ticket-draft'
import { Empty } from '../../../ui/panel'
import { CoolingOffNote } from '../../../widgets/cooling-off-note'
import { usePending } from '../sending/pending-requests'
import { AccountAllowance } from './account-allowance'
import { assess, currentTerms } from './assess'
import { asChildOf, TicketLink, useLinkedOrder } from './client-order-link'
import { CodeField } from './code-field'
import { SideChoice, TypeChoice } from './order-choices'
import { PriceField, QuantityField } from './order-fields'
import { OrderForm } from './order-form'
import { OrderOptions } from './order-options'
import { sendForm } from './send-form'
import { useExposure } from './use-exposure'
import type { Neighbours, Ready } from './verdict'

const { names, ticket } = text

const FOCUS_TARGETS: Readonly<Record<Focus, string>> = {
  code: '.code-field input',
  search: '.code-field input',
  figures: '.figures input:not(:disabled)',
  qty: '.figures > :last-child input',
}

/** A reply that arrives after the dealer has started the next order does not change that order. */
async function send(ready: Ready, code: string): Promise<void> {
  const isUntouched = (): boolean => useDraft.getState().sending === ready.request
  useDraft.setState({ sending: ready.request, answer: null })
  const answer = await sendForm(ready, code, isUntouched)
  if (answer && isUntouched())
    useDraft.setState((draft) => ({ ...(!answer.failed && afterSending(draft)), sending: null, answer }))
  else if (answer) useDraft.setState({ answer })
}

/** The order has now been sent, so the ticket must not keep it ready to send again. */
function afterOverride(): void {
  useDraft.setState((draft) => ({
    ...afterSending(draft),
    answer: { failed: false, message: text.supervision.overridden },
  }))
}

function onUse(field: Neighbours['field'], value: string): void {
  editDraft({ [field]: value })
  focusTicket('qty')
}

export function Ticket(): ReactNode {
  const instrument = useQuoted()
  const draft = useDraft()
  const amended = useTerminal(({ orders }) => orders.get(draft.amending ?? ''))
  const figures = useRef<HTMLDivElement>(null)
  const parent = useLinkedOrder()
  const exposure = useExposure()
  const { range, verdict } = assess(draft, amended, instrument, exposure, usePending().pending)
  const { terms } = instrument
  const amending = isAmending(draft)
  const { side, type } = amended ? currentTerms(amended, instrument) : draft

  // A layout effect, so that the focus moves before the next keystroke.
  useLayoutEffect(() => {
    const input =
      draft.focus && figures.current?.closest('form')?.querySelector<HTMLInputElement>(FOCUS_TARGETS[draft.focus])
    if (!input) return
    input.focus()
    if (draft.focus !== 'search') input.select()
    if (document.activeElement === input) useDraft.setState({ focus: null })
  })

  if (terms.onFeed === 'undefined') return <Empty>{text.wire.undefinedSecurity}</Empty>
  return (
    <OrderForm
      side={bookSide(side)}
      verdict={asChildOf(parent, verdict)}
      idleLabel={amending ? text.blotter.amend : names.side[side]}
      sending={draft.sending !== null}
      answer={draft.answer}
      onSend={(ready) => send(ready, terms.code)}
      onOverridden={afterOverride}
      onClear={() => editDraft(CLEARED)}
      onUse={onUse}
    >
      {parent && <TicketLink parent={parent} />}
      {amending ? (
        <p className="amending">
          {amended && draft.cannotAmend === null ? ticket.amending({ ...amended, type }) : ticket.cannotAmend}
          <button type="button" onClick={() => editDraft({ ...CLEARED, focus: 'figures' })}>
            {draft.cannotAmend === null ? ticket.stopAmending : ticket.newOrder}
          </button>
        </p>
      ) : (
        <>
          <SideChoice instrument={instrument} />
          <CodeField terms={terms} />
          <TypeChoice instrument={instrument} />
        </>
      )}
      <CoolingOffNote quoted={instrument} />
      <div className="figures" ref={figures}>
        <PriceField instrument={instrument} priced={type !== 'at-auction'} range={range} />
        <QuantityField terms={terms} amending={amended !== undefined} />
      </div>
      {!amending && <OrderOptions terms={terms} />}
      {/* A client order has already set aside what its exchange orders need. */}
      {!amending && !parent && (
        <AccountAllowance
          account={draft.account}
          side={side}
          price={type === 'at-auction' ? null : typedPrice(draft.price)}
          qty={typedQty(draft.qty, terms.lot)}
          exposure={exposure}
          onUse={(qty) => onUse('qty', qty)}
        />
      )}
    </OrderForm>
  )
}
