import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { app } from 'electron'
import { OPENING_FLAGS, type OpeningOptions } from '../files/opening-options'
import { Pages } from '../server/pages'
import { ThreadVenue } from '../venues/thread-venue'
import { DesktopState } from './desktop-state'
import { confineSession, confineWindows } from './security'
import { Shell } from './shell'

/** Chromium's own switches arrive among the app's, so unknown ones are let through. */
function openingOptions(): OpeningOptions {
  const { values, positionals } = parseArgs({ args: process.argv.slice(1), options: OPENING_FLAGS, strict: false })
  const given = (value: unknown): string | undefined => (value === true ? '' : (value as string | undefined))
  // Unpackaged, the first argument is the app itself.
  const file = positionals[process.defaultApp ? 1 : 0]
  return { file, ...Object.fromEntries(Object.keys(OPENING_FLAGS).map((flag) => [flag, given(values[flag])])) }
}

async function start(): Promise<void> {
  confineWindows()
  const pages = join(__dirname, '../renderer')
  const venue = new ThreadVenue(join(__dirname, 'venue-thread.js'), {
    options: openingOptions(),
    pages,
  })
  app.once('will-quit', (event) => {
    event.preventDefault()
    void venue.close().then(() => app.quit())
  })
  app.on('window-all-closed', () => app.quit())
  await app.whenReady()

  confineSession(new Pages(pages))
  const { windows } = new Shell(venue, new DesktopState(join(app.getPath('userData'), 'desktop.json')))
  app.on('before-quit', () => windows.closeSecondWithApp())
  windows.restore()
}

void start()
