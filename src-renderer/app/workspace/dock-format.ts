import { Orientation, type SerializedDockview } from 'dockview-react'
import { type Area, type Layout, type PaneId, type PlacedPane, placedPane } from '../../state/layout'

type GridNode = SerializedDockview['grid']['root']

export const PANE_COMPONENT: string = 'pane'
/** In rem. */
const MIN_QUOTE: number = 6

const MIN_PIXELS: number = 120

/** The minimum widths in rem. A narrower pane would clip a price. */
const MIN_WIDTHS: Readonly<Partial<Record<PaneId, number>>> = {
  asks: 15,
  bids: 15,
  closing: 20,
  'enter-order': 21,
  ladder: 17,
  'manual-trade': 21,
  'order-depth': 34,
  'price-depth': 22,
  quote: 36,
  ticker: 20,
  ticket: 21,
  waiting: 27,
  watchlist: 22,
  why: 24,
}

/** The quote has a minimum height, so that a banner or the replay bar cannot clip its figures. */
export function leastSize(
  { pane }: PlacedPane,
  rem: number,
): { readonly minimumWidth: number; readonly minimumHeight: number } {
  return {
    minimumWidth: Math.max(MIN_PIXELS, (MIN_WIDTHS[pane] ?? 0) * rem),
    minimumHeight: pane === 'quote' ? MIN_QUOTE * rem : 60,
  }
}

export function panelId({ pane, code }: PlacedPane): string {
  return code === undefined ? pane : `${pane} ${code}`
}

export function toDock(
  layout: Layout,
  width: number,
  height: number,
  titleOf: (placed: PlacedPane) => string,
  rem: number = 0,
): SerializedDockview {
  const panels: SerializedDockview['panels'] = {}
  let groups = 0

  function nodes(areas: readonly Area[], along: number, across: number): GridNode[] {
    const total = areas.reduce((sum, { size }) => sum + size, 0) || 1
    return areas.map((area): GridNode => {
      const size = (along * area.size) / total
      if ('split' in area) return { type: 'branch', size, data: nodes(area.split, across, size) }
      for (const placed of area.tabs) {
        const id = panelId(placed)
        panels[id] = {
          id,
          contentComponent: PANE_COMPONENT,
          title: titleOf(placed),
          params: placed,
          ...leastSize(placed, rem),
        }
      }
      const views = area.tabs.map(panelId)
      // The quote has its own heading, and a tab would take a third of its height.
      const bare = views.join() === 'quote'
      const data = { id: `group ${groups++}`, views, activeView: views[area.front], hideHeader: bare, locked: bare }
      return { type: 'leaf', size, data }
    })
  }

  const isRow = layout.direction === 'row'
  const [along, across] = isRow ? [width, height] : [height, width]
  const root: GridNode = { type: 'branch', size: across, data: nodes(layout.areas, along, across) }
  return { panels, grid: { root, width, height, orientation: isRow ? Orientation.HORIZONTAL : Orientation.VERTICAL } }
}

export function fromDock({ grid, panels }: SerializedDockview): Layout {
  function area({ data, size = 0 }: GridNode): Area {
    if (Array.isArray(data)) return { size, split: data.map(area) }
    const tabs = data.views.map((id) => placedPane.parse(panels[id]?.params))
    return { size, tabs, front: Math.max(0, data.views.indexOf(data.activeView ?? '')) }
  }
  const root = area(grid.root)
  return {
    direction: grid.orientation === Orientation.HORIZONTAL ? 'row' : 'column',
    areas: 'split' in root ? root.split : [root],
  }
}
