import { accountKey } from '#shared/market/account'
import type { ClientAccount } from '#shared/market/client-account'
import type { WorkingOrderLine } from '#shared/protocol/desk-views'
import type { Fill } from '#shared/protocol/views'
import type { Blotter } from '../desk/blotter'
import type { Desk } from '../desk/desk'
import type { DeskDay } from '../desk/desk-day'
import { workingOrders } from '../supervision'
import { type AccountOf, type Booking, bookingsOf, type FilledOrder } from './bookings'

/** A day, and whose business in it is reported. */
export interface ReportedDay extends DeskDay {
  /** Without it, the whole firm's. */
  readonly broker?: string
}

export function blottersIn({ desk, broker }: ReportedDay): Blotter[] {
  return [...desk.blotters.values()].filter((blotter) => blotter.broker === (broker ?? blotter.broker))
}

/** While there are any, the day's files are provisional. */
export function stillWorking({ desk, broker }: ReportedDay): WorkingOrderLine[] {
  return workingOrders(desk).filter((line) => line.broker === (broker ?? line.broker))
}

/** An account that was removed after it dealt keeps the last terms that it had. */
function accountsOfDay({ log, accounts }: Desk): AccountOf {
  const known = new Map<string, ClientAccount>()
  for (const record of log)
    if (record.kind === 'supervision' && record.request.do === 'set-accounts')
      for (const account of record.request.accounts ?? []) known.set(accountKey(account.id), account)
  return (id) => accounts.account(id) ?? known.get(accountKey(id))
}

function filledOrders(blotter: Blotter, day: DeskDay): FilledOrder[] {
  const orders = new Map<string, FilledOrder & { readonly fills: Fill[] }>()
  for (const fill of blotter.validFills()) {
    const clientOrder = day.desk.clientOrders.parentOf(fill.order)?.order
    // Both sides of a manual cross have the same id.
    const key = clientOrder ? `client ${clientOrder.reference}` : `${fill.side} ${fill.order}`
    if (!orders.get(key)?.fills.push(fill))
      orders.set(key, { broker: blotter.broker, clientOrder, terms: day.instrument(fill.code)?.terms, fills: [fill] })
  }
  return [...orders.values()]
}

/** Each order's bookings are together, and each dealer's orders are in the order of their first fills. */
export function dayBookings(day: ReportedDay): Booking[] {
  const accountOf = accountsOfDay(day.desk)
  return blottersIn(day)
    .flatMap((blotter) => filledOrders(blotter, day))
    .flatMap((order) => bookingsOf(order, day.date, accountOf))
}
