import { type ReactNode, useLayoutEffect, useRef } from 'react'
import { bookSide } from '#shared/market/order'
import { text } from '#shared/text/catalogue'
import { useQuoted } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import {
  type Answered,
  CLEARED,
  type Draft,
  editDraft,
  type Focus,
  focusTicket,
  useDraft,
} from '../../../state/ticket-draft'
import { Empty } from '../../../ui/panel'
import { CoolingOffNote } from '../../../widgets/cooling-off-note'
import { assess } from './assess'
import { CodeField } from './code-field'
import { SideChoice, TypeChoice } from './order-choices'
import { PriceField, QuantityField } from './order-fields'
import { OrderForm } from './order-form'
import { OrderOptions } from './order-options'
import { useExposure } from './use-exposure'
import type { Neighbours } from './verdict'

const { names, ticket } = text

const FOCUS_TARGETS: Readonly<Record<Focus, string>> = {
  code: '.code-field input',
  search: '.code-field input',
  figures: '.figures input:enabled',
  qty: '.figures > :last-child input',
}

/**
 * The quantity goes once an order is taken, so that a second Enter cannot send it twice.
 * Whatever the dealer has begun while the answer was on its way is left alone.
 */
function onAnswer(answer: Answered, sent: Draft): void {
  const { qty, amending } = useDraft.getState()
  const spent = !answer.failed && qty === sent.qty && amending === sent.amending
  editDraft(spent ? { answer, qty: '', amending: null } : { answer })
}

function onUse(field: Neighbours['field'], value: string): void {
  editDraft({ [field]: value })
  focusTicket('qty')
}

export function Ticket(): ReactNode {
  const standing = useQuoted()
  const draft = useDraft()
  const amended = useTerminal(({ orders }) => orders.get(draft.amending ?? ''))
  const figures = useRef<HTMLDivElement>(null)
  const { range, verdict } = assess(draft, amended, standing, useExposure())
  const { terms } = standing
  const { side, type } = amended ?? draft

  // Before the next keystroke can land anywhere else.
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
      verdict={verdict}
      idleLabel={amended ? text.blotter.amend : names.side[side]}
      question={text.risk.confirm}
      answer={draft.answer}
      onAnswer={(answer) => onAnswer(answer, draft)}
      onClear={() => editDraft(CLEARED)}
      onUse={onUse}
    >
      {amended ? (
        <p className="amending">
          {ticket.amending(amended)}
          <button type="button" onClick={() => editDraft({ ...CLEARED, focus: 'figures' })}>
            {ticket.stopAmending}
          </button>
        </p>
      ) : (
        <>
          <SideChoice standing={standing} />
          <CodeField terms={terms} />
          <TypeChoice standing={standing} />
        </>
      )}
      <CoolingOffNote quoted={standing} />
      <div className="figures" ref={figures}>
        <PriceField standing={standing} priced={type !== 'at-auction'} range={range} />
        <QuantityField terms={terms} amending={amended !== undefined} />
      </div>
      {!amended && <OrderOptions terms={terms} />}
    </OrderForm>
  )
}
