import './session.css'
import type { ReactNode } from 'react'
import { formatCountdown, formatSecond, type Time } from '#shared/market/time'
import { checkPhase, type PhaseAction } from '#shared/rules/checks'
import type { Hours } from '#shared/rules/hours'
import { permissionsIn } from '#shared/rules/permissions'
import { text } from '#shared/text/catalogue'
import { Icon } from '../parts/icon'
import { SimulationControls } from '../simulation/controls'
import { type Quoted, useMarket, usePriceFormat, useQuoted } from '../store/selectors'
import { useTerminal } from '../store/terminal'
import { PhaseStrip } from './phase-strip'
import { toneOf } from './tone'

const { session } = text

function Countdown({ hours: { spans, current }, now }: { readonly hours: Hours; readonly now: Time }): ReactNode {
  const [span, next] = [spans[current], spans[current + 1]]
  if (!span) return null
  const label = !next
    ? session.lastPhase
    : span.phase === 'closed'
      ? session.startsIn(next.phase)
      : (next.random ? session.endsWithin : session.endsIn)(span.phase)
  return (
    <div className={`reading countdown ${toneOf(span.phase)}`}>
      <span>{label}</span>
      <strong role="timer">{next ? formatCountdown(next.start - now) : text.names.phase[span.phase]}</strong>
    </div>
  )
}

function Allowed({ quoted }: { readonly quoted: Quoted }): ReactNode {
  const price = usePriceFormat()
  const onlyAtAuction = permissionsIn(quoted.phase).types.join() === 'at-auction'
  const labels: readonly [PhaseAction, string][] = [
    ['new', onlyAtAuction ? session.atAuctionOnly : session.enter],
    ['amend', session.amend],
    ['cancel', session.cancel],
  ]
  return (
    <ul className="allowed" aria-label={session.allowedNow}>
      {labels.map(([action, label]) => {
        const refusal = checkPhase(action, quoted)
        return (
          <li
            key={action}
            className={refusal ? 'no' : 'yes'}
            title={refusal ? text.refusal(refusal, price) : undefined}
          >
            <Icon name={refusal ? 'no' : 'yes'} /> {label}
            <span className="unseen"> {refusal ? session.notAllowed : session.allowed}</span>
          </li>
        )
      })}
    </ul>
  )
}

export function SessionStatus(): ReactNode {
  const { date } = useMarket()
  const { now, paused } = useTerminal(({ clock }) => clock)
  const quoted = useQuoted()
  return (
    <section className="session" aria-label={session.title}>
      <div className="reading">
        <span className={paused ? 'warning' : 'soft'}>
          {paused ? text.simulation.paused : session.dateLine(text.date(date))}
        </span>
        <time>{formatSecond(now)}</time>
      </div>
      <Countdown hours={quoted.hours} now={now} />
      <PhaseStrip hours={quoted.hours} now={now} />
      <Allowed quoted={quoted} />
      <SimulationControls />
    </section>
  )
}
