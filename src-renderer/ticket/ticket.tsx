import './ticket.css'
import { type KeyboardEvent, type ReactNode, type SubmitEvent, useRef } from 'react'
import { consideration, formatMoney } from '#shared/market/money'
import { bookSide } from '#shared/market/order'
import { text } from '#shared/text/catalogue'
import { grouped } from '#shared/text/numbers'
import { failureOf, request } from '../host/connection'
import { Icon } from '../parts/icon'
import { useIsLive, usePriceFormat, useQuoted } from '../store/selectors'
import { useTerminal } from '../store/terminal'
import { assess, type Verdict } from './assess'
import { CodeField } from './code-field'
import { CLEARED, type Draft, editDraft, useDraft } from './draft'
import { SideChoice, TypeChoice } from './order-choices'
import { PriceField, QuantityField } from './order-fields'

const { names, ticket } = text

function Remarks({ verdict, answer }: { readonly verdict: Verdict; readonly answer: Draft['answer'] }): ReactNode {
  if (answer) return <p className={answer.failed ? 'bad' : 'good'}>{answer.message}</p>
  if (verdict.state !== 'ready') return <p className={verdict.state === 'refused' ? 'bad' : 'soft'}>{verdict.reason}</p>
  const { price, qty } = verdict.order
  return (
    <>
      {price !== null && (
        <p className="figure">
          <span className="soft">{text.columns.consideration}</span>
          {ticket.consideration(grouped(formatMoney(consideration(price, qty))))}
        </p>
      )}
      {verdict.warnings.map((warning) => (
        <p key={warning} className="warning">
          <Icon name="warning" /> {warning}
        </p>
      ))}
    </>
  )
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key === 'Enter' && event.repeat) event.preventDefault()
  if (event.key === 'Escape') editDraft(CLEARED)
}

export function Ticket(): ReactNode {
  const standing = useQuoted()
  const price = usePriceFormat()
  const live = useIsLive()
  const draft = useDraft()
  const amended = useTerminal(({ orders }) => orders.get(draft.amending ?? ''))
  const sending = useRef(false)
  const { range, verdict: assessed } = assess(draft, amended, standing)
  const verdict: Verdict = live ? assessed : { state: 'refused', reason: text.shell.notSent }
  const { terms } = standing
  const { side, type } = amended ?? draft

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    if (verdict.state !== 'ready' || sending.current) return
    sending.current = true
    const reply = await request(verdict.request)
    sending.current = false
    if (reply.outcome !== 'done') return editDraft({ answer: { failed: true, message: failureOf(reply, price) ?? '' } })
    // The quantity goes, so that a second Enter cannot send the order twice.
    const message = (amended ? ticket.amended : ticket.accepted)(reply.id ?? '')
    editDraft({ qty: '', amending: null, answer: { failed: false, message } })
  }

  return (
    <form className={`ticket ticket-${bookSide(side)}`} onSubmit={send} onKeyDown={onKeyDown}>
      {amended ? (
        <p className="amending">{ticket.amending(amended)}</p>
      ) : (
        <>
          <SideChoice standing={standing} />
          <CodeField terms={terms} />
          <TypeChoice standing={standing} />
        </>
      )}
      <PriceField standing={standing} priced={type !== 'at-auction'} range={range} />
      <QuantityField terms={terms} label={amended ? ticket.newTotal : ticket.quantity} />
      {!amended && side === 'short-sell' && terms.rules.shortSellFloor && (
        <label className="option" title={ticket.exemptHint}>
          <input
            type="checkbox"
            checked={draft.exempt}
            onChange={({ target }) => editDraft({ exempt: target.checked })}
          />
          {ticket.exempt}
        </label>
      )}
      <button type="submit" className="primary" disabled={verdict.state !== 'ready'}>
        {verdict.state === 'ready' ? verdict.label : amended ? text.blotter.amend : names.side[side]}
      </button>
      {amended && (
        <button type="button" onClick={() => editDraft(CLEARED)}>
          {ticket.stopAmending}
        </button>
      )}
      <div className="remarks" role="status">
        <Remarks verdict={verdict} answer={draft.answer} />
      </div>
    </form>
  )
}
