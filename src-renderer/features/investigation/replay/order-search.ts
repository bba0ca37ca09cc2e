import { create } from 'zustand'
import { useShallow } from 'zustand/react/shallow'
import { FIRST_FOUND, type OrderSearch } from '#shared/protocol/replay-requests'
import { useTerminal } from '../../../state/terminal'

interface SearchState {
  readonly typed: string
  readonly contradicted: boolean
  readonly most: number
}

/** Kept while the pane is behind a tab, or a branch is shown. */
export const useSearch = create<SearchState>(() => ({ typed: '', contradicted: false, most: FIRST_FOUND }))

/** What All orders lists, and so what Export saves. */
export function useOrderSearch(): Required<OrderSearch> {
  const anyDiffer = useTerminal(({ replay }) => Boolean(replay?.log?.differing))
  return useSearch(useShallow(({ typed, contradicted }) => ({ words: typed, contradicted: contradicted && anyDiffer })))
}
