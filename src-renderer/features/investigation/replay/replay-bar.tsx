import { CheckField } from '../../../ui/labelled'
import { ReviewButton } from './review-button'
import './replay.css'
import type { KeyboardEvent, ReactNode } from 'react'
import { formatTime } from '#shared/market/time'
import type { BranchView, ReplayView } from '#shared/protocol/replay'
import { text } from '#shared/text/catalogue'
import { openDialog } from '../../../state/dialogs'
import { goTo, requestOrShowError, step, takeOver, useStepping } from '../../../state/replay-actions'
import { useTerminal } from '../../../state/terminal'
import { Choices } from '../../../ui/choices'
import { Icon } from '../../../ui/icon'
import { momentText, unbranchedName } from '../../../widgets/moment-text'
import { Timeline } from './timeline'

const { replay: words } = text

function Steps(): ReactNode {
  const { onlySelected } = useStepping()
  const code = useTerminal(({ selected, terms }) => (terms.size > 1 ? selected : null))
  return (
    <>
      {([-1, 1] as const).map((direction) => {
        const name = direction < 0 ? words.previous : words.next
        return (
          <button key={name} type="button" aria-label={name} title={name} onClick={() => step(direction)}>
            <Icon name={direction < 0 ? 'back' : 'on'} />
          </button>
        )
      })}
      {code && (
        <CheckField
          label={words.onlyThis(code)}
          value={onlySelected}
          onChange={(only) => useStepping.setState({ onlySelected: only })}
        />
      )}
    </>
  )
}

function Moment({ entries }: { readonly entries: number }): ReactNode {
  const moment = useTerminal((state) => state.moment)
  const position = useTerminal(({ clock }) => clock.position)
  const label = moment ? `${formatTime(moment.at)} ${momentText(moment)}` : words.nothingYet
  return (
    <>
      <span className="soft position">{words.position(position, entries)}</span>
      <span className={`moment ${moment?.event?.event === 'refused' ? 'bad' : ''}`} title={label}>
        {label}
      </span>
    </>
  )
}

function BranchChoice({ branch }: { readonly branch: BranchView }): ReactNode {
  const before = useTerminal(({ replay }) => unbranchedName(replay))
  const choices = [
    { value: 'recorded', label: before },
    { value: 'branch', label: words.branch },
  ]
  const show = (value: string): unknown => requestOrShowError({ do: 'show-branch', shown: value === 'branch' })
  return (
    <Choices
      label={words.showing}
      className="branches"
      choices={choices}
      chosen={branch.shown ? 'branch' : 'recorded'}
      onChoose={show}
    />
  )
}

function onGoToKey({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
  if (key !== 'Enter') return
  void goTo(currentTarget.value)
  currentTarget.select()
}

/** The replay controls. The timeline covers the whole day, and the panels below show the selected moment. */
export function ReplayBar({
  replay: { name, timeline, notes, branch, log },
}: {
  readonly replay: ReplayView
}): ReactNode {
  const canBranch = useTerminal(({ seat, source }) => seat.role === 'instructor' && !source.lacks['what-if'])
  const badge = log ? text.explanation.record.badge : words.badge
  return (
    <section className={`replay-bar ${branch?.shown ? 'on-branch' : ''}`} aria-label={words.title}>
      <Timeline day={timeline} />
      <div className="replay-tools">
        <strong title={name ?? words.ownDay}>{branch?.shown ? words.branch : badge}</strong>
        <Steps />
        <Moment entries={timeline.entries} />
        <input aria-label={words.goTo} placeholder={words.goToShort} onKeyDown={onGoToKey} />
        {branch && <BranchChoice branch={branch} />}
        {canBranch && (
          <>
            <button type="button" onClick={() => openDialog({ name: 'what-if' })}>
              {words.whatIf}
            </button>
            <button type="button" onClick={takeOver}>
              {words.takeOver}
            </button>
          </>
        )}
        <button type="button" onClick={() => requestOrShowError({ do: 'leave-replay' })}>
          {words.leave}
        </button>
      </div>
      {notes.map((note) => (
        <p key={JSON.stringify(note)} className={note.cause === 'record-differs' ? 'bad' : 'warning'} role="alert">
          <Icon name="warning" /> {text.note(name, note)}{' '}
          {note.cause === 'record-differs' && canBranch && <ReviewButton />}
        </p>
      ))}
    </section>
  )
}
