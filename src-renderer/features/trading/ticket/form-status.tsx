import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { formatFor } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import type { Answered } from '../../../state/ticket-draft'
import { Icon } from '../../../ui/icon'
import { requestSummary } from '../../../widgets/live-question'
import { OverrideOffer } from '../accounts/override-offer'
import { usePending } from '../sending/pending-requests'
import type { Neighbours, NotReady, Ready, Verdict } from './verdict'

const { risk, ticket } = text

export function Warnings({ ready: { warnings, notes } }: { readonly ready: Ready }): ReactNode {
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

export type UseNeighbour = (field: Neighbours['field'], value: string) => void

function Reason({ verdict, onUse }: { readonly verdict: NotReady; readonly onUse: UseNeighbour }): ReactNode {
  const { state, reason, neighbours } = verdict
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

/** Tracks the order, because the market may fill, cancel or reject it just after accepting it. */
function Outcome({ answer }: { readonly answer: Answered }): ReactNode {
  const order = useTerminal(({ orders }) => orders.get(answer.order ?? ''))
  if (order?.status !== 'cancelled' && order?.status !== 'rejected') {
    return (
      <p className={answer.failed ? 'bad' : 'good'}>
        {answer.message} {order && order.filled > 0 && <strong>{ticket.filled(order.filled, order.qty)}</strong>}
      </p>
    )
  }
  const { id, code, filled, qty, cancellation, refusal } = order
  if (refusal) return <p className="bad">{text.blotter.about(id, code, text.refusal(refusal, formatFor(code)))}</p>
  return (
    <p className="bad">
      {ticket.wasCancelled(id, filled, qty)} {cancellation && text.cancellation(cancellation, formatFor(code))}
    </p>
  )
}

function Waiting(): ReactNode {
  const pending = usePending(({ pending }) => pending)
  const latest = pending.at(-1)
  return latest && <p className="soft">{ticket.waitingFor(requestSummary(latest.request), pending.length - 1)}</p>
}

interface FormStatusProps {
  /** Null while the form is being sent. */
  readonly verdict: Verdict | null
  readonly answer: Answered | null
  readonly onUse: UseNeighbour
  onOverridden(): void
}

/** The lines under a form's button: the result of the last request, and any problem with the next. */
export function FormStatus({ verdict, answer, onUse, onOverridden }: FormStatusProps): ReactNode {
  const showsReason = !answer || (!answer.failed && verdict?.state === 'refused')
  return (
    <div className="remarks" role="status">
      {answer && <Outcome answer={answer} />}
      {answer?.check !== undefined && (
        <OverrideOffer key={answer.check} check={answer.check} onOverridden={onOverridden} />
      )}
      {verdict?.state === 'ready' ? (
        <Warnings ready={verdict} />
      ) : (
        verdict && showsReason && <Reason verdict={verdict} onUse={onUse} />
      )}
      <Waiting />
    </div>
  )
}
