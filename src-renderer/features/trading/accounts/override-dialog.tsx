import { type ReactNode, useState } from 'react'
import { REASON } from '#shared/protocol/desk-requests'
import { text } from '#shared/text/catalogue'
import { failureOf, request } from '../../../state/connection'
import { closeDialog, showNotice } from '../../../state/dialogs'
import { formatFor } from '../../../state/selectors'
import { Dialog } from '../../../ui/dialog'
import { Failure, TextField } from '../../../ui/labelled'
import { requestSummary } from '../../../widgets/live-question'
import { useRefusedChecks } from './use-desk-inquiry'

const { supervision: words } = text

interface OverrideProps {
  readonly check: number
  readonly refusalText: string
  onDone?(): void
}

/** One override lifts one check. If another check then refuses the order, the dialog stays open and shows that one. */
export function OverrideDialog({ onDone, ...first }: OverrideProps): ReactNode {
  const [{ check, refusalText }, setRefused] = useState(first)
  const [reason, setReason] = useState('')
  const [failure, setFailure] = useState<string | null>(null)
  const [waiting, setWaiting] = useState(false)
  const refused = useRefusedChecks().find((each) => each.check === check)

  async function run(): Promise<void> {
    if (!REASON.test(reason.trim())) return setFailure(words.needsReason)
    setWaiting(true)
    const answer = await request({ do: 'override', check, reason: reason.trim() })
    setWaiting(false)
    const failed = failureOf(answer, formatFor(refused?.code ?? null))
    if (failed === null) {
      closeDialog()
      showNotice(words.overridden)
      onDone?.()
    } else if (answer.outcome === 'refused' && answer.check !== undefined) {
      setRefused({ check: answer.check, refusalText: failed })
      // The reason is cleared, so that a second Enter cannot override a check that nobody has read.
      setReason('')
      setFailure(null)
    } else setFailure(failed)
  }

  return (
    <Dialog title={words.overrideTitle} action={{ label: words.overrideAction, waiting, run }} onClose={closeDialog}>
      {refused && <p>{[refused.user, requestSummary(refused.request)].filter(Boolean).join(' · ')}</p>}
      {check !== first.check && <p role="alert">{words.refusedAgain}</p>}
      <p className="bad">{refusalText}</p>
      <p className="soft">{words.overrideEffect}</p>
      <div className="fields">
        <TextField label={words.reason} value={reason} onChange={setReason} />
      </div>
      <Failure>{failure}</Failure>
    </Dialog>
  )
}
