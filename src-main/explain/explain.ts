import type { Caveat, Explanation } from '#shared/market/explanation'
import type { Time } from '#shared/market/time'
import { randomSteps } from '#shared/rules/day-rules'
import type { Terms } from '#shared/rules/terms'
import { timetableKey } from '#shared/rules/timetable'
import type { Reconciliation } from '../replay/reconciliation'
import type { Recording } from '../session/recording'
import { caseFileOf } from './case-file'
import { remediesFor } from './remedies'
import { Trace } from './trace'

/** `divergent` is a day that this release's engine would not play as it was recorded. */
export type Provenance = 'recorded' | 'divergent' | 'what-if'

/** Whether anything befell the order within the window of a random instant that has passed, and was not pinned. */
function restsOnLuck({ rules, end }: Recording, terms: Terms | undefined, times: readonly Time[]): boolean {
  const plan = terms && rules.plans[timetableKey(terms)]
  return (plan ? randomSteps({ ...rules, plans: { plan } }) : []).some(
    ({ at, window: { name, from, to } }) =>
      at <= end && rules.day.pins[name] === undefined && times.some((time) => time >= from && time <= to),
  )
}

/** `reconciliation` is given for a replayed log, or a branch of one. */
export function explainOrder(
  recording: Recording,
  id: string,
  provenance: Provenance = 'recorded',
  reconciliation?: Reconciliation,
): Explanation {
  const trace = new Trace(caseFileOf(recording, id))
  const { order: entry, serial } = trace.file
  const { status, filled, qty, enteredAt, cancellation } = trace.order
  const { terms } = trace
  const misses = trace.misses()
  const lucky = restsOnLuck(
    recording,
    terms,
    [...trace.story, ...misses].map(({ at }) => at),
  )
  const caveats: Caveat[] = [
    ...(provenance === 'what-if' ? [provenance] : []),
    ...(lucky ? (['drawn-instant'] as const) : []),
  ]
  return {
    date: recording.rules.day.date,
    until: recording.end,
    entry,
    enteredAt,
    serial,
    terms,
    outcome: { status, filled, qty, expired: cancellation?.cause === 'end-of-day' },
    caveats,
    ...(reconciliation && { log: reconciliation.logCheckOf(id, entry.code) }),
    story: trace.story,
    misses: misses.map((miss) => ({
      ...miss,
      remedies: provenance !== 'divergent' && terms ? remediesFor(miss, trace, terms) : null,
    })),
  }
}
