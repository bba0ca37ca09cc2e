import type { BrokerOrder, RecordedAmendment, RefusedRequest } from '#shared/market/broker-record'
import { addDays, type IsoDate } from '#shared/market/date'
import { after, clock, DAY, type Time } from '#shared/market/time'
import { isTradingDay, nearestTradingDay, timetableOn } from '#shared/rules/calendar'
import { AFTER_HOURS_END } from '#shared/rules/futures-hours'
import { FIRST_DATE } from '#shared/rules/rulebook'

/** `date` is null where the record gives only a time. */
export type Dated<Event> = Event & { readonly date: IsoDate | null }

export interface Moment {
  readonly date?: IsoDate | null
  readonly at: Time | null
}

/** An order's events on any day, other than its fills. */
export interface OrderEvents {
  readonly amendments: readonly Dated<RecordedAmendment>[]
  readonly refusedRequests: readonly Dated<RefusedRequest>[]
  readonly cancelled: Moment | null
}

export function isSecurity(code: string): boolean {
  return /^\d+$/.test(code)
}

/** The next trading day, if a security's order was entered too late or on a closed day. Otherwise null. */
export function dayAwaited(date: IsoDate, at: Time | null): IsoDate | null {
  if (date < FIRST_DATE) return null
  const late = at !== null && at > clock(timetableOn(date) === 'half' ? 12 : 16, 10)
  return late || !isTradingDay(date) ? nearestTradingDay(addDays(date, 1), 1) : null
}

/** Converts an event's time to trading-day time, because the futures after-hours session runs into the next date. */
export function tradingMoment<Event extends Moment>(
  { date: entered, code, sentAt }: Pick<BrokerOrder, 'date' | 'code' | 'sentAt'>,
  event: Event,
): Event {
  const { date, at } = event
  if (at === null || after(at, DAY) > AFTER_HOURS_END || isSecurity(code)) return event
  if (entered && date) return date > entered ? { ...event, date: addDays(date, -1), at: after(at, DAY) } : event
  return at < (sentAt ?? 0) ? { ...event, at: after(at, DAY) } : event
}

function lastDayOf(order: BrokerOrder, events: OrderEvents, dateAssumed: boolean): IsoDate | null {
  const { date, code, sentAt, fillOnly, outcome } = order
  if (date === null || fillOnly) return date
  const decisive: Moment[] = events.cancelled ? [...outcome.fills, events.cancelled] : [...outcome.fills]
  const last = decisive.reduce((day, each) => (each.date && each.date > day ? each.date : day), date)
  if (last > date || dateAssumed || !isSecurity(code) || outcome.status === 'rejected') return last
  const onItsDay = (each: Moment): boolean =>
    each.date ? each.date === date : each.at !== null && each.at >= (sentAt ?? 0)
  const awaited = dayAwaited(date, sentAt)
  return awaited && ![...decisive, ...events.amendments].some(onItsDay) ? awaited : date
}

function eventsOf<Event>(day: IsoDate | null, events: readonly Dated<Event>[]): Omit<Dated<Event>, 'date'>[] {
  return events.flatMap(({ date, ...event }) => (date && day && date !== day ? [] : [event]))
}

/**
 * Moves the order to the day that decided it: the last day on which it filled or was cancelled, or else the first day
 * on which it could trade. `order` has its entry date. With `dateAssumed`, that is only the requested date.
 */
export function onLastDay(order: BrokerOrder, events: OrderEvents, dateAssumed: boolean = false): BrokerOrder {
  const day = lastDayOf(order, events, dateAssumed)
  const { cancelled } = events
  const refusedRequests = eventsOf(day, events.refusedRequests)
  const onDay: BrokerOrder = {
    ...order,
    amendments: eventsOf(day, events.amendments),
    outcome: {
      ...order.outcome,
      fills: order.outcome.fills.map(({ date, ...fill }) => (date && day && date !== day ? { ...fill, date } : fill)),
      cancelledAt: cancelled && (!day || (cancelled.date ?? day) === day) ? cancelled.at : null,
    },
    ...(refusedRequests.length > 0 && { refusedRequests }),
  }
  if (!day || !order.date || day === order.date) return onDay
  const earlier = events.amendments.filter(({ date }) => date && date < day)
  return {
    ...onDay,
    date: day,
    placed: { date: order.date, at: order.sentAt },
    sentAt: clock(0, 0),
    receivedAt: null,
    price: earlier.findLast(({ price }) => price !== undefined)?.price ?? order.price,
    qty: earlier.findLast(({ qty }) => qty !== undefined)?.qty ?? order.qty,
  }
}
