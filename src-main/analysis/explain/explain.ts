import type { Time } from '#shared/market/time'
import type { Caveat, Explanation } from '#shared/protocol/explanation'
import { randomSteps } from '#shared/rules/day-rules'
import type { ReferenceData } from '#shared/rules/reference-data'
import { timetableKey } from '#shared/rules/timetable'
import { drawnPins } from '../../history/derivation'
import type { Recording } from '../../history/recording'
import { originOf } from '../reconciliation/origin'
import type { Reconciliation } from '../reconciliation/reconciliation'
import { orderScopeOf } from '../what-if/order-scope'
import { remediesFor } from './remedies'
import { Trace } from './trace'

/** `divergent` means that this release's engine gives different results from those recorded. */
export type Provenance = 'recorded' | 'divergent' | 'what-if'

/**
 * The random match times that the simulator chose itself, that have passed, and whose windows contain an event of the
 * order.
 */
function drawnInstants(
  { rules, end, derived }: Recording,
  terms: ReferenceData | undefined,
  times: readonly Time[],
): Time[] {
  const drawn = drawnPins(rules, derived)
  const plan = terms && rules.plans[timetableKey(terms)]
  return (plan ? randomSteps({ ...rules, plans: { plan } }) : [])
    .filter(
      ({ at, window: { name, from, to } }) =>
        at <= end && drawn.includes(name) && times.some((time) => time >= from && time <= to),
    )
    .map(({ at }) => at)
}

export function explainOrder(
  recording: Recording,
  id: string,
  provenance: Provenance = 'recorded',
  reconciliation: Reconciliation | undefined = originOf(recording).reconciliation,
): Explanation {
  const trace = new Trace(orderScopeOf(recording, id))
  const { order: entry, serial } = trace.file
  const { status, filled, qty, enteredAt, cancellation } = trace.order
  const { terms } = trace
  const misses = trace.misses()
  const { departures, ordersOf } = recording.derived ?? {}
  const drawn = drawnInstants(
    recording,
    terms,
    [...trace.story, ...misses].map(({ at }) => at),
  )
  const caveats: Caveat[] = [
    ...(provenance === 'what-if' || departures ? (['what-if'] as const) : []),
    ...(drawn.length > 0 ? (['drawn-instant'] as const) : []),
  ]
  return {
    date: ordersOf ?? recording.rules.day.date,
    ...(ordersOf && { rulesOf: recording.rules.day.date }),
    until: recording.end,
    entry,
    enteredAt,
    serial,
    terms,
    outcome: { status, filled, qty, expired: cancellation?.cause === 'end-of-day' },
    caveats,
    ...(drawn.length > 0 && { drawn }),
    ...(reconciliation && { log: reconciliation.logCheckOf(id, entry.code) }),
    story: trace.story,
    misses: misses.map((miss) => ({
      ...miss,
      remedies: provenance !== 'divergent' && terms ? remediesFor(miss, trace, terms) : null,
    })),
  }
}
