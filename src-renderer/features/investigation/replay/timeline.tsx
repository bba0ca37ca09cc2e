import type { CSSProperties, KeyboardEvent, PointerEvent, ReactNode } from 'react'
import { useMemo } from 'react'
import { asTime, formatMinute, formatSecond, MINUTE, type Time } from '#shared/market/time'
import type { Timeline as Day, Mark } from '#shared/protocol/replay'
import { timetableKey } from '#shared/rules/timetable'
import { text } from '#shared/text/catalogue'
import { seek, step } from '../../../state/replay-actions'
import { useQuoted } from '../../../state/selectors'
import { select, useTerminal } from '../../../state/terminal'
import { toneOf } from '../../../widgets/tone'
import { placeOf, type Segment, segmentsOf, timeAt } from './timeline-scale'

function spanning(left: number, width?: number): CSSProperties {
  return { left: `${100 * left}%`, width: width === undefined ? undefined : `${100 * width}%` }
}

function Marker({ mark, segments }: { readonly mark: Mark; readonly segments: readonly Segment[] }): ReactNode {
  const { kind, at, until, code, count, position } = mark
  const name = [formatSecond(at), code, kind === 'refusal' ? text.replay.refusals(count) : text.coolingOff.name]
    .filter(Boolean)
    .join(' · ')
  const left = placeOf(at, segments)
  function visit(): void {
    if (code) select(code)
    void seek({ position })
  }
  return (
    <button
      type="button"
      className={`mark ${kind}-mark`}
      style={spanning(left, kind === 'refusal' ? undefined : placeOf(until, segments) - left)}
      aria-label={name}
      title={name}
      tabIndex={-1}
      onClick={visit}
    />
  )
}

function Slider({
  day,
  segments,
  children,
}: {
  readonly day: Day
  readonly segments: readonly Segment[]
  readonly children: ReactNode
}): ReactNode {
  const now = useTerminal(({ clock }) => clock.now)

  function drag({ currentTarget, clientX, pointerId, type }: PointerEvent<HTMLElement>): void {
    if (type === 'pointerdown') currentTarget.setPointerCapture(pointerId)
    const { left, width } = currentTarget.getBoundingClientRect()
    const at = currentTarget.hasPointerCapture(pointerId) ? timeAt((clientX - left) / width, segments) : null
    if (at !== null) void seek({ at })
  }

  function press(event: KeyboardEvent): void {
    const times: Record<string, Time> = {
      Home: day.from,
      End: day.to,
      PageUp: asTime(now + MINUTE),
      PageDown: asTime(Math.max(0, now - MINUTE)),
    }
    const [at, direction] = [times[event.key], ({ ArrowLeft: -1, ArrowRight: 1 } as const)[event.key]]
    if (event.altKey || (at ?? direction) === undefined) return
    event.preventDefault()
    if (at !== undefined) void seek({ at })
    if (direction) step(direction)
  }

  return (
    <div
      className="track"
      role="slider"
      tabIndex={0}
      aria-label={text.replay.timeline}
      aria-valuemin={Math.min(now, day.from)}
      aria-valuemax={day.to}
      aria-valuenow={now}
      aria-valuetext={formatSecond(now)}
      onPointerDown={drag}
      onPointerMove={drag}
      onKeyDown={press}
    >
      {children}
      <span className="playhead" style={spanning(placeOf(now, segments))} />
    </div>
  )
}

/** The chosen instrument's phases, under the whole market's refusals and cooling-offs. */
export function Timeline({ day }: { readonly day: Day }): ReactNode {
  const { terms, hours: present } = useQuoted()
  const hours = day.hours[timetableKey(terms)] ?? present
  const drawn = useMemo(() => {
    const segments = segmentsOf(hours, day)
    const phases = segments.map(({ phase, from, left, width }) => {
      const name = `${formatMinute(from)} ${text.names.phase[phase]}`
      return (
        <span key={from} className={`stretch ${toneOf(phase, hours)}`} style={spanning(left, width)} title={name}>
          <span>{formatMinute(from)}</span> <span>{text.names.phase[phase]}</span>
        </span>
      )
    })
    const marks = day.marks.map((mark) => (
      <Marker key={`${mark.kind} ${mark.position}`} mark={mark} segments={segments} />
    ))
    return { stretches: segments, phases, marks }
  }, [hours, day])
  return (
    <div className="timeline">
      {drawn.marks}
      <Slider day={day} segments={drawn.stretches}>
        {drawn.phases}
      </Slider>
    </div>
  )
}
