import { MINUTE, type Time } from '#shared/market/time'
import type { CheckOutcome, RefusedCheck, StopEffect, WorkingOrderLine } from '#shared/protocol/desk-views'
import { permissionsOf } from '#shared/rules/permissions'
import { childrenOf, progressOf, statusOf } from './desk/client-order-state'
import type { Desk } from './desk/desk'
import type { ExecutionVenue } from './desk/execution-venue'

/** After this long the market has moved on, and the dealer may have sent the order another way. */
const OVERRIDE_WITHIN: number = 5 * MINUTE

/** Null if that refusal has been overridden, mended or left too long. */
export function refusedCheck(check: number, desk: Desk, now: Time): RefusedCheck | null {
  const record = desk.openChecks.has(check) ? desk.log[check] : undefined
  if (record?.kind !== 'request' || !record.refusal) return null
  const { at, broker, user, code = '', request, refusal } = record
  const ofPlan = request.do === 'new' && user === null ? request.clientOrder : undefined
  const reference = request.do === 'client-order' ? request.clientOrder.reference : ofPlan
  const parent = reference === undefined ? undefined : desk.clientOrders.get(broker, reference)
  const stands = parent ? (parent.rejection ?? parent.blocked)?.check === check : now - at <= OVERRIDE_WITHIN
  return stands ? { check, at, user, code, request, refusal } : null
}

export function refusedChecks(desk: Desk, now: Time): RefusedCheck[] {
  return [...desk.openChecks].flatMap((check) => refusedCheck(check, desk, now) ?? [])
}

/** Follows a dealer's refused request through each override, since another check may then refuse it. */
export function checkOutcome(check: number, broker: string, desk: Desk, now: Time): CheckOutcome {
  if (desk.log[check]?.broker !== broker) return 'ended'
  const waiting = refusedCheck(check, desk, now)
  if (waiting) return waiting
  const overriddenAt = desk.log.findLastIndex(
    (record) => record.kind === 'supervision' && record.request.do === 'override' && record.request.check === check,
  )
  // The request is sent again straight after its override.
  const again = overriddenAt < 0 ? undefined : desk.log[overriddenAt + 1]
  if (again?.kind !== 'request' || !again.waived) return 'ended'
  return again.refusal ? checkOutcome(overriddenAt + 1, broker, desk, now) : 'sent'
}

export function stopEffect(desk: Desk, venue: Pick<ExecutionVenue, 'instrument'>): StopEffect {
  const effect = { cancellable: 0, locked: 0, plans: 0 }
  for (const code of desk.revisions.keys()) {
    const market = venue.instrument(code)
    effect.cancellable += desk.heldIn(code).filter(({ withdrawn }) => !withdrawn).length
    for (const blotter of desk.blotters.values())
      effect[market && permissionsOf(market).cancel ? 'cancellable' : 'locked'] += blotter.liveOrdersIn(code).length
  }
  for (const parent of desk.clientOrders.all()) {
    const isOpen = !parent.cancellation && statusOf(parent, progressOf(childrenOf(parent, desk))) === 'open'
    if (isOpen && parent.order.plan.length > 0) effect.plans++
  }
  return effect
}

/** Everything of the firm's that can still trade today. A client order stands for its exchange orders. */
export function workingOrders(desk: Desk): WorkingOrderLine[] {
  const lines: WorkingOrderLine[] = []
  for (const parent of desk.clientOrders.all()) {
    const [{ broker, order, cancellation }, progress] = [parent, progressOf(childrenOf(parent, desk))]
    const { reference: id, account, code, side, price, qty } = order
    const remaining = cancellation ? progress.working : qty - progress.filled
    if (statusOf(parent, progress) === 'open')
      lines.push({
        broker,
        id,
        isClientOrder: true,
        ...(order.shares && { isBlock: true }),
        account,
        code,
        side,
        price,
        remaining,
      })
  }
  for (const [broker, { orders }] of desk.blotters) {
    for (const { id, account, code, side, price, qty, filled, status, validity } of orders.values()) {
      // A future's good-till-cancel order is meant to outlast the day.
      const isWorking = (status === 'open' || status === 'inactive') && validity !== 'good-till-cancel'
      if (isWorking && !desk.clientOrders.parentOf(id))
        lines.push({ broker, id, isClientOrder: false, account, code, side, price, remaining: qty - filled })
    }
  }
  for (const { order, withdrawn } of desk.held.values()) {
    const { broker, id, account, code, side, price, qty: remaining } = order
    if (!withdrawn) lines.push({ broker, id, isClientOrder: false, account, code, side, price, remaining })
  }
  return lines
}
