import 'dockview-react/dist/styles/dockview.css'
import './dock.css'
import { DockviewReact, type DockviewTheme } from 'dockview-react'
import { type PointerEvent, type ReactNode, useEffect, useState } from 'react'
import { text } from '#shared/text/catalogue'
import { useWindowSettings } from '../../state/settings'
import { useTerminal } from '../../state/terminal'
import { useDraft } from '../../state/ticket-draft'
import { useArranger } from '../../state/workspace'
import { useSize } from '../../ui/use-size'
import { stageOf } from './day-part'
import { Arranger } from './dock-controller'
import { PANE_COMPONENT } from './dock-format'
import { GroupActions, NoPanes, PaneFrame, Tab } from './dock-parts'

const THEME: DockviewTheme = { name: 'uncross', className: 'dock-theme', gap: 3 }
const COMPONENTS = { [PANE_COMPONENT]: PaneFrame }

export function Workspace(): ReactNode {
  const [measure, { width, height }] = useSize()
  const [arranger, setArranger] = useState<Arranger | null>(null)
  const { workspace } = useWindowSettings()
  const stage = useTerminal(stageOf)

  useEffect(() => useArranger.setState({ arranger }), [arranger])
  useEffect(() => {
    if (width > 0) arranger?.fit(width, height)
  }, [arranger, width, height])
  useEffect(() => {
    if (workspace) arranger?.load()
  }, [arranger, workspace])
  useEffect(() => {
    if (stage) arranger?.followStage()
  }, [arranger, stage])
  useEffect(() => {
    return useDraft.subscribe(
      ({ focus }, before) => focus && focus !== before.focus && arranger?.reveal('ticket', 'enter-order'),
    )
  }, [arranger])

  function saveAfterResize({ target }: PointerEvent): void {
    if (!(target instanceof Element && target.matches('.dv-sash'))) return
    addEventListener('pointerup', () => arranger?.save(), { once: true })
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
        onReady={({ api }) => setArranger(new Arranger(api))}
      />
    </main>
  )
}
