import type { AddPanelOptions, DockviewApi, IDockviewPanel } from 'dockview-react'
import type { PaneId, PlacedPane } from '../../state/layout'
import { changeWindow, windowSettings } from '../../state/settings'
import { useTerminal } from '../../state/terminal'
import { useDock } from '../../state/workspace'
import { themeScale } from '../../ui/scale'
import { DAY_PART_PANES, dayPartOf } from './day-part'
import { fromDock, leastSize, PANE_COMPONENT, panelId, toDock } from './dock-format'
import { titleOf } from './dock-parts'
import { type DockSize, READY_LAYOUTS, TICKET } from './ready-layouts'

const TICKETS: readonly PaneId[] = ['ticket', 'enter-order', 'manual-trade']

/** The wide, shallow panes. */
const BLOTTERS: readonly PaneId[] = ['messages', 'orders']

function dockSizeOf({ width, height }: DockviewApi): DockSize {
  const { rem, row } = themeScale()
  return { width: width / rem, height: height / rem, row }
}

/** Keeps the dock and the saved layout in step. A workspace follows the window's size until the dealer arranges it. */
export class DockController {
  private arranging: boolean = false
  /** The panels that the user brought to the front of their groups. */
  private readonly chosen: Set<string> = new Set()

  constructor(private readonly api: DockviewApi) {
    for (const changed of [api.onDidAddPanel, api.onDidRemovePanel, api.onDidMovePanel]) {
      // The dock reports a change before it has finished applying it, so save in a microtask.
      changed(() => this.arranging || queueMicrotask(() => this.save()))
    }
    api.onDidMaximizedGroupChange(() => useDock.setState({ maximised: api.hasMaximizedGroup() }))
    api.onDidActivePanelChange(() => this.arranging || this.choose(api.activePanel))
  }

  /** Lays the workspace out afresh. */
  load(): void {
    this.chosen.clear()
    this.layOut()
  }

  private choose(panel: IDockviewPanel | undefined): void {
    for (const { id } of panel?.group.panels ?? []) this.chosen.delete(id)
    if (panel) this.chosen.add(panel.id)
  }

  private bringForward(panel: IDockviewPanel): void {
    this.quietly(() => panel.group.model.openPanel(panel, { skipSetGroupActive: true }))
  }

  private layOut(): void {
    if (this.api.hasMaximizedGroup()) this.api.exitMaximizedGroup()
    const { workspace, layouts } = windowSettings()
    const layout = layouts[workspace] ?? READY_LAYOUTS[workspace](dockSizeOf(this.api))
    this.quietly(() =>
      this.api.fromJSON(toDock(layout, this.api.width, this.api.height, titleOf, themeScale().rem), {
        reuseExistingPanels: true,
      }),
    )
    for (const panel of this.api.panels) if (this.chosen.has(panel.id)) this.bringForward(panel)
    this.followDayPart()
  }

  fit(width: number, height: number): void {
    this.api.layout(width, height)
    const { workspace, layouts } = windowSettings()
    const maximised = this.api.panels.find(({ api }) => api.isVisible && api.isMaximized())?.id
    if (layouts[workspace] && this.api.totalPanels > 0) return
    this.layOut()
    if (maximised) this.api.getPanel(maximised)?.api.maximize()
  }

  save(): void {
    const { workspace, layouts } = windowSettings()
    changeWindow({ layouts: { ...layouts, [workspace]: fromDock(this.api.toJSON()) } })
  }

  reset(): void {
    const { workspace, layouts } = windowSettings()
    changeWindow({ layouts: { ...layouts, [workspace]: undefined } })
    this.load()
  }

  /**
   * Brings forward the panes for this part of the day, in groups that show a pane for another part. In a replay, a pane
   * that the user chose stays in front, because they are moving through the day to watch it.
   */
  followDayPart(): void {
    const state = useTerminal.getState()
    const wanted = DAY_PART_PANES[dayPartOf(state)]
    const dayPartPanes: readonly string[] = Object.values(DAY_PART_PANES).flat()
    for (const group of this.api.groups) {
      const front = group.activePanel?.id ?? ''
      const panel = wanted.map((id) => group.panels.find((each) => each.id === id)).find(Boolean)
      if (!panel || !dayPartPanes.includes(front) || (state.replay && this.chosen.has(front))) continue
      this.chosen.delete(front)
      this.bringForward(panel)
    }
  }

  /** Shows the first of these panes that is in the layout. If none is, opens `pane`. */
  reveal(pane: PaneId, ...alternatives: readonly PaneId[]): void {
    this.open({ pane: [pane, ...alternatives].find((id) => this.api.getPanel(id)) ?? pane })
  }

  /** If the pane is in front, brings its group's first tab forward again. */
  putBack(pane: PaneId): void {
    const panel = this.api.getPanel(pane)
    if (panel?.api.isVisible) panel.group.panels[0]?.api.setActive()
  }

  maximise(pane: PaneId, on: boolean): void {
    const panel = this.api.getPanel(pane)
    if (on && panel && !panel.api.isMaximized()) panel.api.maximize()
    else if (!on && this.api.hasMaximizedGroup()) this.api.exitMaximizedGroup()
  }

  /** Opens a pane and gives it the keyboard focus. */
  enter(placed: PlacedPane): void {
    this.open(placed)
    requestAnimationFrame(() => {
      const content = this.api.getPanel(panelId(placed))?.group.element.querySelector('.pane')
      content?.querySelector<HTMLElement>('input:not([hidden]), select, [tabindex="0"], button')?.focus()
    })
  }

  private open(placed: PlacedPane): void {
    const id = panelId(placed)
    const open = this.api.getPanel(id)
    if (open) {
      open.api.setActive()
      return
    }

    this.api.addPanel({
      id,
      component: PANE_COMPONENT,
      title: titleOf(placed),
      params: placed,
      ...this.placeFor(placed.pane),
      ...leastSize(placed, themeScale().rem),
    })
  }

  /** A ticket needs a tall column. Any other pane opens as a tab. */
  private placeFor(pane: PaneId): Pick<AddPanelOptions, 'position' | 'initialWidth'> {
    const isTicket = TICKETS.includes(pane)
    const related = (isTicket ? TICKETS : pane === 'link-health' || pane === 'client-orders' ? BLOTTERS : [pane])
      .map((id) => this.api.getPanel(id)?.group)
      .find(Boolean)
    if (isTicket && !related) return { position: { direction: 'right' }, initialWidth: TICKET * themeScale().rem }
    const beside = related ?? this.largestGroup()
    return { position: beside && { referenceGroup: beside } }
  }

  private largestGroup(): DockviewApi['groups'][number] | undefined {
    const tabbed = this.api.groups.filter(({ header }) => !header.hidden)
    return tabbed.sort((a, b) => b.width * b.height - a.width * a.height)[0]
  }

  private quietly(arrange: () => void): void {
    this.arranging = true
    arrange()
    this.arranging = false
  }
}
