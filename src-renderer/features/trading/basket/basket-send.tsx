import { type ReactNode, useState } from 'react'
import { PHASES } from '#shared/market/phase'
import { formatMinute } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { barToDealing, type Quoted } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { Confirmation } from '../../../ui/confirmation'
import { useBasket } from './basket-store'
import { BasketSummary } from './basket-summary'
import { phasesAhead, type Reviewed } from './review'
import { sendBasket } from './send-basket'
import { groupedWarnings } from './warnings'

const { basket: words, risk } = text

interface BasketSendProps {
  readonly reviewed: readonly Reviewed[]
  readonly instruments: readonly Quoted[]
}

/** When the basket goes, and the button that sends it after a question. */
export function BasketSend({ reviewed, instruments }: BasketSendProps): ReactNode {
  const { when, busy } = useBasket()
  const bar = useTerminal(barToDealing)
  const [asked, setAsked] = useState<string | null>(null)
  const ahead = phasesAhead(instruments.filter(({ terms }) => !terms.onFeed))
  const until = ahead.find(({ phase }) => phase === when)
  const ready = reviewed.flatMap(({ row, verdict }) => (verdict.state === 'ready' ? { row, verdict } : []))
  const canSend = ready.length === reviewed.length && !busy && bar === null
  // If the orders or the phase change while the dealer is being asked, the question is withdrawn.
  const question = canSend
    ? JSON.stringify(ready.map(({ verdict }) => [verdict.request, verdict.warnings.length]))
    : null
  if (asked !== null && asked !== question) setAsked(null)

  function send(): void {
    setAsked(null)
    void sendBasket(ready)
  }

  return (
    <>
      <select
        aria-label={words.when}
        value={when ?? ''}
        disabled={busy !== null}
        onChange={({ target }) => useBasket.setState({ when: PHASES.find((phase) => phase === target.value) ?? null })}
      >
        <option value="">{words.now}</option>
        {/* A choice that has gone by stays, and fails its checks, rather than turn into "now". */}
        {when && !until && <option value={when}>{text.names.phase[when]}</option>}
        {ahead.map(({ phase, start }) => (
          <option key={phase} value={phase}>
            {words.atStartOf(phase, formatMinute(start))}
          </option>
        ))}
      </select>
      <button type="button" className="primary" disabled={!canSend} onClick={() => setAsked(question)}>
        {busy === 'sending' ? risk.sending : (when ? words.hold : words.send)(reviewed.length)}
      </button>
      {bar !== null && <span className="bad">{bar}</span>}
      {asked !== null && (
        <Confirmation
          title={until ? words.confirmHold(until.phase, formatMinute(until.start)) : words.confirm}
          action={{ label: when ? risk.hold : risk.send, run: send }}
          onClose={() => setAsked(null)}
        >
          <BasketSummary
            reviewed={reviewed}
            warnings={groupedWarnings(
              ready.map(({ row, verdict }) => ({ line: row.line, warnings: verdict.warnings })),
            )}
          />
        </Confirmation>
      )}
    </>
  )
}
