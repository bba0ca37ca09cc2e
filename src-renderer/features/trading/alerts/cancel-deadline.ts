import { NEVER, SECOND, type Time } from '#shared/market/time'
import type { Hours } from '#shared/rules/hours'
import { permissionsIn, permissionsOf } from '#shared/rules/permissions'
import { quotedIn } from '../../../state/selectors'
import type { TerminalState } from '../../../state/terminal'

export interface CancelDeadline {
  readonly at: Time
  /** True if the deadline is random, so `at` is only the earliest possible time. */
  readonly random: boolean
  readonly orders: number
}

/** The next time at which an open order can no longer be cancelled, if that is within `seconds`. */
export function cancelDeadline(state: TerminalState, seconds: number): CancelDeadline | null {
  // This runs after every update, so the orders are read only when some phase is about to end.
  const isNear = ({ spans, current }: Hours): boolean =>
    (spans[current + 1]?.earliest ?? NEVER) - state.clock.now <= seconds * SECOND
  if (!Object.values(state.hours).some(isNear)) return null
  const spans = [...state.orders.values()].flatMap(({ status, code }) => {
    if (status !== 'open') return []
    const quoted = quotedIn(state, code)
    const next = quoted.hours.spans[quoted.hours.current + 1]
    const locks = next && permissionsOf(quoted).cancel && !permissionsIn(next.phase, quoted.hours).cancel
    return locks && seconds > 0 && next.earliest - state.clock.now <= seconds * SECOND ? next : []
  })
  const [soonest] = spans.sort((a, b) => a.earliest - b.earliest)
  if (!soonest) return null
  return {
    at: soonest.earliest,
    random: soonest.random,
    orders: spans.filter(({ earliest }) => earliest === soonest.earliest).length,
  }
}
