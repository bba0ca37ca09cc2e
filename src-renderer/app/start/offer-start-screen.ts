import { closeDialog, openDialog, useDialogs } from '../../state/dialogs'
import { IS_SECOND_WINDOW, useSettings } from '../../state/settings'
import { useTerminal } from '../../state/terminal'

const LAUNCHED_KEY: string = 'uncross.launched'

/** Shows the start screen at launch. The first launch and a reload go straight to the market instead. */
export function offerStartScreen(): void {
  // Close the start screen when a file is opened from the menu or dropped on the window.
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
