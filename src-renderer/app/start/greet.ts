import { closeDialog, openDialog, useDialogs } from '../../state/dialogs'
import { IS_SECOND_WINDOW, useSettings } from '../../state/settings'
import { useTerminal } from '../../state/terminal'

const LAUNCHED_KEY: string = 'uncross.launched'

/** The very first launch goes straight to the morning, and so does a reload. Later launches offer the three jobs. */
export function greet(): void {
  // A file opened from the menu, or dropped, has made the choice.
  useTerminal.subscribe((now, was) => {
    if (was.market && now.market !== was.market && useDialogs.getState().open?.name === 'start') closeDialog()
  })
  const returning = localStorage.getItem(LAUNCHED_KEY) !== null && sessionStorage.getItem(LAUNCHED_KEY) === null
  for (const storage of [localStorage, sessionStorage]) storage.setItem(LAUNCHED_KEY, '1')
  if (!returning || IS_SECOND_WINDOW || !useSettings.getState().startScreen) return
  const stop = useTerminal.subscribe(({ generation, seat, market, orders }) => {
    if (generation === 0) return
    stop()
    if (seat.plainLaunch && !market?.lesson && orders.size === 0) openDialog({ name: 'start' })
  })
}
