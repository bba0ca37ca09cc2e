import { useTerminal } from '../../../state/terminal'
import './ticket.css'
import { type KeyboardEvent, type ReactNode, type SubmitEvent, useRef, useState } from 'react'
import type { Side } from '#shared/market/order'
import { text } from '#shared/text/catalogue'
import { failureOf } from '../../../state/connection'
import { barToDealing, usePriceFormat, useQuoted } from '../../../state/selectors'
import type { Answered } from '../../../state/ticket-draft'
import { Confirmation } from '../../../ui/confirmation'
import { Icon } from '../../../ui/icon'
import { deal } from '../blotter/order-actions'
import { IfMatched } from './if-matched'
import type { Neighbours, NotReady, Ready, Verdict } from './verdict'

const { risk } = text

function Warnings({ ready: { warnings, notes } }: { readonly ready: Ready }): ReactNode {
  return (
    <>
      {warnings.map((warning) => (
        <p key={warning} className="warning">
          <Icon name="warning" /> {warning}
        </p>
      ))}
      {notes.map((note) => (
        <p key={note} className="soft">
          {note}
        </p>
      ))}
    </>
  )
}

interface ReasonProps {
  readonly verdict: NotReady
  onUse(field: Neighbours['field'], value: string): void
}

function Reason({ verdict: { state, reason, neighbours }, onUse }: ReasonProps): ReactNode {
  return (
    <>
      <p className={state === 'refused' ? 'bad' : 'soft'}>{reason}</p>
      {neighbours && (
        <p className="neighbours">
          {neighbours.values.map((value) => (
            <button key={value} type="button" onClick={() => onUse(neighbours.field, value)}>
              {risk.use(value)}
            </button>
          ))}
        </p>
      )}
    </>
  )
}

/** Everything that the dealer is asked to agree to. If any of it changes, the question is withdrawn. */
function termsOfAsking(verdict: Verdict): string | null {
  return verdict.state === 'ready' ? JSON.stringify([verdict.request, verdict.warnings.length]) : null
}

interface OrderFormProps extends Pick<ReasonProps, 'onUse'> {
  readonly side: Side
  readonly verdict: Verdict
  /** What the button says until the form is ready. */
  readonly idleLabel: string
  readonly question: string
  readonly answer: Answered | null
  readonly children: ReactNode
  onAnswer(answer: Answered): void
  onClear(): void
}

/** What every form that deals has in common: it sends once, asks first if it should, and always says why not. */
export function OrderForm(props: OrderFormProps): ReactNode {
  const { side, idleLabel, question, answer, children, onAnswer, onClear, onUse } = props
  const { terms } = useQuoted()
  const price = usePriceFormat()
  const bar = useTerminal(barToDealing)
  const verdict: Verdict = bar === null ? props.verdict : { state: 'refused', reason: bar }
  const ready = verdict.state === 'ready' ? verdict : null
  // The requests that the market has not answered yet. None can go twice, and none holds up another.
  const unanswered = useRef(new Set<string>()).current
  const request = JSON.stringify(ready?.request ?? null)
  const [asked, setAsked] = useState<string | null>(null)
  const asking = asked !== null && asked === termsOfAsking(verdict)
  if (asked !== null && !asking) setAsked(null)

  async function send(): Promise<void> {
    setAsked(null)
    if (!ready || unanswered.has(request)) return
    unanswered.add(request)
    const reply = await deal(ready.request)
    unanswered.delete(request)
    const failed = reply.outcome !== 'done'
    onAnswer({ failed, message: failed ? (failureOf(reply, price) ?? '') : ready.done(reply.id ?? '') })
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    if (unanswered.has(request)) return
    if (ready?.warnings.length) setAsked(termsOfAsking(ready))
    else void send()
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !event.nativeEvent.isComposing) onClear()
  }

  return (
    <>
      <form className={`ticket ticket-${side}`} onSubmit={submit} onKeyDown={onKeyDown}>
        {children}
        <button type="submit" className={ready?.request.do === 'hold' ? 'primary holds' : 'primary'} disabled={!ready}>
          {ready?.label ?? idleLabel}
        </button>
        <div className="remarks" role="status">
          {answer && <p className={answer.failed ? 'bad' : 'good'}>{answer.message}</p>}
          {verdict.state === 'ready' ? (
            <Warnings ready={verdict} />
          ) : (
            (!answer || (!answer.failed && verdict.state === 'refused')) && <Reason verdict={verdict} onUse={onUse} />
          )}
        </div>
        {ready && !asking && <IfMatched ready={ready} />}
      </form>
      {ready && asking && (
        <Confirmation
          className={`ticket-${side}`}
          title={question}
          action={{ label: risk.send, run: send }}
          onClose={() => setAsked(null)}
        >
          <p className={`asked ${side}`}>
            {terms.code} {terms.name} · {ready.label}
          </p>
          <p>{risk.particulars(ready.type, ready.account ?? text.positions.house)}</p>
          <Warnings ready={ready} />
          <IfMatched ready={ready} />
        </Confirmation>
      )}
    </>
  )
}
