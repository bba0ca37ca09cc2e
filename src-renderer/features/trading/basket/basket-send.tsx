import { memo, type ReactNode, useEffect, useState } from 'react'
import { PHASES } from '#shared/market/phase'
import { formatMinute } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { type Quoted, whyCannotTrade } from '../../../state/selectors'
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
  onConfirming(isConfirming: boolean): void
}

function SendControls({ reviewed, instruments, onConfirming }: BasketSendProps): ReactNode {
  const { when, busy } = useBasket()
  const disabledReason = useTerminal(whyCannotTrade)
  const [confirming, setConfirming] = useState<string | null>(null)
  const ahead = phasesAhead(instruments)
  const until = ahead.find(({ phase }) => phase === when)
  const ready = reviewed.flatMap(({ row, verdict }) => (verdict.state === 'ready' ? { row, verdict } : []))
  const canSend = ready.length === reviewed.length && !busy && disabledReason === null
  // The confirmation closes if the orders or the phase change while it is open.
  const question = (): string | null =>
    canSend ? JSON.stringify(ready.map(({ verdict }) => [verdict.request, verdict.warnings.length])) : null
  if (confirming !== null && confirming !== question()) setConfirming(null)
  useEffect(() => {
    onConfirming(confirming !== null)
    return () => onConfirming(false)
  }, [confirming, onConfirming])

  function send(): void {
    setConfirming(null)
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
        {/* A phase that has passed stays selected and fails its checks. It must not change to "now". */}
        {when && !until && <option value={when}>{text.names.phase[when]}</option>}
        {ahead.map(({ phase, start }) => (
          <option key={phase} value={phase}>
            {words.atStartOf(phase, formatMinute(start))}
          </option>
        ))}
      </select>
      <button type="button" className="primary" disabled={!canSend} onClick={() => setConfirming(question())}>
        {busy === 'sending' ? risk.sending : (when ? words.hold : words.send)(reviewed.length)}
      </button>
      {disabledReason !== null && <span className="bad">{disabledReason}</span>}
      {confirming !== null && (
        <Confirmation
          title={until ? words.confirmHold(until.phase, formatMinute(until.start)) : words.confirm}
          action={{ label: when ? risk.hold : risk.send, run: send }}
          onClose={() => setConfirming(null)}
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

/** The choice of when to send the basket, and the button that sends it after a confirmation. */
export const BasketSend = memo(SendControls)
