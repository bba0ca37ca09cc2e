import type { NewOrder } from '#shared/market/commands'
import type { Phase } from '#shared/market/phase'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import { nextAllowed, nextSpanOf, scheduledPhase } from '#shared/rules/hours'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { permissionsIn } from '#shared/rules/permissions'

export interface HeldOrder {
  readonly order: NewOrder
  readonly heldAt: Time
  /**
   * The phase that it waits for, and the span of the day in which it was held. If null, it is sent as soon as it is
   * allowed.
   */
  readonly until: { readonly phase: Phase; readonly after: number } | null
  /** It will not be sent. */
  readonly withdrawn: boolean
  /** The limit that stopped it when it was due. */
  readonly refusal?: Refusal
}

export interface MarketHours {
  readonly now: Time
  listing(code: string): Pick<InstrumentState, 'terms' | 'hours'>
}

/** Calculated from the timetable each time, because the weather can move or cancel the phase. */
export function dueAt({ order: { code, type }, until, withdrawn }: HeldOrder, market: MarketHours): Time | null {
  if (withdrawn) return null
  const { hours } = market.listing(code)
  if (until) {
    const begun = hours.current > until.after && scheduledPhase(hours) === until.phase
    return begun ? market.now : (nextSpanOf(hours, until.phase)?.start ?? null)
  }
  if (permissionsIn(scheduledPhase(hours), hours).types.includes(type)) return market.now
  return nextAllowed(hours, ({ types }) => types.includes(type))
}
