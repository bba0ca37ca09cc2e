import { useMemo } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { present } from '#shared/market/assert'
import type { BookView, History, MarketView, Quote } from '#shared/protocol/views'
import type { Standing } from '#shared/rules/standing'
import { type PriceFormat, priceFormat } from '#shared/rules/terms'
import { timetableKey } from '#shared/rules/timetable'
import { NO_HISTORY, type TerminalState, useTerminal } from './terminal'

/** An instrument's quote, in the shape that the order checks read. */
export type Quoted = Quote & Standing

export function quotedIn(state: Pick<TerminalState, 'terms' | 'quotes' | 'hours'>, code: string): Quoted {
  const terms = present(state.terms.get(code), 'the instrument')
  const quote = present(state.quotes.get(code), 'its quote')
  return { ...quote, terms, hours: present(state.hours[timetableKey(terms)], 'its hours') }
}

export function formatFor(code: string | null): PriceFormat {
  return priceFormat(useTerminal.getState().terms.get(code ?? ''))
}

export function useMarket(): MarketView {
  return useTerminal(({ market }) => present(market, 'a market'))
}

export function useQuoted(): Quoted {
  return useTerminal(useShallow((state) => quotedIn(state, state.selected)))
}

/** Missing for a moment after another instrument is chosen. */
export function useBook(): BookView | undefined {
  return useTerminal(({ books, selected }) => books.get(selected))
}

export function useHistory(): History {
  return useTerminal(({ histories, selected }) => histories.get(selected) ?? NO_HISTORY)
}

export function usePriceFormat(): PriceFormat {
  const terms = useTerminal(({ terms, selected }) => terms.get(selected))
  return useMemo(() => priceFormat(terms), [terms])
}

export function useIsLive(): boolean {
  return useTerminal(({ link }) => link.state === 'live')
}
