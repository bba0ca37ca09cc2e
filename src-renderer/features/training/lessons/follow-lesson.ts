import { openDialog } from '../../../state/dialogs'
import { IS_SECOND_WINDOW, windowSettings } from '../../../state/settings'
import { useTerminal } from '../../../state/terminal'
import { dock, switchWorkspace } from '../../../state/workspace'

/** A lesson opens with its briefing, in a workspace for its market, and closes with its debrief. */
export function followLesson(): void {
  let debriefed = ''
  useTerminal.subscribe((now, was) => {
    const { market, replay, clock, seat } = now
    if (IS_SECOND_WINDOW || !market?.lesson || replay) return
    if (now.live !== was.live) {
      const wanted = market.instruments[0]?.contract ? 'futures' : 'dealer'
      const { workspace } = windowSettings()
      if (workspace !== 'room' && (workspace === 'futures') !== (wanted === 'futures')) switchWorkspace(wanted)
      dock()?.putBack('why-order')
      openDialog({ name: 'briefing' })
    }
    if (clock.ended && debriefed !== now.live && seat.role !== 'observer') {
      debriefed = now.live
      openDialog({ name: 'debrief' })
    }
  })
}
