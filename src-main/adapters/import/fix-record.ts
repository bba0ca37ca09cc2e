import type { BrokerOrder, RecordedOutcome } from '#shared/market/broker-record'
import type { IsoDate } from '#shared/market/date'
import { SECOND, type Time } from '#shared/market/time'
import { InputError } from '#shared/protocol/problem'
import type { UserFile } from '../../platform/user-file'
import { type FixLog, type LoggedAction, readFixDays, UNNAMED_BROKER } from './fix-log'
import { type Moment, type OrderEvents, onLastDay, tradingMoment } from './order-day'
import type { BrokerRecord } from './recorded-orders'

/** The outcome of an order that the gateway never answered. Only a cancel request can be known. */
function unanswered(cancelledAt: Time | null): RecordedOutcome {
  const status = cancelledAt === null ? null : 'cancelled'
  return { status, filled: null, averagePrice: null, fills: [], rejectText: null, cancelledAt }
}

/** `requests` are all that follow the order's entry. */
function eventsIn(requests: readonly LoggedAction[]): OrderEvents {
  const granted = requests.filter(({ logged }) => logged !== 'refused')
  return {
    amendments: granted.flatMap(({ at, date, command }) =>
      command.do === 'amend' ? { at, date, price: command.price, qty: command.qty } : [],
    ),
    refusedRequests: requests.flatMap(({ at, date, command, logged, text = null }) =>
      logged === 'refused' && (command.do === 'amend' || command.do === 'cancel')
        ? { at, date, action: command.do, text }
        : [],
    ),
    cancelled: granted.findLast(({ command }) => command.do === 'cancel') ?? null,
  }
}

export function ordersOfFixLog({ actions, outcomes, cancelDates }: FixLog): BrokerOrder[] {
  const requests = new Map<string, LoggedAction[]>()
  for (const action of actions) {
    const { command } = action
    if (command.do === 'amend' || command.do === 'cancel')
      requests.set(command.id, [...(requests.get(command.id) ?? []), action])
  }
  const timeResolution = actions.some(({ at }) => at % SECOND !== 0) ? 1 : SECOND
  const orders = actions.flatMap(({ at, command, line, date }) => {
    if (command.do !== 'new') return []
    const { id, code, broker, account = null, side, type, price, qty } = command
    const onTradingDay = <Event extends Moment>(event: Event): Event => tradingMoment({ date, code, sentAt: at }, event)
    const events = eventsIn((requests.get(id) ?? []).map(onTradingDay))
    const reported = outcomes.get(id)
    const outcome = reported ?? unanswered(events.cancelled?.at ?? null)
    const reportedCancel =
      outcome.cancelledAt === null ? null : onTradingDay({ at: outcome.cancelledAt, date: cancelDates.get(id) })
    const entered: BrokerOrder = {
      ...{ id, line, date, code, broker: broker === UNNAMED_BROKER ? null : broker, account, side, type, price, qty },
      ...{ receivedAt: null, sentAt: at, timeResolution, amendments: [], fillOnly: false },
      outcome: { ...outcome, fills: outcome.fills.map(onTradingDay) },
    }
    return onLastDay(entered, reported ? { ...events, cancelled: reportedCancel } : events)
  })
  return orders.sort((a, b) => a.line - b.line)
}

/** A FIX log's orders, with the outcomes that its execution reports give. */
export function readFixRecord(file: UserFile, date?: IsoDate): BrokerRecord {
  const log = readFixDays(file)
  const all = ordersOfFixLog(log)
  const orders = date ? all.filter((order) => order.date === date) : all
  if (!date || orders.length === all.length) return { orders, notes: log.notes }
  const [first] = all
  if (orders.length === 0 && first?.date)
    throw new InputError({
      file: file.name,
      line: first.line,
      problem: { cause: 'other-date', written: first.date, date },
    })
  // Read the day separately, so that its orders keep ids that were also used on an earlier day.
  if (!all.some(({ placed }) => placed)) {
    const day = readFixDays(file, date)
    const alone = ordersOfFixLog(day)
    return { orders: orders.map((order, index) => ({ ...order, id: alone[index]?.id ?? order.id })), notes: day.notes }
  }
  const kept = new Set(orders.map(({ id }) => id))
  const otherDays = log.actions.filter(({ command }) => 'id' in command && !kept.has(command.id)).length
  return { orders, notes: [...log.notes, { cause: 'other-rows', otherDays, otherMarkets: 0 }] }
}
