import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { WORKSPACES, type WorkspaceName } from '../../state/layout'
import { useWindowSettings } from '../../state/settings'
import { switchWorkspace } from '../../state/workspace'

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
