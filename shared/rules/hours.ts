import type { Market } from '../market/instrument'
import type { Phase } from '../market/phase'
import { asTime, type Time } from '../market/time'
import { type Permissions, permissionsIn } from './permissions'
import type { Plan, Watch } from './plan'

export interface Span {
  readonly phase: Phase
  /** If `random`, the latest that it can start. */
  readonly start: Time
  /** It starts at a random time that is still in the future. */
  readonly random: boolean
  /** The earliest that it can start. */
  readonly earliest: Time
}

/** The day's phases as the public knows them. */
export interface Hours {
  readonly market: Market
  readonly spans: readonly Span[]
  readonly current: number
  readonly watches: readonly Watch[]
}

/** The only route from the exchange's plan to a terminal. It hides every random time that is still in the future. */
export function publicHours({ steps, watches }: Plan, done: number, market: Market): Hours {
  const spans: Span[] = [{ phase: 'closed', start: asTime(0), earliest: asTime(0), random: false }]
  let current = 0
  for (const [index, { at, phase, window }] of steps.entries()) {
    if (phase === null) continue
    const secret = index >= done ? window : undefined
    spans.push({ phase, start: secret?.to ?? at, earliest: secret?.from ?? at, random: secret !== undefined })
    if (index < done) current = spans.length - 1
  }
  return { market, spans, current, watches }
}

export type PermissionTest = (permissions: Permissions) => boolean

/** The start of the next phase that passes `permits`. */
export function nextAllowed(hours: Hours, permits: PermissionTest): Time | null {
  return (
    hours.spans.find(({ phase }, index) => index > hours.current && permits(permissionsIn(phase, hours)))?.start ?? null
  )
}

/** The end of the last phase that passed `permits`. */
export function lastAllowed(hours: Hours, permits: PermissionTest): Time | null {
  const { spans, current } = hours
  for (let index = current - 1; index >= 0; index--) {
    const span = spans[index]
    if (span && permits(permissionsIn(span.phase, hours))) return spans[index + 1]?.start ?? null
  }
  return null
}

/** The phase on the timetable, ignoring any suspension or call of the instrument. */
export function scheduledPhase({ spans, current }: Hours): Phase {
  return spans[current]?.phase ?? 'closed'
}

/** The next time that `phase` starts. */
export function nextSpanOf({ spans, current }: Hours, phase: Phase): Span | undefined {
  return spans.find((span, index) => index > current && span.phase === phase)
}
