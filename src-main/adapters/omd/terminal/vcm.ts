import type { CoolingOff } from '#shared/market/cooling-off'
import type { Time } from '#shared/market/time'
import type { Message } from '../messages'

/** Every tier is a multiple of this. */
const TIER_STEP: number = 5

/** The feed gives the band and not its percentage, which is the narrowest tier that holds the band. */
export function coolingOffFrom(
  { start, end, reference, lower, upper }: Message<'vcm-trigger'>,
  timeOf: (nanoseconds: bigint) => Time,
): CoolingOff | null {
  if (reference === null || lower === null || upper === null) return null
  const reach = Math.max(upper - reference, reference - lower)
  const percent = Math.ceil((100 * reach) / (reference * TIER_STEP)) * TIER_STEP
  return { start: timeOf(start), end: timeOf(end), reference, lower, upper, percent }
}
