import 'dockview-react/dist/styles/dockview.css'
import './dock.css'
import { DockviewReact, type DockviewTheme } from 'dockview-react'
import { type PointerEvent, type ReactNode, useEffect, useState } from 'react'
import { text } from '#shared/text/catalogue'
import { useWindowSettings } from '../../state/settings'
import { useTerminal } from '../../state/terminal'
import { useDraft } from '../../state/ticket-draft'
import { useDock } from '../../state/workspace'
import { useSize } from '../../ui/use-size'
import { dayPartOf } from './day-part'
import { DockController } from './dock-controller'
import { PANE_COMPONENT } from './dock-format'
import { GroupActions, NoPanes, PaneFrame, Tab } from './dock-parts'

const THEME: DockviewTheme = { name: 'uncross', className: 'dock-theme', gap: 3 }
const COMPONENTS = { [PANE_COMPONENT]: PaneFrame }

export function Workspace(): ReactNode {
  const [measure, { width, height }] = useSize()
  const [dock, setDock] = useState<DockController | null>(null)
  const { workspace } = useWindowSettings()
  const dayPart = useTerminal(dayPartOf)

  useEffect(() => useDock.setState({ dock }), [dock])
  useEffect(() => {
    if (width > 0) dock?.fit(width, height)
  }, [dock, width, height])
  useEffect(() => {
    if (workspace) dock?.load()
  }, [dock, workspace])
  useEffect(() => {
    if (dayPart) dock?.followDayPart()
  }, [dock, dayPart])
  useEffect(() => {
    return useDraft.subscribe(
      ({ focus }, before) => focus && focus !== before.focus && dock?.reveal('ticket', 'enter-order'),
    )
  }, [dock])

  function saveAfterResize({ target }: PointerEvent): void {
    if (!(target instanceof Element && target.matches('.dv-sash'))) return
    addEventListener('pointerup', () => dock?.save(), { once: true })
  }

  return (
    <main className="dock" ref={measure} onPointerDownCapture={saveAfterResize}>
      <DockviewReact
        theme={THEME}
        components={COMPONENTS}
        defaultTabComponent={Tab}
        rightHeaderActionsComponent={GroupActions}
        watermarkComponent={NoPanes}
        disableAutoResizing
        disableFloatingGroups
        announcements={false}
        messages={{ closeTab: text.workspace.close }}
        onReady={({ api }) => setDock(new DockController(api))}
      />
    </main>
  )
}
