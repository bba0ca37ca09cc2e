import './ticket.css'
import { Fragment, type KeyboardEvent, type ReactNode, type SubmitEvent, useState } from 'react'
import type { Side } from '#shared/market/order'
import { text } from '#shared/text/catalogue'
import { barToDealing, useQuoted } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import type { Answered } from '../../../state/ticket-draft'
import { Confirmation } from '../../../ui/confirmation'
import { FormStatus, type UseNeighbour, Warnings } from './form-status'
import { IfMatched } from './if-matched'
import type { Ready, Verdict } from './verdict'

const { risk, ticket } = text

/** Everything that the dealer is asked to agree to. If any of it changes, the question is withdrawn. */
function termsOfAsking(verdict: Verdict): string | null {
  return verdict.state === 'ready' ? JSON.stringify([verdict.request, verdict.warnings.length]) : null
}

function ButtonLabel({ ready: { label, options, account, request } }: { readonly ready: Ready }): ReactNode {
  const details = account === undefined || request.do === 'amend' ? options : [...options, ticket.forAccount(account)]
  return (
    <>
      {label}
      {details.length > 0 && (
        <small>
          {details.map((detail, index) => (
            <Fragment key={detail}>
              {index > 0 && ' ·'} <span>{detail}</span>
            </Fragment>
          ))}
        </small>
      )}
    </>
  )
}

interface OrderFormProps {
  readonly side: Side
  readonly verdict: Verdict
  /** What the button says until the form is ready. */
  readonly idleLabel: string
  /** The form has been sent as it stands, and the host has not answered. */
  readonly sending: boolean
  readonly answer: Answered | null
  readonly children: ReactNode
  readonly onUse: UseNeighbour
  onSend(ready: Ready): void
  onClear(): void
}

/** What every form that deals has in common: it sends once, asks first if it should, and says why it cannot send. */
export function OrderForm(props: OrderFormProps): ReactNode {
  const { side, idleLabel, sending, answer, children, onSend, onClear, onUse } = props
  const { terms } = useQuoted()
  const bar = useTerminal(barToDealing)
  const verdict: Verdict = bar === null ? props.verdict : { state: 'refused', reason: bar }
  const ready = verdict.state === 'ready' ? verdict : null
  const [asked, setAsked] = useState<string | null>(null)
  const asking = asked !== null && asked === termsOfAsking(verdict)
  if (asked !== null && !asking) setAsked(null)

  function send(): void {
    setAsked(null)
    if (ready && !sending) onSend(ready)
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    if (ready?.warnings.length && !sending) setAsked(termsOfAsking(ready))
    else send()
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.nativeEvent.isComposing) return
    // The window's own Escape clears the ticket, which may not be this form.
    event.stopPropagation()
    onClear()
  }

  const holds = ready?.request.do === 'hold'
  return (
    <>
      <form className={`ticket ticket-${side}`} onSubmit={submit} onKeyDown={onKeyDown}>
        {children}
        <button type="submit" className={holds ? 'primary holds' : 'primary'} disabled={!ready || sending}>
          {sending ? risk.sending : ready ? <ButtonLabel ready={ready} /> : idleLabel}
        </button>
        <FormStatus verdict={sending && bar === null ? null : verdict} answer={answer} onUse={onUse} />
        {ready && !asking && !sending && <IfMatched ready={ready} />}
      </form>
      {ready && asking && (
        <Confirmation
          className={`ticket-${side}`}
          title={ready.question}
          action={{ label: holds ? risk.hold : risk.send, run: send }}
          onClose={() => setAsked(null)}
        >
          <p className={`asked ${side}`}>
            {terms.code} {terms.name} · {ready.label}
          </p>
          <p>
            {[risk.particulars(ready.type, ready.account ?? text.positions.house), ready.options.join(' · ')].join(' ')}
          </p>
          <Warnings ready={ready} />
          <IfMatched ready={ready} />
        </Confirmation>
      )}
    </>
  )
}
