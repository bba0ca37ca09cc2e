import 'dockview-react/dist/styles/dockview.css'
import './dock.css'
import { DockviewReact, type DockviewTheme } from 'dockview-react'
import { type PointerEvent, type ReactNode, useEffect } from 'react'
import { text } from '#shared/text/catalogue'
import { useSize } from '../parts/use-size'
import { useWindowSettings } from '../settings/settings'
import { useTerminal } from '../store/terminal'
import { useDraft } from '../ticket/draft'
import { Arranger } from './arranger'
import { PANE_COMPONENT } from './dock-format'
import { GroupActions, NoPanes, PaneFrame, Tab } from './dock-parts'
import { stageOf } from './stage'
import { useArranger } from './use-arranger'

const THEME: DockviewTheme = { name: 'uncross', className: 'dock-theme', gap: 3 }
const COMPONENTS = { [PANE_COMPONENT]: PaneFrame }

export function Workspace(): ReactNode {
  const [measure, { width, height }] = useSize()
  const { arranger } = useArranger()
  const { workspace } = useWindowSettings()
  const stage = useTerminal(stageOf)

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
        onReady={({ api }) => useArranger.setState({ arranger: new Arranger(api) })}
      />
    </main>
  )
}
