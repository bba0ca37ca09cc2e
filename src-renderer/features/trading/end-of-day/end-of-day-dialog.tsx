import './end-of-day.css'
import { type ReactNode, useEffect, useMemo, useState } from 'react'
import { text } from '#shared/text/catalogue'
import { failureOf, request } from '../../../state/connection'
import { useInquiry } from '../../../state/use-inquiry'
import { Dialog } from '../../../ui/dialog'
import { Failure } from '../../../ui/labelled'
import { DayFiles } from './day-files'
import { DayStatus } from './day-status'
import { WorkingOrders } from './working-orders'

/** Other dealers' orders are not sent to this terminal, so the list is asked for again. */
const REFRESH_MILLISECONDS: number = 1000

export function EndOfDayDialog({ onClose }: { onClose(): void }): ReactNode {
  const [round, setRound] = useState(0)
  const { answer, waiting } = useInquiry(useMemo(() => () => request({ do: 'working-orders' }), [round]))
  useEffect(() => {
    const timer = waiting ? undefined : setTimeout(() => setRound((last) => last + 1), REFRESH_MILLISECONDS)
    return () => clearTimeout(timer)
  }, [waiting])
  const working = answer?.outcome === 'done' ? answer.working : null

  return (
    <Dialog title={text.endOfDay.dialog.title} className="end-of-day" back={text.simulation.back} onClose={onClose}>
      <Failure>{answer && failureOf(answer)}</Failure>
      {working && (
        <>
          <WorkingOrders working={working} onChange={() => setRound((last) => last + 1)} />
          <DayFiles workingCount={working.length} />
          <DayStatus workingCount={working.length} />
        </>
      )}
    </Dialog>
  )
}
