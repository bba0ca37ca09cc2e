import { changeWindow, IS_SECOND_WINDOW, windowSettings } from '../settings/settings'
import { useTerminal } from '../store/terminal'
import type { WorkspaceName } from '../workspace/layout'

/** A replay opens in the support workspace, and the dealer gets their own back afterwards. */
export function followReplay(): void {
  let before: WorkspaceName | null = null
  useTerminal.subscribe((now, was) => {
    if (IS_SECOND_WINDOW || (now.replay === null) === (was.replay === null)) return
    const { workspace } = windowSettings()
    if (now.replay) changeWindow({ workspace: 'support' })
    else if (before && workspace === 'support') changeWindow({ workspace: before })
    before = now.replay ? workspace : null
  })
}
