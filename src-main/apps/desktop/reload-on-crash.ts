import { app, dialog, type WebContents } from 'electron'
import type { Catalogue } from '#shared/text/catalogue'
import { log } from '../../platform/log'
import { RestartLimit } from '../../platform/restart-limit'

/** The market is not in the window, so a window that crashes needs only to be loaded again. */
export function reloadOnCrash(contents: WebContents, words: () => Catalogue): void {
  const restarts = new RestartLimit()
  contents.on('render-process-gone', (_, { reason, exitCode }) => {
    if (reason === 'clean-exit') return
    log(`A window crashed: ${reason}, status ${exitCode}`)
    // The reload is delayed, because Chromium is still cleaning up the old page.
    if (!restarts.tooMany()) setTimeout(() => contents.isDestroyed() || contents.reload())
    else dialog.showErrorBox(app.getName(), words().journals.recovery.givenUp)
  })
}
