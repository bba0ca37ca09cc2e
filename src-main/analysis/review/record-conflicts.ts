import { type Price, parsePrice } from '#shared/market/price'
import { type Conflict, finalQty } from '#shared/protocol/order-review'
import { spreadsOf } from '#shared/rules/reference-data'
import { FIRST_DATE } from '#shared/rules/rulebook'
import type { OrderCase } from './order-case'
import { CLOCK_SLACK } from './order-life'

function quantities({ order }: OrderCase): Conflict | null {
  const [{ status, filled }, qty] = [order.outcome, finalQty(order)]
  const most = Math.max(order.qty, ...order.amendments.map((each) => each.qty ?? 0))
  if (filled === null) return null
  const disagrees = filled > most || (status === 'filled' && filled < qty) || (status === 'rejected' && filled > 0)
  return disagrees ? { cause: 'record-inconsistent', filled, qty, certainty: 'certain' } : null
}

function times({ order: { receivedAt, sentAt, timeResolution, outcome } }: OrderCase): Conflict | null {
  const pairs = [
    [receivedAt, sentAt],
    [receivedAt ?? sentAt, outcome.cancelledAt],
  ] as const
  for (const [first, then] of pairs) {
    if (first !== null && then !== null && then + timeResolution + CLOCK_SLACK < first)
      return { cause: 'times-reversed', first, second: then, certainty: 'certain' }
  }
  return null
}

/** The exchange accepts no order and makes no trade at a price that is not on the spread table. */
function offTable({ order, market }: OrderCase): Conflict | null {
  const { outcome, type, price: limit, code } = order
  if (!/^\d+$/.test(code) || market.day.date < FIRST_DATE || finalQty(order) % market.lot !== 0) return null
  const isOff = (price: Price | null): price is Price =>
    price !== null && !spreadsOf(market.day.terms).isValid(price) && !market.isTradable(price)
  const wasTaken = type !== null && (outcome.status === 'expired' || Boolean(outcome.filled))
  // A fill of one board lot is a single trade, so its price is not an average.
  const fill = market.isLotKnown && outcome.filled === market.lot ? parsePrice(outcome.averagePrice ?? '') : null
  const price = wasTaken && isOff(limit) ? limit : isOff(fill) ? fill : null
  return price === null ? null : { cause: 'off-spread', price, certainty: market.listed ? 'certain' : 'inferred' }
}

/** Errors in the record itself, which need no market prices to detect. */
export function recordConflicts(orderCase: OrderCase): Conflict[] {
  return [quantities(orderCase), times(orderCase), offTable(orderCase)].filter((conflict) => conflict !== null)
}
