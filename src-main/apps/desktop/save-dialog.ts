import { basename, dirname, extname, join } from 'node:path'
import { app, session } from 'electron'
import type { Catalogue } from '#shared/text/catalogue'
import { sendToWindow } from './ipc'

/**
 * A page saves a file as a download, and Electron shows the system's dialog. By default the dialog's title is the
 * `blob:` address, and a failed write is not reported. This fixes both.
 */
export function superviseSaving(wordsNow: () => Catalogue): void {
  let folder: string | null = null
  session.defaultSession.on('will-download', (_, item, contents) => {
    const words = wordsNow().simulation
    const name = item.getFilename()
    const extension = extname(name).slice(1)
    item.setSaveDialogOptions({
      title: words.saveFile,
      defaultPath: join(folder ?? app.getPath('downloads'), name),
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
    })
    item.once('done', (_, state) => {
      if (state === 'cancelled' || contents.isDestroyed()) return
      const path = item.getSavePath()
      const saved = state === 'completed'
      if (saved) folder = dirname(path)
      sendToWindow(contents, {
        type: 'saving',
        saved,
        message: (saved ? words.saved : words.notSaved)(basename(path) || name),
      })
    })
  })
}
