import type { NewOrder } from '#shared/market/commands'
import type { Phase } from '#shared/market/phase'
import type { Time } from '#shared/market/time'
import { nextAllowed, nextSpanOf, scheduledPhase } from '#shared/rules/hours'
import { permissionsIn } from '#shared/rules/permissions'
import type { MarketState } from '../engine/market-state'

export interface HeldOrder {
  readonly order: NewOrder
  readonly heldAt: Time
  /** The phase that it waits for, and the span of the day in which it was held. Without it, it goes as soon as it can. */
  readonly until: { readonly phase: Phase; readonly after: number } | null
  readonly withdrawn: boolean
}

/** Read from the timetable each time, since the weather can move it or take it away. */
export function dueAt({ order: { code, type }, until, withdrawn }: HeldOrder, market: MarketState): Time | null {
  if (withdrawn) return null
  const { hours } = market.listing(code)
  if (until) {
    const begun = hours.current > until.after && scheduledPhase(hours) === until.phase
    return begun ? market.now : (nextSpanOf(hours, until.phase)?.start ?? null)
  }
  if (permissionsIn(scheduledPhase(hours), hours).types.includes(type)) return market.now
  return nextAllowed(hours, ({ types }) => types.includes(type))
}
