import Decimal from 'decimal.js'
import type { RecordedOutcome, RecordedStatus } from '#shared/market/broker-record'
import { isAuctionTrade, type Trade } from '#shared/market/events'
import { consideration, NO_MONEY } from '#shared/market/money'
import { totalQty } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { Discrepancy, RecordCheck } from '#shared/market/record-check'
import { MINUTE, type Time } from '#shared/market/time'
import type { Order } from '../../engine/order'

/** A log's times may have no seconds. */
const CLOCK_TOLERANCE: number = MINUTE
/** An auction ends at a random instant, and its fills were once reported at any time from 09:20 to 09:28. */
const AUCTION_TOLERANCE: number = 8 * MINUTE
/** Two minutes for the random close, plus one for the log's clock. */
const CLOSE_TOLERANCE: number = 3 * MINUTE

/** How an order ends in a replay. */
export interface SimulatedOutcome {
  readonly order: Pick<Order, 'status' | 'qty' | 'filled' | 'cancellation'>
  readonly fills: readonly Trade[]
  /** When its instrument's day ended. */
  readonly closedAt: Time
}

/**
 * Brokers also record an end-of-day expiry as "cancelled", and a log exported during the day shows the order as open.
 */
function statusAgrees(recorded: RecordedStatus, { status, cancellation }: SimulatedOutcome['order']): boolean {
  if (recorded === 'open') return status === 'open' || status === 'inactive' || cancellation?.cause === 'end-of-day'
  if (recorded === 'expired') return status === 'cancelled' && cancellation?.cause !== 'user'
  return status === recorded
}

/** A part fill of unknown size agrees with any quantity between none and all. */
function filledAgrees({ filled, partFilled }: RecordedOutcome, order: SimulatedOutcome['order']): boolean {
  if (filled !== null) return filled === order.filled
  return !partFilled || (order.filled > 0 && order.filled < order.qty)
}

function averageOf(fills: readonly { readonly price: Price; readonly qty: number }[]): Decimal {
  return fills.reduce((sum, { price, qty }) => sum.plus(consideration(price, qty)), NO_MONEY).div(totalQty(fills))
}

function recordedAverage({ averagePrice, fills, filled }: RecordedOutcome): Decimal | null {
  if (averagePrice !== null) return new Decimal(averagePrice)
  const priced = fills.flatMap(({ price, qty }) => (price === null ? [] : { price, qty }))
  return priced.length > 0 && totalQty(priced) === filled ? averageOf(priced) : null
}

export function averagesOf(outcome: RecordedOutcome, fills: readonly Trade[]): RecordCheck['averages'] {
  const plain = (price: Decimal): string => price.toFixed(Math.min(4, Math.max(2, price.decimalPlaces())))
  const recorded = recordedAverage(outcome)
  return recorded && fills.length > 0 ? { recorded: plain(recorded), simulated: plain(averageOf(fills)) } : undefined
}

/** An average of several prices may have been rounded or cut to the record's decimals. One price must be exact. */
function priceAgrees(recorded: RecordedOutcome, fills: readonly Trade[]): boolean {
  const average = recordedAverage(recorded)
  if (average === null || average.isZero() || fills.length === 0) return true
  const gap = averageOf(fills).minus(average).abs()
  if (fills.every(({ price }) => price === fills[0]?.price)) return gap.isZero()
  const decimals = Math.min(6, Math.max(2, recorded.averagePrice?.split('.')[1]?.length ?? 6))
  return gap.lessThan(`1e-${decimals}`)
}

function timesAgree(recorded: RecordedOutcome, { order, fills, closedAt }: SimulatedOutcome): boolean {
  const { cancelledAt } = recorded
  const outlived = order.cancellation?.cause === 'end-of-day' && cancelledAt !== null
  if (outlived && cancelledAt < closedAt - CLOSE_TOLERANCE) return false
  const isNear = (at: Time, fill: Trade): boolean =>
    Math.abs(fill.at - at) <= (isAuctionTrade(fill.flag) ? AUCTION_TOLERANCE : CLOCK_TOLERANCE)
  return fills.length === 0 || recorded.fills.every(({ at }) => at === null || fills.some((fill) => isNear(at, fill)))
}

/** Only the fields that the log contains are compared. */
export function discrepanciesBetween(recorded: RecordedOutcome, simulated: SimulatedOutcome): Discrepancy[] {
  const { order, fills } = simulated
  const found: Discrepancy[] = []
  if (recorded.status !== null && !statusAgrees(recorded.status, order)) found.push('status')
  if (!filledAgrees(recorded, order)) found.push('filled')
  if (!priceAgrees(recorded, fills)) found.push('price')
  if (!timesAgree(recorded, simulated)) found.push('time')
  return found
}
