import { create } from 'zustand'
import { asTime } from '#shared/market/time'
import type { HistoryTails, Update } from '#shared/protocol/messages'
import type { Fault } from '#shared/protocol/problem'
import type { Moment, ReplayView } from '#shared/protocol/replay'
import { withTail } from '#shared/protocol/tail'
import type {
  BookView,
  ClockView,
  Fill,
  History,
  MarketView,
  Notice,
  OrderEvent,
  OrderView,
  Quote,
} from '#shared/protocol/views'
import type { Hours } from '#shared/rules/hours'
import type { Terms } from '#shared/rules/terms'

export type Link =
  { readonly state: 'connecting' | 'live' | 'lost' } | { readonly state: 'stopped'; readonly detail: string }

interface Fed {
  readonly clock: ClockView
  readonly moment: Moment | null
  readonly hours: Readonly<Record<string, Hours>>
  readonly quotes: ReadonlyMap<string, Quote>
  readonly books: ReadonlyMap<string, BookView>
  readonly histories: ReadonlyMap<string, History>
  readonly orders: ReadonlyMap<string, OrderView>
  readonly fills: readonly Fill[]
  readonly notices: readonly Notice[]
  readonly orderEvents: readonly OrderEvent[]
}

export interface TerminalState extends Fed {
  readonly link: Link
  readonly market: MarketView | null
  /** Null while the market on screen is live. */
  readonly replay: ReplayView | null
  /** Why the journal cannot be written. */
  readonly journalTrouble: Fault | null
  /** Counts the markets seen, so that panels start afresh with each. */
  readonly generation: number
  readonly terms: ReadonlyMap<string, Terms>
  /** The code of the instrument on screen. */
  readonly selected: string
}

const SELECTED_KEY: string = 'uncross.selected'

const UNFED: Fed = {
  clock: { now: asTime(0), speed: 1, paused: false, ended: false, signals: [], position: 0 },
  moment: null,
  hours: {},
  quotes: new Map(),
  books: new Map(),
  histories: new Map(),
  orders: new Map(),
  fills: [],
  notices: [],
  orderEvents: [],
}

export const NO_HISTORY: History = { indicative: [], candles: [] }

/** The one store. Only the host's messages change what it says of the market. */
export const useTerminal = create<TerminalState>(() => ({
  ...UNFED,
  link: { state: 'connecting' },
  market: null,
  replay: null,
  journalTrouble: null,
  generation: 0,
  terms: new Map(),
  // A change of language reloads the page, which should come back on the same instrument.
  selected: sessionStorage.getItem(SELECTED_KEY) ?? '',
}))

/** The same map when nothing changed, so that its readers are not drawn again. */
function merged<T>(map: ReadonlyMap<string, T>, entries: readonly (readonly [string, T])[]): ReadonlyMap<string, T> {
  return entries.length === 0 ? map : new Map([...map, ...entries])
}

function byCode<T extends { readonly code: string }>(items: readonly T[]): [string, T][] {
  return items.map((item) => [item.code, item])
}

function extended(history: History, tails: HistoryTails): History {
  return {
    indicative: withTail(history.indicative, tails.indicative),
    candles: withTail(history.candles, tails.candles),
  }
}

function updated(fed: Fed, update: Update): Fed {
  return {
    clock: update.clock,
    moment: update.moment ?? null,
    hours: Object.keys(update.hours).length === 0 ? fed.hours : { ...fed.hours, ...update.hours },
    quotes: merged(fed.quotes, byCode(update.quotes)),
    books: merged(fed.books, byCode(update.books)),
    histories: merged(
      fed.histories,
      update.histories.map((tails) => [tails.code, extended(fed.histories.get(tails.code) ?? NO_HISTORY, tails)]),
    ),
    orders: merged(
      fed.orders,
      update.orders.map((order) => [order.id, order]),
    ),
    fills: withTail(fed.fills, update.fills),
    notices: withTail(fed.notices, update.notices),
    orderEvents: withTail(fed.orderEvents, update.orderEvents),
  }
}

export function startMarket(market: MarketView, replay: ReplayView | null, update: Update): void {
  const terms = new Map(byCode(market.instruments))
  useTerminal.setState(({ selected, generation }) => ({
    ...updated(UNFED, update),
    link: { state: 'live' },
    market,
    replay,
    journalTrouble: null,
    generation: generation + 1,
    terms,
    selected: terms.has(selected) ? selected : (market.instruments[0]?.code ?? ''),
  }))
}

export function applyUpdate(update: Update): void {
  useTerminal.setState((state) => updated(update.afresh ? UNFED : state, update))
}

export function select(code: string): void {
  sessionStorage.setItem(SELECTED_KEY, code)
  useTerminal.setState(({ terms, selected }) => ({ selected: terms.has(code) ? code : selected }))
}
