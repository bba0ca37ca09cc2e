import { tradeValue } from '#shared/rules/terms'
import './ticket.css'
import { type KeyboardEvent, type ReactNode, type SubmitEvent, useRef } from 'react'
import { formatMoney } from '#shared/market/money'
import type { Side } from '#shared/market/order'
import { text } from '#shared/text/catalogue'
import { grouped } from '#shared/text/numbers'
import { failureOf, request } from '../host/connection'
import { Icon } from '../parts/icon'
import { useIsLive, usePriceFormat, useQuoted } from '../store/selectors'
import type { Answered } from './draft'
import type { Verdict } from './verdict'

function Remarks({ verdict }: { readonly verdict: Verdict }): ReactNode {
  const { terms } = useQuoted()
  if (verdict.state !== 'ready') return <p className={verdict.state === 'refused' ? 'bad' : 'soft'}>{verdict.reason}</p>
  const { price, qty, warnings } = verdict
  return (
    <>
      {price !== null && (
        <p className="figure">
          <span className="soft">{terms.contract ? text.futures.value : text.columns.consideration}</span>
          {text.ticket.consideration(grouped(formatMoney(tradeValue(terms, price, qty))))}
        </p>
      )}
      {warnings.map((warning) => (
        <p key={warning} className="warning">
          <Icon name="warning" /> {warning}
        </p>
      ))}
    </>
  )
}

interface OrderFormProps {
  readonly side: Side
  readonly verdict: Verdict
  /** What the button says until the form is ready. */
  readonly idleLabel: string
  readonly answer: Answered | null
  readonly children: ReactNode
  onAnswer(answer: Answered): void
  onClear(): void
}

/** What every form that deals has in common: one gesture sends once, and the reason is always beside the button. */
export function OrderForm(props: OrderFormProps): ReactNode {
  const { side, idleLabel, answer, children, onAnswer, onClear } = props
  const price = usePriceFormat()
  const verdict: Verdict = useIsLive() ? props.verdict : { state: 'refused', reason: text.shell.notSent }
  const sending = useRef(false)

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    if (verdict.state !== 'ready' || sending.current) return
    sending.current = true
    const reply = await request(verdict.request)
    sending.current = false
    const failed = reply.outcome !== 'done'
    onAnswer({ failed, message: failed ? (failureOf(reply, price) ?? '') : verdict.done(reply.id ?? '') })
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.repeat) event.preventDefault()
    if (event.key === 'Escape') onClear()
  }

  const holds = verdict.state === 'ready' && verdict.request.do === 'hold'
  return (
    <form className={`ticket ticket-${side}`} onSubmit={send} onKeyDown={onKeyDown}>
      {children}
      <button type="submit" className={holds ? 'primary holds' : 'primary'} disabled={verdict.state !== 'ready'}>
        {verdict.state === 'ready' ? verdict.label : idleLabel}
      </button>
      <div className="remarks" role="status">
        {answer && <p className={answer.failed ? 'bad' : 'good'}>{answer.message}</p>}
        {(!answer || (!answer.failed && verdict.state === 'refused')) && <Remarks verdict={verdict} />}
      </div>
    </form>
  )
}
