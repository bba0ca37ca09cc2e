import { createContext, useContext, useMemo } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { present } from '#shared/market/assert'
import { NO_HISTORY } from '#shared/protocol/client-state'
import type { Capability } from '#shared/protocol/data-source'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import type { BookView, Fill, History, MarketView, Notice, OrderView, Quote } from '#shared/protocol/views'
import type { Attached } from '#shared/protocol/wire'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { type PriceFormat, priceFormat, type ReferenceData } from '#shared/rules/reference-data'
import { timetableKey } from '#shared/rules/timetable'
import { text } from '#shared/text/catalogue'
import { type TerminalState, useTerminal } from './terminal'

/** An instrument's quote, in the shape that the order checks read. */
export type Quoted = Quote & InstrumentState

/** A cache, because every panel and order row calls `quotedIn` after every update. */
const quotedCache: WeakMap<Quote, Quoted> = new WeakMap()

export function quotedIn(state: Pick<TerminalState, 'terms' | 'quotes' | 'hours'>, code: string): Quoted {
  const terms = present(state.terms.get(code), 'the instrument')
  const quote = present(state.quotes.get(code), 'its quote')
  const hours = present(state.hours[timetableKey(terms)], 'its hours')
  const known = quotedCache.get(quote)
  if (known?.hours === hours) return known
  const quoted = { terms, hours, ...quote }
  quotedCache.set(quote, quoted)
  return quoted
}

export function termsFor(code: string | null): ReferenceData | undefined {
  return useTerminal.getState().terms.get(code ?? '')
}

export function formatFor(code: string | null): PriceFormat {
  return priceFormat(termsFor(code))
}

export function useMarket(): MarketView {
  return useTerminal(({ market }) => present(market, 'a market'))
}

/** Set around a pane that stays on one instrument. */
export const PinnedCode = createContext<string | undefined>(undefined)

/** Selects state for the pane's pinned instrument, or else for the selected instrument. */
function useOfInstrument<T>(pick: (state: TerminalState, code: string) => T): T {
  const pinned = useContext(PinnedCode)
  return useTerminal(useShallow((state) => pick(state, pinned && state.terms.has(pinned) ? pinned : state.selected)))
}

export function useQuoted(): Quoted {
  return useOfInstrument(quotedIn)
}

/** Those of `codes` that are listed, in whatever case they are written. */
export function useQuotedAmong(codes: readonly string[]): readonly Quoted[] {
  const market = useTerminal(useShallow(({ terms, quotes, hours }) => ({ terms, quotes, hours })))
  const wanted = [...new Set(codes)].join('\n').toUpperCase()
  const listed = useMemo(() => {
    const among = new Set(wanted.split('\n'))
    return [...market.terms.keys()].filter((code) => among.has(code.toUpperCase()))
  }, [market.terms, wanted])
  return useMemo(() => listed.map((code) => quotedIn(market, code)), [market, listed])
}

/** Missing for a moment after another instrument is chosen. */
export function useBook(): BookView | undefined {
  return useOfInstrument(({ books }, code) => books.get(code))
}

export function useHistory(): History {
  return useOfInstrument(({ histories }, code) => histories.get(code) ?? NO_HISTORY)
}

export function usePriceFormat(): PriceFormat {
  const terms = useOfInstrument(({ terms }, code) => terms.get(code))
  return useMemo(() => priceFormat(terms), [terms])
}

export function useIsInstructor(): boolean {
  return useTerminal(({ seat }) => seat.role === 'instructor')
}

/** Every instructor's seat is a supervisor's. A replay is read-only, so it has none. */
export function canSupervise({ seat, source, replay }: TerminalState): boolean {
  return seat.role === 'instructor' && !replay && source.lacks.orders === undefined
}

/** Whether the data source on screen can do this. */
export function useCan(capability: Capability): boolean {
  return useTerminal(({ source }) => source.lacks[capability] === undefined)
}

/** Why the data source on screen cannot do this, or null if it can. */
export function whyNot({ source }: TerminalState, capability: Capability): string | null {
  const problem = source.lacks[capability]
  return problem ? text.problem(problem) : null
}

function whyDeskIsShut({ desk: { stop, dayClosed } }: TerminalState): string | null {
  if (stop) return text.refusal({ cause: 'dealing-stopped', ...stop }, priceFormat(undefined))
  return dayClosed ? text.refusal({ cause: 'day-closed' }, priceFormat(undefined)) : null
}

/** Why no order can be sent, whatever the market allows. */
export function whyCannotTrade(state: TerminalState): string | null {
  const feed = state.wire?.attached?.feed ?? 'current'
  return whyCannotCancel(state) ?? whyDeskIsShut(state) ?? (feed === 'current' ? null : text.wire.onlyCancelling)
}

export function whyCannotCancel(state: TerminalState): string | null {
  const { link, seat, wire, journalFault, market, clock } = state
  if (link.state !== 'live') return text.shell.notSent
  if (seat.role === 'observer') return text.problem({ cause: 'not-permitted', role: seat.role })
  if (state.source.kind === 'live') {
    if (market?.lesson && clock.ended) return text.problem({ cause: 'lesson-over' })
    return journalFault && text.journals.notTaken
  }
  return whyNot(state, 'orders') ?? (wire?.attached?.orders === 'down' ? text.wire.cannotSend : null)
}

/** It can still be amended or cancelled, when the phase allows. */
export function isLive({ status }: OrderView): boolean {
  return status === 'open' || status === 'held' || status === 'inactive'
}

/** The client order can still be amended, cancelled or worked. */
export function isChangeable({ status, cancellation }: ClientOrderView): boolean {
  return status === 'open' && cancellation === null
}

/** The dealer's fills, without manual trades that have since been rejected. */
export function validFills(fills: readonly Fill[], notices: readonly Notice[]): readonly Fill[] {
  const rejected = new Set(notices.flatMap(({ kind, order }) => (kind === 'trade-rejected' ? order : [])))
  return fills.filter(({ order }) => !rejected.has(order))
}

export function useValidFills(): readonly Fill[] {
  const [fills, notices] = useTerminal(useShallow((state) => [state.fills, state.notices] as const))
  return useMemo(() => validFills(fills, notices), [fills, notices])
}

export function useAttached(): Attached | null {
  return useTerminal(useShallow(({ wire }) => wire?.attached ?? null))
}
