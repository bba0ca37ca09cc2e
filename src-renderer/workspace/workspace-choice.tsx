import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { changeWindow, useWindowSettings } from '../settings/settings'
import { select, useTerminal } from '../store/terminal'
import { WORKSPACES, type WorkspaceName } from './layout'

/** A workspace made for one market opens on an instrument of that market. */
export function switchWorkspace(workspace: WorkspaceName): void {
  const { terms, selected } = useTerminal.getState()
  const market = workspace === 'futures' ? 'futures' : 'securities'
  const first = [...terms.values()].find((each) => each.market === market)
  if (first && terms.get(selected)?.market !== market) select(first.code)
  changeWindow({ workspace })
}

export function WorkspaceChoice(): ReactNode {
  const { workspace } = useWindowSettings()
  return (
    <select
      aria-label={text.workspace.title}
      value={workspace}
      onChange={({ target }) => switchWorkspace(target.value as WorkspaceName)}
    >
      {WORKSPACES.map((name) => (
        <option key={name} value={name}>
          {text.workspace.names[name]}
        </option>
      ))}
    </select>
  )
}
