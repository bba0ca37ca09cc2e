import { type ReactNode, useState } from 'react'
import { REASON, type SupervisorRequest } from '#shared/protocol/desk-requests'
import { text } from '#shared/text/catalogue'
import { failureOf, request } from '../../../state/connection'
import { useCan, useIsInstructor } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { Failure } from '../../../ui/labelled'

const { dialog: words } = text.endOfDay

/** Whether the day is closed, and a supervisor's way to close or reopen it. */
export function DayStatus({ workingCount }: { readonly workingCount: number }): ReactNode {
  const isClosed = useTerminal(({ desk }) => desk.dayClosed)
  const canDeal = useCan('orders')
  const isSupervisor = useIsInstructor()
  const [reason, setReason] = useState('')
  const [failure, setFailure] = useState<string | null>(null)

  async function send(message: SupervisorRequest): Promise<void> {
    const refusal = failureOf(await request(message))
    setFailure(refusal)
    if (refusal === null) setReason('')
  }

  function reopen(): void {
    if (REASON.test(reason.trim())) void send({ do: 'reopen-day', reason: reason.trim() })
    else setFailure(words.needsReason)
  }

  if (!canDeal && !isClosed) return null
  const whileOpen = !isSupervisor ? words.supervisorCloses : workingCount > 0 ? words.cannotClose : words.isOpen
  return (
    <section>
      <h3>{words.day}</h3>
      <div className="line">
        <span role="status">{isClosed ? words.isClosed : whileOpen}</span>
        {isSupervisor && !isClosed && (
          <button type="button" disabled={workingCount > 0} onClick={() => send({ do: 'close-day' })}>
            {words.closeDay}
          </button>
        )}
      </div>
      {isSupervisor && isClosed && canDeal && (
        <div className="line">
          <input
            aria-label={words.reason}
            placeholder={words.reason}
            value={reason}
            onChange={({ target }) => setReason(target.value)}
            onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && reopen()}
          />
          <button type="button" onClick={reopen}>
            {words.reopenDay}
          </button>
        </div>
      )}
      <Failure>{failure}</Failure>
    </section>
  )
}
