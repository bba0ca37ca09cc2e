import type { RefusalFacts } from '#shared/market/refusal'
import { EXEC_TYPES, STATUSES } from '../codes'
import { codeIn, type Dialect, type FixOrder, orderIn, sideIn } from '../dialect'
import { FieldError } from '../fields'
import type { Frame } from '../frame'
import { attempt, type Body } from '../messages'

/** What a report does to its order. `state` only repeats the order's status. */
export type Effect = keyof typeof EXEC_TYPES | 'pending' | 'state'

/** ExecType values that the simulator never sends. 1 and 2 are FIX 4.2's fills, and 3 is done for day. */
const OTHER_EFFECTS: Readonly<Record<string, Effect>> = {
  1: 'trade',
  2: 'trade',
  3: 'expired',
  6: 'pending',
  A: 'pending',
  E: 'pending',
}
/** The states in which an order has left the book unfilled. */
export const ENDED: readonly string[] = [STATUSES.cancelled, STATUSES.rejected, STATUSES.expired, '3']

export function effectOf({ execType, status }: Body<'report'>): Effect {
  const effect = (Object.keys(EXEC_TYPES) as (keyof typeof EXEC_TYPES)[]).find((each) => EXEC_TYPES[each] === execType)
  return effect ?? OTHER_EFFECTS[execType] ?? (OTHER_EFFECTS[status] === 'pending' ? 'pending' : 'state')
}

export function rejectDetailsIn(reasonTag: number, frame: Frame): RefusalFacts['gateway'] {
  const reason = frame.get(reasonTag)
  return { reason: reason ? `${reasonTag}=${reason}` : null, words: frame.get(1328) ?? frame.get(58) ?? null }
}

/** Guesses the order type if the dialect cannot read it, because the order's fills must still be shown. */
export function roughOrderIn(written: Body<'new' | 'report'>, frame: Frame, dialect: Dialect): FixOrder | null {
  const read = attempt(() => orderIn(written, frame, dialect))
  if (!(read instanceof FieldError)) return read
  const [price, qty] = [written.price || null, written.qty ?? 0]
  const rough = attempt(
    (): FixOrder => ({
      code: codeIn(written),
      side: sideIn(written),
      type: price ? 'limit' : 'at-auction',
      price,
      qty,
      auction: null,
    }),
  )
  return rough instanceof FieldError ? null : rough
}
