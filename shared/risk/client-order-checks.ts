import type { ClientOrder, ClientOrderChange } from '../market/client-order'
import { atOrBetter, bookSide, type Instruction, totalQty } from '../market/order'
import type { Refusal } from '../market/refusal'
import type { Time } from '../market/time'
import { checkAgainstReferenceData } from '../rules/checks'
import type { InstrumentState } from '../rules/instrument-state'
import type { ReferenceData } from '../rules/reference-data'
import { planEndsAt } from '../rules/session-windows'

/** How far a client order has got. */
export interface ClientOrderProgress {
  readonly filled: number
  /** What its exchange orders have left, counting any that wait for an answer. */
  readonly working: number
  /** The part of `working` that the phase does not allow to be cancelled. */
  readonly locked: number
}

function checkLots({ qty, shares = [] }: ClientOrder, { lot }: ReferenceData): Refusal | null {
  const odd = [qty, ...shares.map((share) => share.qty)].find((each) => each <= 0 || each % lot !== 0)
  if (odd !== undefined) return { cause: 'not-whole-lots', qty: odd, lot }
  const shared = totalQty(shares)
  return shares.length > 0 && shared !== qty ? { cause: 'shares-differ', qty, shared } : null
}

/** The checks that depend only on the order and the day's hours. It may be larger than one exchange order can be. */
export function checkClientOrder(order: ClientOrder, { terms, hours }: InstrumentState, now: Time): Refusal | null {
  const { side, price, plan } = order
  if (terms.contract) return { cause: 'client-future' }
  const oneLot: Instruction = { side, price, type: price === null ? 'at-auction' : 'limit', qty: terms.lot }
  const endsAt = planEndsAt(plan, hours)
  const late: Refusal | null = Math.max(now, order.received) >= endsAt ? { cause: 'plan-too-late', endsAt } : null
  return checkLots(order, terms) ?? checkAgainstReferenceData(oneLot, terms) ?? late
}

export function amendedOrder(order: ClientOrder, change: ClientOrderChange): ClientOrder {
  const { qty = order.qty, price = order.price, plan = order.plan, shares = order.shares } = change
  return { ...order, qty, price, plan, shares }
}

/** What has filled, or can no longer be cancelled, cannot be amended away. Nor can it move to other accounts. */
export function checkClientAmendment(
  order: ClientOrder,
  { qty = order.qty, shares }: ClientOrderChange,
  { filled, locked }: ClientOrderProgress,
): Refusal | null {
  const accountsOf = (list: ClientOrder['shares']): string => list?.map(({ account }) => account).join('\n') ?? ''
  if (shares && accountsOf(shares) !== accountsOf(order.shares)) return { cause: 'block-accounts-fixed' }
  return qty < filled + locked ? { cause: 'below-committed', qty, filled, locked } : null
}

export function isWithinClientLimit({ side, price: limit }: ClientOrder, price: Instruction['price']): boolean {
  return limit === null || (price !== null && atOrBetter(bookSide(side), limit, price))
}

/** The one check that keeps children within their parent. `addedQty` is what this child adds to the working quantity. */
export function checkChild(
  parent: ClientOrder,
  { filled, working }: ClientOrderProgress,
  price: Instruction['price'],
  addedQty: number,
): Refusal | null {
  const { reference, price: limit } = parent
  if (limit !== null && !isWithinClientLimit(parent, price)) return { cause: 'beyond-client-limit', reference, limit }
  const left = Math.max(0, parent.qty - filled - working)
  return addedQty > left ? { cause: 'exceeds-client-order', reference, qty: addedQty, left } : null
}
