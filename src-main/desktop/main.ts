import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { app, BrowserWindow, Menu, screen } from 'electron'
import { OPENING_FLAGS, type OpeningOptions } from '../files/opening-options'
import { Pages } from '../server/pages'
import { ThreadVenue } from '../venues/thread-venue'
import { attachWindow } from './ipc'
import { confineSession, confineWindows, HOME } from './security'

/** Chromium's own switches arrive among the app's, so unknown ones are let through. */
function openingOptions(): OpeningOptions {
  const { values, positionals } = parseArgs({ args: process.argv.slice(1), options: OPENING_FLAGS, strict: false })
  const given = (value: unknown): string | undefined => (value === true ? '' : (value as string | undefined))
  // Unpackaged, the first argument is the app itself.
  const file = positionals[process.defaultApp ? 1 : 0]
  return { file, date: given(values.date), seed: given(values.seed), start: given(values.start) }
}

function createWindow(): BrowserWindow {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize
  return new BrowserWindow({
    width: Math.min(width, 1600),
    height: Math.min(height, 1000),
    minWidth: Math.min(width, 1280),
    minHeight: Math.min(height, 720),
    backgroundColor: '#0b0f15',
    webPreferences: {
      preload: join(__dirname, '../preload/preload.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      backgroundThrottling: false,
    },
  })
}

async function start(): Promise<void> {
  confineWindows()
  const venue = new ThreadVenue(join(__dirname, 'venue-thread.js'), openingOptions())
  app.on('window-all-closed', () => app.quit())
  await app.whenReady()

  // macOS has no copy, paste or quit without these.
  const macMenu = Menu.buildFromTemplate([{ role: 'appMenu' }, { role: 'editMenu' }, { role: 'windowMenu' }])
  Menu.setApplicationMenu(process.platform === 'darwin' ? macMenu : null)
  confineSession(new Pages(join(__dirname, '../renderer')))
  const window = createWindow()
  attachWindow(window.webContents, venue)
  await window.loadURL(HOME)
}

void start()
