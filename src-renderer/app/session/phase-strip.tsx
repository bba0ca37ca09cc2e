import type { CSSProperties, ReactNode } from 'react'
import { formatMinute, type Time } from '#shared/market/time'
import type { Hours, Span } from '#shared/rules/hours'
import { text } from '#shared/text/catalogue'
import { toneOf } from '../../widgets/tone'

/** Only this many phases show their names. The others are drawn as thin bars. */
const NAMED_PHASES: number = 5

function startOf(span: Span, next: Span | undefined): string {
  if (span.random) return text.session.by(formatMinute(span.start))
  return next?.random ? `${formatMinute(span.start)}–${formatMinute(next.start)}` : formatMinute(span.start)
}

export function PhaseStrip({ hours, now }: { readonly hours: Hours; readonly now: Time }): ReactNode {
  const { spans, current } = hours
  // Keep all of an auction's phases named until the auction ends.
  let first = Math.max(1, current)
  while (first > 1 && spans[first]?.phase !== 'continuous' && spans[first - 1]?.phase !== 'continuous') first--
  const firstNamed = Math.max(1, Math.min(first, spans.length - NAMED_PHASES))
  return (
    <ol className="phase-strip" aria-label={text.session.phases}>
      {spans.map((span, index) => {
        if (index === 0) return null
        const next = spans[index + 1]
        const isCurrent = index === current
        const named = index >= firstNamed && index < firstNamed + NAMED_PHASES
        const progress = isCurrent && next ? (now - span.start) / (next.start - span.start) : 0
        const classes = [isCurrent && toneOf(span.phase, hours), next?.random && 'random', !named && 'sliver']
        const [start, name] = [startOf(span, next), text.names.phase[span.phase]]
        return (
          <li
            key={`${span.phase} ${span.start}`}
            className={classes.filter(Boolean).join(' ')}
            style={{ '--progress': `${100 * progress}%` } as CSSProperties}
            aria-current={isCurrent ? 'step' : undefined}
            title={named ? undefined : `${start} ${name}`}
          >
            <span>{start}</span> <span>{name}</span>
          </li>
        )
      })}
    </ol>
  )
}
