import type { IsoDate } from '#shared/market/date'
import type { Day } from '#shared/market/day'
import type { Phase } from '#shared/market/phase'
import { after, clock, MINUTE, SECOND, type Time } from '#shared/market/time'
import { timetableOn } from '#shared/rules/calendar'
import { type Hours, publicHours, type Span } from '#shared/rules/hours'
import { auctionIn } from '#shared/rules/permissions'
import type { ReferenceData } from '#shared/rules/reference-data'
import { planDay } from '#shared/rules/timetable'
import type { Session } from '../codes'

export interface SessionStatus {
  readonly session: Session
  readonly start: Time
  readonly end: Time | null
}

const AFTERNOON: Time = clock(13, 0)

/** A captured session that ran to 16:01 gave its end as its last second, 16:00:59. */
export function nextStart(end: Time): Time {
  return (end + SECOND) % MINUTE === 0 ? after(end, SECOND) : end
}

/** An auction is collecting orders. */
export function isCollecting(session: Session | undefined): boolean {
  return auctionIn(session as Phase) !== null
}

/** A closing auction at noon shows that it is a half day, even if the calendar does not list one. */
export function dayFrom(date: IsoDate, received: readonly SessionStatus[]): Day {
  const closesEarly = received.some(({ session, start }) => session.startsWith('cas-') && start < AFTERNOON)
  return { date, timetable: closesEarly ? 'half' : timetableOn(date), overrides: {}, seed: 0, pins: {} }
}

/** What the market's session means for one security. Null until its own day has begun. */
export function phaseIn({ session, start }: SessionStatus, terms: ReferenceData, day: Day): Phase | null {
  if (session === 'not-yet-open' || (session.startsWith('pos-') && !terms.inPos)) return null
  if (session === 'day-close' || session === 'cas-matching' || (session.startsWith('cas-') && !terms.inCas))
    return 'closed'
  if (session === 'close') return day.timetable === 'full' && start < AFTERNOON ? 'lunch' : 'closed'
  if (session === 'intervention') return 'suspended'
  return session === 'pos-no-cancel' && terms.rules.preOpening === 'fixed' ? 'pos-pre-matching' : session
}

function begun(phase: Phase, start: Time): Span {
  return { phase, start, earliest: start, random: false }
}

/** A span's position in the timetable: at the nearest span of the same phase, or else by its start time. */
function placeIn(planned: readonly Span[], { phase, start }: Span): number {
  const distance = (span: Span): number => Math.abs(span.start - start)
  const [nearest] = planned
    .filter((span, index) => index > 0 && span.phase === phase)
    .sort((a, b) => distance(a) - distance(b))
  return nearest ? planned.indexOf(nearest) : planned.findLastIndex((span) => span.start <= start)
}

function startingAt(spans: readonly Span[], start: Time): Span[] {
  const [first, ...rest] = spans.slice(
    Math.max(
      0,
      spans.findLastIndex((span) => span.start <= start),
    ),
  )
  return first ? [first.random ? first : begun(first.phase, start), ...rest] : []
}

/** The sessions received, with the rulebook's timetable before the first and after the last. */
export function hoursFrom(received: readonly SessionStatus[], terms: ReferenceData, day: Day): Hours {
  const hours = publicHours(planDay(terms, day, []), 0, 'securities')
  const planned = hours.spans
  const spans = received
    .flatMap((each) => {
      const phase = phaseIn(each, terms, day)
      return phase === null || phase === 'suspended' ? [] : begun(phase, each.start)
    })
    .filter(({ phase }, index, all) => phase !== all[index - 1]?.phase)
  const [first, last, end] = [spans[0], spans.at(-1), received.at(-1)?.end ?? null]
  const missed = first ? planned.slice(1, placeIn(planned, first)).filter(({ start }) => start < first.start) : []
  const past = [...planned.slice(0, 1), ...missed, ...spans]
  const ahead = last?.phase === 'closed' ? [] : planned.slice(last ? placeIn(planned, last) + 1 : 1)
  // Before a security's day begins, the market's session can delay its opening but cannot make it earlier.
  const told = end !== null && received.at(-1)?.session !== 'intervention' && (last || end > (ahead[0]?.start ?? 0))
  return { ...hours, spans: [...past, ...(told ? startingAt(ahead, end) : ahead)], current: past.length - 1 }
}
