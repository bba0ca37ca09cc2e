import { create } from 'zustand'
import type { PaneId, PlacedPane, WorkspaceName } from './layout'
import { changeWindow } from './settings'
import { select, useTerminal } from './terminal'

/** What the rest of the window can ask of the dock. */
export interface DockControl {
  reveal(pane: PaneId, ...alternatives: readonly PaneId[]): void
  putBack(pane: PaneId): void
  enter(placed: PlacedPane): void
  reset(): void
}

/** Null until the dock is on screen. */
export const useDock = create<{ readonly dock: DockControl | null }>(() => ({ dock: null }))

export function dock(): DockControl | null {
  return useDock.getState().dock
}

/** A workspace made for one market opens on an instrument of that market. */
export function switchWorkspace(workspace: WorkspaceName): void {
  const { terms, selected } = useTerminal.getState()
  const market = workspace === 'futures' ? 'futures' : 'securities'
  const first = [...terms.values()].find((each) => each.market === market)
  if (first && terms.get(selected)?.market !== market) select(first.code)
  changeWindow({ workspace })
}
