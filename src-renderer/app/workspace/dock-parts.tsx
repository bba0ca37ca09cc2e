import type { IDockviewHeaderActionsProps, IDockviewPanelHeaderProps, IDockviewPanelProps } from 'dockview-react'
import { type ReactNode, useCallback, useEffect, useSyncExternalStore } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import { create } from 'zustand'
import { text } from '#shared/text/catalogue'
import type { PlacedPane } from '../../state/layout'
import { PinnedCode } from '../../state/selectors'
import { useSettings } from '../../state/settings'
import { useTerminal } from '../../state/terminal'
import { watch } from '../../state/watching'
import { Icon } from '../../ui/icon'
import { Empty, NoteSlot } from '../../ui/panel'
import { PANES } from './panes'

/** Where each group's front pane may put its note. */
const useNoteSlots = create<Readonly<Record<string, HTMLElement | null>>>(() => ({}))

export function titleOf({ pane, code }: PlacedPane): string {
  return code === undefined ? PANES[pane].title : `${PANES[pane].title} ${code}`
}

function useDockValue<T>(event: (listener: () => void) => { dispose(): void }, read: () => T): T {
  const subscribe = useCallback(
    (notify: () => void) => {
      const subscription = event(notify)
      return () => subscription.dispose()
    },
    [event],
  )
  return useSyncExternalStore(subscribe, read)
}

/**
 * A hidden pane is not rendered, and does not subscribe to its instrument. The dock labels its group for screen
 * readers.
 */
export function PaneFrame({ api, params }: IDockviewPanelProps<PlacedPane>): ReactNode {
  const { pane, code } = params
  const visible = useDockValue(api.onDidVisibilityChange, () => api.isVisible)
  const group = useDockValue(api.onDidGroupChange, () => api.group.id)
  const slot = useNoteSlots((slots) => slots[group] ?? null)
  const generation = useTerminal(({ generation }) => generation)
  // Charts read their colours once.
  const colours = useSettings(({ theme, rising }) => theme + rising)
  const listed = useTerminal(({ terms }) => code === undefined || terms.has(code))
  useEffect(() => (visible && code !== undefined ? watch(code) : undefined), [visible, code])
  if (!visible) return null
  return (
    <div key={`${generation} ${colours}`} className="pane">
      <ErrorBoundary fallback={<Empty>{text.workspace.failed}</Empty>}>
        <NoteSlot value={slot}>
          <PinnedCode value={code}>
            {listed ? PANES[pane].content : <Empty>{text.workspace.notListed(code ?? '')}</Empty>}
          </PinnedCode>
        </NoteSlot>
      </ErrorBoundary>
    </div>
  )
}

export function Tab({ params }: IDockviewPanelHeaderProps<PlacedPane>): ReactNode {
  const tone = params.pane === 'bids' ? 'buy' : params.pane === 'asks' ? 'sell' : ''
  return <span className={`tab ${tone}`}>{titleOf(params)}</span>
}

export function GroupActions({ group, activePanel }: IDockviewHeaderActionsProps): ReactNode {
  const keepSlot = useCallback((slot: HTMLElement | null) => useNoteSlots.setState({ [group.id]: slot }), [group.id])
  const close = text.workspace.close(activePanel?.title ?? '')
  return (
    <div className="group-actions">
      <span className="note" ref={keepSlot} />
      <button type="button" aria-label={close} title={close} onClick={() => activePanel?.api.close()}>
        <Icon name="no" />
      </button>
    </div>
  )
}

export function NoPanes(): ReactNode {
  return <Empty>{text.workspace.empty}</Empty>
}
