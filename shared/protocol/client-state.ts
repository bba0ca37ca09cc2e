import { asTime } from '../market/time'
import type { Hours } from '../rules/hours'
import { type ClientOrderView, type DeskStatus, NO_DESK_STATUS } from './desk-views'
import type { HistoryTails, Update } from './messages'
import { Quotes } from './quotes'
import type { Moment } from './replay'
import { withTail } from './tail'
import type { BookView, ClockView, Fill, History, Notice, OrderEvent, OrderView } from './views'

/** The state built from a host's updates. */
export interface ClientState {
  readonly clock: ClockView
  readonly moment: Moment | null
  readonly hours: Readonly<Record<string, Hours>>
  readonly quotes: Quotes
  readonly books: ReadonlyMap<string, BookView>
  readonly histories: ReadonlyMap<string, History>
  readonly orders: ReadonlyMap<string, OrderView>
  readonly fills: readonly Fill[]
  readonly notices: readonly Notice[]
  readonly orderEvents: readonly OrderEvent[]
  /** By reference. */
  readonly clientOrders: ReadonlyMap<string, ClientOrderView>
  readonly desk: DeskStatus
}

export const EMPTY_CLIENT_STATE: ClientState = {
  clock: { now: asTime(0), speed: 1, paused: false, ended: false, signals: [], position: 0 },
  moment: null,
  hours: {},
  quotes: new Quotes(),
  books: new Map(),
  histories: new Map(),
  orders: new Map(),
  fills: [],
  notices: [],
  orderEvents: [],
  clientOrders: new Map(),
  desk: NO_DESK_STATUS,
}

export const NO_HISTORY: History = { indicative: [], candles: [] }

/** Returns the same map if nothing changed, so that its subscribers do not render again. */
function merged<T>(map: ReadonlyMap<string, T>, entries: readonly (readonly [string, T])[]): ReadonlyMap<string, T> {
  if (entries.length === 0) return map
  const copy = new Map(map)
  for (const [key, value] of entries) copy.set(key, value)
  return copy
}

export function byCode<T extends { readonly code: string }>(items: readonly T[]): [string, T][] {
  return items.map((item) => [item.code, item])
}

function extended(history: History, tails: HistoryTails): History {
  return {
    indicative: withTail(history.indicative, tails.indicative),
    candles: withTail(history.candles, tails.candles),
  }
}

export function updated(was: ClientState, update: Update): ClientState {
  const base = update.afresh ? EMPTY_CLIENT_STATE : was
  return {
    clock: update.clock,
    moment: update.moment ?? null,
    hours: Object.keys(update.hours).length === 0 ? base.hours : { ...base.hours, ...update.hours },
    quotes: base.quotes.with(update.quotes),
    books: merged(base.books, byCode(update.books)),
    histories: merged(
      base.histories,
      update.histories.map((tails) => [tails.code, extended(base.histories.get(tails.code) ?? NO_HISTORY, tails)]),
    ),
    orders: merged(
      base.orders,
      update.orders.map((order) => [order.id, order]),
    ),
    fills: withTail(base.fills, update.fills),
    notices: withTail(base.notices, update.notices),
    orderEvents: withTail(base.orderEvents, update.orderEvents),
    clientOrders: merged(base.clientOrders, update.desk?.clientOrders.map((order) => [order.reference, order]) ?? []),
    desk: update.desk?.status ?? base.desk,
  }
}
