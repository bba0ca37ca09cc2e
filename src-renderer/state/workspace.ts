import { create } from 'zustand'
import type { PaneId, PlacedPane, WorkspaceName } from './layout'
import { changeWindow } from './settings'
import { select, useTerminal } from './terminal'

/** What the rest of the window can ask of the dock. */
export interface DockControl {
  reveal(pane: PaneId, ...alternatives: readonly PaneId[]): void
  putBack(pane: PaneId): void
  enter(placed: PlacedPane): void
  /** Maximises or restores the pane's group. The saved layout does not change. */
  maximise(pane: PaneId, on: boolean): void
  reset(): void
}

interface DockState {
  /** Null until the dock is on screen. */
  readonly dock: DockControl | null
  readonly maximised: boolean
}

export const useDock = create<DockState>(() => ({ dock: null, maximised: false }))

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
