import './accounts.css'
import { type ReactNode, useState } from 'react'
import { formatSecond } from '#shared/market/time'
import { REASON } from '#shared/protocol/desk-requests'
import { text } from '#shared/text/catalogue'
import { closeDialog, openDialog } from '../../../state/dialogs'
import { useTerminal } from '../../../state/terminal'
import { TextField } from '../../../ui/labelled'
import { RequestDialog } from '../../../widgets/request-dialog'
import { useCanSupervise, useDealingRevision, useDeskInquiry } from './use-desk-inquiry'

const { supervision: words } = text

/** The figures follow the market while the dialog is open. The stop never waits for them. */
function Effect({ verb }: { readonly verb: 'stop-dealing' | 'resume-dealing' }): ReactNode {
  const { answer } = useDeskInquiry({ do: 'stop-effect' }, useDealingRevision(true))
  if (answer?.outcome !== 'done') return null
  const { cancellable, locked, plans } = answer.effect
  if (verb === 'resume-dealing') return plans > 0 && <p className="warning">{words.plansResume(plans)}</p>
  return (
    <>
      <p>{words.willCancel(cancellable)}</p>
      {locked > 0 && <p className="warning">{words.cannotCancel(locked)}</p>}
      {plans > 0 && <p>{words.plansPause(plans)}</p>}
    </>
  )
}

export function StopDialog({ verb }: { readonly verb: 'stop-dealing' | 'resume-dealing' }): ReactNode {
  const [reason, setReason] = useState('')
  const { title, effect, action } = words[verb]
  return (
    <RequestDialog
      title={title}
      className={verb}
      label={action}
      buildRequest={() => (REASON.test(reason.trim()) ? { do: verb, reason: reason.trim() } : words.needsReason)}
      onClose={closeDialog}
    >
      <p>{effect}</p>
      <Effect verb={verb} />
      <div className="fields">
        <TextField label={words.reason} value={reason} onChange={setReason} />
      </div>
    </RequestDialog>
  )
}

export function StopBanner(): ReactNode {
  const stop = useTerminal(({ desk }) => desk.stop)
  const canResume = useCanSupervise()
  if (!stop) return null
  return (
    <p className="stop-banner" role="alert">
      {words.stopped(stop.by, formatSecond(stop.at), stop.reason)}
      {canResume && (
        <button type="button" onClick={() => openDialog({ name: 'resume-dealing' })}>
          {text.commands['resume-dealing']}
        </button>
      )}
    </p>
  )
}
