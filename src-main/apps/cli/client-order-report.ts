import type { Cancellation } from '#shared/market/cancellation'
import { formatPlan } from '#shared/market/order-plan'
import { refusalReason } from '#shared/market/refusal'
import { formatTime } from '#shared/market/time'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import { type PriceFormat, priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { harmless } from '#shared/text/format/sentences'
import { clientOrderView } from '../../oms/desk/client-order-state'
import type { DeskDay } from '../../oms/desk/desk-day'
import { figures, textTable, words } from './text-table'

interface Row extends ClientOrderView {
  /** The reference, and the dealer's broker number too if another dealer has used it already. */
  readonly key: string
  readonly format: PriceFormat
}

function rowsOf({ desk, instrument, now }: DeskDay): Row[] {
  const taken = new Set<string>()
  return desk.clientOrders.all().map((parent) => {
    const [{ reference, code }, market] = [parent.order, instrument(parent.order.code)]
    const key = taken.has(reference) ? `${reference} (${parent.broker})` : reference
    taken.add(key)
    return { ...clientOrderView(parent, desk, instrument(code), now), key, format: priceFormat(market?.terms) }
  })
}

function messageOf({ refusal, waiting, cancellation, format }: Row): string | null {
  const refused = refusal ?? waiting
  return refused ? text.refusal(refused, format) : cancellation && text.cancellation(cancellation, format)
}

/** The code that an exchange order would have had for the same end. */
function endOf(cancellation: Cancellation): string {
  if (cancellation.cause === 'unsent') return refusalReason(cancellation.why)
  return cancellation.cause === 'open-ended' ? 'auction-unmatched' : cancellation.cause
}

function stateOf(row: Row): object {
  const { status, filled, averagePrice, refusal, cancellation, working, left, children, shares, allocated } = row
  return {
    status,
    filled,
    averagePrice,
    reason: refusal ? refusalReason(refusal) : cancellation && status === 'cancelled' ? endOf(cancellation) : null,
    message: messageOf(row),
    working,
    left,
    orders: children,
    allocations: shares?.map((share, index) => ({ ...share, filled: allocated?.[index] ?? 0 })),
  }
}

// Outside scripts rely on these fields. Add to them freely; never rename or remove one.
export function clientOrdersJson(day: DeskDay): object {
  return { clientOrders: Object.fromEntries(rowsOf(day).map((row) => [row.key, stateOf(row)])) }
}

export function clientOrdersTable(day: DeskDay): string {
  const [{ columns, names }, { headings }] = [text, text.commandLine]
  return textTable(headings.clientOrders, rowsOf(day), [
    words(columns.order, ({ key }) => harmless(key)),
    words(columns.time, ({ received }) => formatTime(received)),
    words(text.positions.account, ({ account, shares }) =>
      harmless(shares?.map((share) => share.account).join(' ') ?? account ?? ''),
    ),
    words(columns.code, ({ code }) => harmless(code)),
    words(columns.side, ({ side }) => names.side[side]),
    figures(columns.qty, ({ qty }) => count(qty)),
    figures(columns.price, ({ price, format }) => (price === null ? names.none : format(price))),
    words(headings.plan, ({ plan }) => formatPlan(plan)),
    figures(columns.filled, ({ filled }) => count(filled)),
    figures(columns.average, ({ averagePrice }) => averagePrice ?? names.none),
    words(columns.status, ({ status }) => names.status[status]),
    words(columns.why, (row) => messageOf(row) ?? ''),
  ])
}
