import { join, resolve } from 'node:path'
import { app, session } from 'electron'
import { z } from 'zod'
import { SECOND } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { version } from '../../../package.json'
import { LESSON_PREFIX } from '../../adapters/scenario/opening-options'
import { logProcess } from '../../platform/process-log'
import { Pages } from '../server/pages'
import { DesktopState } from './desktop-state'
import { type LaunchLine, launchLine } from './launch-line'
import { confineSession, confineWindows } from './security'
import { Shell } from './shell'
import { WorkerHost } from './worker-host'

const handover = z.object({ file: z.string() })

async function start({ options }: LaunchLine): Promise<void> {
  logProcess('desktop')
  confineWindows()
  let { file } = options
  let open = (path: string): void => {
    file = path
  }
  app.on('second-instance', (_event, _line, _folder, data) => {
    const asked = handover.safeParse(data).data
    if (asked) open(asked.file)
  })
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open(path)
  })
  // macOS names a double-clicked file in an event, which comes before the app is ready. Elsewhere the market need not wait.
  if (process.platform === 'darwin') await app.whenReady()

  const pages = join(__dirname, '../renderer')
  const host = new WorkerHost(join(__dirname, 'host-worker.js'), { options: { ...options, file }, pages })
  app.once('will-quit', (event) => {
    event.preventDefault()
    // A quit that is asked for before this event is over would be ignored.
    void host.close().then(() => setImmediate(() => app.quit()))
  })
  app.on('window-all-closed', () => app.quit())
  await app.whenReady()

  confineSession(new Pages(pages))
  // Chromium delays writing changed settings, so a crash could lose them.
  setInterval(() => session.defaultSession.flushStorageData(), SECOND).unref()
  const { windows, openFile } = new Shell(host, new DesktopState(join(app.getPath('userData'), 'desktop.json')))
  app.on('before-quit', () => windows.closeSecondWithApp())
  windows.restore()
  open = (path) => {
    windows.show('main')
    openFile(path)
  }
}

/** A double-clicked file opens in the running app. Any other launch starts a separate app. */
function isHandedOver({ options: { file = '' }, onlyFile }: LaunchLine): boolean {
  const handed = onlyFile && !file.startsWith(LESSON_PREFIX)
  return !app.requestSingleInstanceLock(handed ? { file: resolve(file) } : {}) && handed
}

const line = launchLine()
if (line.asks) process.stdout.write(`${line.asks === 'help' ? text.commandLine.desktop : version}\n`, () => app.exit())
else if (isHandedOver(line)) app.exit()
else void start(line)
