import { allocateQty } from '#shared/market/allocation'
import { averageOf } from '#shared/market/execution-quality'
import { type Money, Turnover } from '#shared/market/money'
import { totalQty } from '#shared/market/order'
import type { Phase } from '#shared/market/phase'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import type { Fill } from '#shared/protocol/views'
import { type ClientOrderProgress, isWithinClientLimit } from '#shared/risk/client-order-checks'
import { workingQty } from '#shared/risk/exposure'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { permissionsOf } from '#shared/rules/permissions'
import { windowsFor } from '#shared/rules/session-windows'
import type { ParentOrder } from './client-order-book'
import { type Desk, isOverridable } from './desk'
import type { OrderState } from './execution-report'

/** An order cannot be cancelled in these, but it will be before it can next trade. */
const PAUSES: readonly Phase[] = ['lunch', 'cas-reference', 'closed', 'suspended']

/** A child that was written down but not sent before a crash is left out. */
export function childrenOf({ broker, children }: ParentOrder, desk: Desk): OrderState[] {
  const orders = desk.blotters.get(broker)?.orders
  return children.flatMap((id) => orders?.get(id) ?? [])
}

export function fillsOf({ broker, children, order }: ParentOrder, desk: Desk): Fill[] {
  if (children.length === 0) return []
  const ids = new Set(children)
  return (desk.blotters.get(broker)?.validFillsIn(order.code) ?? []).filter((fill) => ids.has(fill.order))
}

export function considerationOf(fills: readonly Fill[]): Money {
  const sum = new Turnover()
  for (const { price, qty } of fills) sum.add(price, qty)
  return sum.money()
}

export function progressOf(children: readonly OrderState[], market?: InstrumentState): ClientOrderProgress {
  let [filled, working] = [0, 0]
  for (const child of children) {
    filled += child.filled
    working += workingQty(child)
  }
  const isLocked = market && !permissionsOf(market).cancel && !PAUSES.includes(market.phase)
  return { filled, working, locked: isLocked ? working : 0 }
}

/** What has yet to be sent, and still can be. */
export function unsentQty(
  { order, rejection, cancellation }: ParentOrder,
  { filled, working }: ClientOrderProgress,
): number {
  return rejection || cancellation ? 0 : Math.max(0, order.qty - filled - working)
}

export function statusOf(parent: ParentOrder, { filled, working }: ClientOrderProgress): ClientOrderView['status'] {
  if (parent.rejection) return 'rejected'
  if (working > 0) return 'open'
  return filled >= parent.order.qty ? 'filled' : parent.cancellation ? 'cancelled' : 'open'
}

/** `delay` is why the plan cannot send now, where that is the market's doing and not a limit's. */
export function clientOrderView(
  parent: ParentOrder,
  desk: Desk,
  market: InstrumentState | undefined,
  now: Time,
  delay: Refusal | null = null,
): ClientOrderView {
  const { order, rejection, blocked, cancellation } = parent
  const children = childrenOf(parent, desk)
  const progress = progressOf(children, market)
  const status = statusOf(parent, progress)
  const isWorked = status === 'open' && !cancellation
  const window = isWorked && market ? windowsFor(order.plan, market.hours).find(({ to }) => now < to) : undefined
  const refused = rejection ?? blocked
  const fills = fillsOf(parent, desk)
  const filledBeyondLimit = totalQty(fills.filter(({ price }) => !isWithinClientLimit(order, price)))
  return {
    ...order,
    ...progress,
    status,
    left: unsentQty(parent, progress),
    averagePrice: averageOf(considerationOf(fills), progress.filled),
    refusal: rejection?.refusal ?? null,
    cancellation: status === 'filled' ? null : cancellation,
    waiting: isWorked ? (blocked?.refusal ?? delay) : null,
    check: refused && isOverridable(refused.refusal) ? refused.check : null,
    window: window ? { session: window.session, from: window.from, isAuction: window.isAuction } : null,
    children: children.map(({ id }) => id),
    ...(filledBeyondLimit > 0 && { filledBeyondLimit }),
    ...(order.shares && { allocated: allocateQty(progress.filled, order.shares, market?.terms.lot ?? 1) }),
  }
}
