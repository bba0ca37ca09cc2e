import type { MarketEvent } from '#shared/market/events'
import { after, asTime, earliest, latest, MINUTE, SECOND, type Time } from '#shared/market/time'
import type { DeskMoment, Mark, Moment, Timeline } from '#shared/protocol/replay'
import type { DeskRecord } from './desk-record'
import type { JournalRecord, Recording } from './recording'

const MAX_REFUSAL_MARKS: number = 400

function marksIn({ entries }: Recording): Mark[] {
  const marks: Mark[] = []
  for (const [index, { at, events }] of entries.entries()) {
    for (const event of events) {
      const until = event.event === 'cooling-off' ? event.coolingOff?.end : event.event === 'refused' ? at : undefined
      const kind = event.event === 'refused' ? 'refusal' : 'cooling-off'
      if (until !== undefined) marks.push({ kind, at, until, position: index + 1, code: event.code, count: 1 })
    }
  }
  return marks
}

/** Merges nearby marks, with an increasing distance, until there are few enough to draw. */
function thinned(refusals: readonly Mark[], reach: number = SECOND): Mark[] {
  const marks: Mark[] = []
  for (const mark of refusals) {
    const last = marks.at(-1)
    if (last && mark.at - last.at < reach) {
      const code = last.code === mark.code ? last.code : null
      marks[marks.length - 1] = { ...last, code, until: mark.at, count: last.count + 1 }
    } else marks.push(mark)
  }
  return marks.length > MAX_REFUSAL_MARKS ? thinned(refusals, reach * 4) : marks
}

/** A minute before the first phase or order. Orders carried from earlier days are ignored. */
function startOf({ entries, end }: Recording): Time {
  const first = entries.find(({ command }) => command?.do !== 'carry' && command?.do !== 'weather')
  return latest(asTime(0), after(earliest(first?.at ?? end, end), -MINUTE))
}

export function timelineOf(recording: Recording): Timeline {
  const hours = { ...recording.hours }
  for (const entry of recording.entries) if (entry.hours) Object.assign(hours, entry.hours)
  const marks = marksIn(recording)
  const ofKind = (wanted: Mark['kind']): Mark[] => marks.filter(({ kind }) => kind === wanted)
  return {
    from: startOf(recording),
    to: recording.end,
    entries: recording.entries.length,
    hours,
    marks: [...ofKind('cooling-off'), ...thinned(ofKind('refusal'))],
  }
}

/** Most important first. */
const HEADLINES: readonly MarketEvent['event'][] = [
  'refused',
  'match',
  'cooling-off',
  'phase',
  'close',
  'snapshot',
  'weather',
  'news',
]

export function momentOf({ at, command, held, events, desk }: JournalRecord): Moment {
  const event = HEADLINES.map((kind) => events.find((each) => each.event === kind)).find(Boolean) ?? null
  const trades = events.filter((each) => each.event === 'trade').length
  return {
    at,
    command: command ?? null,
    code: (command && events[0]?.code) ?? null,
    held: held?.order ?? null,
    event,
    trades,
    ...(desk?.[0] && { desk: deskMomentOf(desk[0]) }),
  }
}

function deskMomentOf(record: DeskRecord): DeskMoment {
  if (record.kind === 'expiry' || record.kind === 'supervision') return record.kind
  if ('refusal' in record && record.refusal) return 'refusal'
  return record.kind === 'request' && record.request.do.endsWith('client-order') ? 'client-order' : 'other'
}
