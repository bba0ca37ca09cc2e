import type { WorkspaceName } from '../../../state/layout'
import { changeWindow, IS_SECOND_WINDOW, windowSettings } from '../../../state/settings'
import { useTerminal } from '../../../state/terminal'

/**
 * Switches to the support workspace during a replay, and back afterwards. A capture has no orders to explain, so it
 * uses the dealer workspace.
 */
export function followReplay(): void {
  let before: WorkspaceName | null = null
  useTerminal.subscribe((now, was) => {
    if (IS_SECOND_WINDOW || (now.replay === null) === (was.replay === null)) return
    const { workspace } = windowSettings()
    const wanted = (now.replay ? now : was).source.lacks.explain ? 'dealer' : 'support'
    if (now.replay) changeWindow({ workspace: wanted })
    else if (before && workspace === wanted) changeWindow({ workspace: before })
    before = now.replay ? workspace : null
  })
}
