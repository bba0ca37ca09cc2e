import { after, type Time } from '#shared/market/time'
import type { Circumstance } from '#shared/protocol/order-review'
import { partDayOn, timetableOn } from '#shared/rules/calendar'
import type { OrderCase } from './order-case'
import { CLOCK_SLACK } from './order-life'

function shortDay({ market: { day } }: OrderCase): Circumstance[] {
  const part = partDayOn(day.date)
  if (part?.morningLost) return [{ cause: 'late-start', at: part.opensAt ?? null }]
  if (part?.stopsAt) return [{ cause: 'early-stop', at: part.stopsAt }]
  return timetableOn(day.date) === 'half' && day.sessions.length > 0
    ? [{ cause: 'half-day', at: day.continuous.to }]
    : []
}

/**
 * True if the cancellation is probably the exchange's own expiry at the match or the close, which logs often call
 * "cancelled".
 */
function isExchangeExpiry(at: Time, { order, market: { day } }: OrderCase): boolean {
  const by = after(at, order.timeResolution + CLOCK_SLACK)
  const { 'opening-auction': opening, 'closing-auction': closing } = day.auctions
  const endsAtOpen =
    order.type === 'at-auction' && opening !== null && by >= opening.match.from && at < day.continuous.from
  return endsAtOpen || by >= (closing?.match.from ?? day.continuous.to)
}

function disallowedRequests(orderCase: OrderCase): Circumstance[] {
  const { order, life, market } = orderCase
  const { cancelledAt } = order.outcome
  const requests = [
    ...order.amendments.map(({ at }) => ({ action: 'amend' as const, at })),
    ...(cancelledAt === null || isExchangeExpiry(cancelledAt, orderCase)
      ? []
      : [{ action: 'cancel' as const, at: cancelledAt }]),
  ]
  return requests.flatMap(({ action, at }) => {
    const { phase, permissions } = market.day.phaseAt(at) ?? {}
    const isDisallowed = phase && permissions && !permissions[action] && life.entry !== null && at > life.entry
    return isDisallowed ? { cause: 'request-barred' as const, action, at, phase } : []
  })
}

/** Background that the reader needs, and the assumptions made about the order. */
export function circumstancesOf(orderCase: OrderCase): Circumstance[] {
  const { order, life, market } = orderCase
  const ofDay = shortDay(orderCase)
  if (market.indexes.some(({ prices }) => prices.source.simulated)) ofDay.unshift({ cause: 'simulated-prices' })
  if (order.outcome.status === 'rejected') return ofDay
  const until = life.isHeld && !life.missedItsAuction ? life.entry : null
  const entry: Circumstance[] = order.placed
    ? [{ cause: 'placed-earlier', date: order.placed.date, until }]
    : until === null
      ? []
      : [{ cause: 'held', until }]
  return [...ofDay, ...entry, ...disallowedRequests(orderCase)]
}
