import { app, dialog, type WebContents } from 'electron'
import type { Catalogue } from '#shared/text/catalogue'
import { log } from '../../platform/log'
import { Relapses } from '../../platform/restart-limit'

/** The market is not in the window, so a window that crashes needs only to be loaded again. */
export function reviveOnCrash(contents: WebContents, words: () => Catalogue): void {
  const relapses = new Relapses()
  contents.on('render-process-gone', (_, { reason, exitCode }) => {
    if (reason === 'clean-exit') return
    log(`A window crashed: ${reason}, status ${exitCode}`)
    // Chromium is still clearing up after the old page.
    if (!relapses.tooMany()) setTimeout(() => contents.isDestroyed() || contents.reload())
    else dialog.showErrorBox(app.getName(), words().journals.recovery.givenUp)
  })
}
