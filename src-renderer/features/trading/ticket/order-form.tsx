import './ticket.css'
import { Fragment, type KeyboardEvent, type ReactNode, type SubmitEvent, useState } from 'react'
import type { Side } from '#shared/market/order'
import { text } from '#shared/text/catalogue'
import { useQuoted, whyCannotTrade } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import type { Answered } from '../../../state/ticket-draft'
import { Confirmation } from '../../../ui/confirmation'
import { FormStatus, type UseNeighbour, Warnings } from './form-status'
import { IfMatched } from './if-matched'
import type { Ready, Verdict } from './verdict'

const { risk, ticket } = text

/** A key for everything that the dealer confirms. If it changes, the confirmation closes. */
function confirmationKey(verdict: Verdict): string | null {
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
  /** True if the form has been sent unchanged and the host has not answered. */
  readonly sending: boolean
  readonly answer: Answered | null
  readonly children: ReactNode
  readonly onUse: UseNeighbour
  onSend(ready: Ready): void
  /** Called once a supervisor has overridden the refusal in `answer`. */
  onOverridden(): void
  onClear(): void
}

/**
 * The common part of every order form. It sends once, asks for confirmation if there are warnings, and says why it
 * cannot send.
 */
export function OrderForm(props: OrderFormProps): ReactNode {
  const { side, idleLabel, sending, answer, children, onSend, onClear, onUse } = props
  const { terms } = useQuoted()
  const disabledReason = useTerminal(whyCannotTrade)
  const verdict: Verdict = disabledReason === null ? props.verdict : { state: 'refused', reason: disabledReason }
  const ready = verdict.state === 'ready' ? verdict : null
  const [confirming, setConfirming] = useState<string | null>(null)
  const isConfirming = confirming !== null && confirming === confirmationKey(verdict)
  if (confirming !== null && !isConfirming) setConfirming(null)

  function send(): void {
    setConfirming(null)
    if (ready && !sending) onSend(ready)
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    if (ready?.warnings.length && !sending) setConfirming(confirmationKey(ready))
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
        <FormStatus
          verdict={sending && disabledReason === null ? null : verdict}
          answer={answer}
          onUse={onUse}
          onOverridden={props.onOverridden}
        />
        {ready && !isConfirming && !sending && <IfMatched ready={ready} />}
      </form>
      {ready && isConfirming && (
        <Confirmation
          className={`ticket-${side}`}
          title={ready.question}
          action={{ label: holds ? risk.hold : risk.send, run: send }}
          onClose={() => setConfirming(null)}
        >
          <p className={`order-summary ${side}`}>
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
