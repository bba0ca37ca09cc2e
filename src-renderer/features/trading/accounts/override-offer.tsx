import { type ReactNode, useEffect } from 'react'
import { text } from '#shared/text/catalogue'
import { formatFor } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { askOverride } from './override'
import { useCanSupervise, useDeskInquiry } from './use-desk-inquiry'

const { supervision: words } = text

interface OverrideOfferProps {
  readonly check: number
  onOverridden(): void
}

/** Goes under a form's refusal. It tells the form when the order has gone, whoever overrode the refusal, and where. */
export function OverrideOffer({ check, onOverridden }: OverrideOfferProps): ReactNode {
  const revision = useTerminal(({ desk }) => desk.checksRevision)
  const { answer } = useDeskInquiry({ do: 'check-outcome', check }, revision)
  const outcome = answer?.outcome === 'done' ? answer.check : null
  const isSupervisor = useCanSupervise()
  useEffect(() => {
    if (outcome === 'sent') onOverridden()
  }, [outcome])
  if (outcome === null || outcome === 'sent' || outcome === 'ended') return null
  const refusalText = text.refusal(outcome.refusal, formatFor(outcome.code))
  return (
    <>
      {outcome.check !== check && <p className="bad">{`${words.refusedAgain} ${refusalText}`}</p>}
      {isSupervisor ? (
        <p className="neighbours">
          <button type="button" onClick={() => askOverride(outcome.check, refusalText)}>
            {words.override}
          </button>
        </p>
      ) : (
        <p className="soft">{words.askSupervisor}</p>
      )}
    </>
  )
}
