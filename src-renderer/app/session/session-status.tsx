import { AttachmentControls } from '../../features/connectivity/attachment'
import { useAttached } from '../../state/selectors'
import './session.css'
import type { ReactNode } from 'react'
import { calendarDate } from '#shared/market/date'
import { formatCountdown, formatSecond, type Time } from '#shared/market/time'
import { checkPhase, type PhaseAction } from '#shared/rules/checks'
import { permissionsOf } from '#shared/rules/permissions'
import { text } from '#shared/text/catalogue'
import { SimulationControls } from '../../features/training/simulation/controls'
import { MarketNotes } from '../../features/training/simulation/market-notes'
import {
  type Quoted,
  useMarket,
  usePriceFormat,
  useQuoted,
  whyCannotCancel,
  whyCannotTrade,
} from '../../state/selectors'
import { useTerminal } from '../../state/terminal'
import { Icon } from '../../ui/icon'
import { toneOf } from '../../widgets/tone'
import { PhaseStrip } from './phase-strip'

const { session } = text

/** The countdown's label and value. The value is a word if there is nothing to count down to. */
function headline({ hours: { spans, current }, phase, called, lacks }: Quoted, now: Time): [string, string] {
  const next = spans[current + 1]
  if (lacks?.includes('phase')) return [text.wire.noPhase, text.wire.unavailable]
  if (called) return [session.halted, session.called]
  if (phase === 'suspended') return [session.halted, text.names.phase[phase]]
  if (!next) return [current === 0 ? session.noSession : session.lastPhase, text.names.phase[phase]]
  const label =
    phase === 'closed' ? session.startsIn(next.phase) : (next.random ? session.endsWithin : session.endsIn)(phase)
  return [label, formatCountdown(next.start - now)]
}

function Countdown({ quoted, now }: { readonly quoted: Quoted; readonly now: Time }): ReactNode {
  const [label, reading] = headline(quoted, now)
  return (
    <div className={`reading countdown ${toneOf(quoted.phase, quoted.hours)}`}>
      <span>{label}</span>
      <strong role="timer">{reading}</strong>
    </div>
  )
}

function Allowed({ quoted }: { readonly quoted: Quoted }): ReactNode {
  const price = usePriceFormat()
  // A replay or an observer sees what the market allows. A dealer also sees anything else that blocks their orders.
  const isPast = useTerminal(({ replay, source }) => replay !== null || source.kind === 'capture')
  const isObserver = useTerminal(({ seat }) => seat.role === 'observer')
  const dealing = !isPast && !isObserver
  const heading = isPast ? session.allowedThen : isObserver ? session.allowedToDealers : session.allowedNow
  const [toDeal, toCancel] = [useTerminal(whyCannotTrade), useTerminal(whyCannotCancel)]
  const onlyAtAuction = permissionsOf(quoted).types.join() === 'at-auction'
  const labels: readonly [PhaseAction, string][] = [
    ['new', onlyAtAuction ? session.atAuctionOnly : session.enter],
    ['amend', session.amend],
    ['cancel', session.cancel],
  ]
  return (
    <div className={dealing ? 'allowed' : 'allowed watching'}>
      <span className="soft">{heading}</span>
      <ul aria-label={heading}>
        {labels.map(([action, label]) => {
          const refusal = checkPhase(action, quoted)
          const why = refusal
            ? text.refusal(refusal, price)
            : dealing
              ? action === 'cancel'
                ? toCancel
                : toDeal
              : null
          return (
            <li key={action} className={why ? 'no' : 'yes'} title={why ?? undefined}>
              <Icon name={why ? 'no' : 'yes'} /> {label}
              <span className="visually-hidden"> {why ? session.notAllowed : session.allowed}</span>
            </li>
          )
        })}
      </ul>
    </div>
  )
}

export function SessionStatus(): ReactNode {
  const { date } = useMarket()
  const { now, paused } = useTerminal(({ clock }) => clock)
  const quoted = useQuoted()
  const attached = useAttached()
  return (
    <>
      <section className="session" aria-label={session.title}>
        <div className="reading">
          <span className="soft">{session.dateLine(text.date(calendarDate(date, now)))}</span>
          <time className={paused ? 'paused' : undefined} title={paused ? text.simulation.paused : undefined}>
            {formatSecond(now)}
          </time>
        </div>
        <Countdown quoted={quoted} now={now} />
        <PhaseStrip hours={quoted.hours} now={now} />
        {!quoted.lacks?.includes('phase') && <Allowed quoted={quoted} />}
        {attached ? <AttachmentControls attached={attached} /> : <SimulationControls />}
      </section>
      <MarketNotes />
    </>
  )
}
