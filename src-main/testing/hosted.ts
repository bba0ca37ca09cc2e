import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { webServer } from '../apps/server/server'
import { JournalFolder } from '../history/journal/folder'
import { LocalVenue } from '../host/in-process-host'
import { Stage } from '../host/market/market-host'
import { scratchFolder } from './scratch'

/** A venue on the real clock, listening on loopback. */
export async function hosted(scenario, { journal = undefined, credentials = undefined } = {}) {
  const pages = scratchFolder()
  mkdirSync(join(pages, 'assets'))
  writeFileSync(join(pages, 'index.html'), 'page')
  const stage = new Stage(scenario, new JournalFolder(join(pages, 'journals')), () => performance.now(), journal)
  const venue = new LocalVenue(stage, { premises: webServer(pages, credentials) })
  onTestFinished(() => venue.close())
  stage.room.seatOwner()
  await venue.hosting.open({ host: '127.0.0.1', port: 0 })
  venue.run()
  function linkOf(role?: string) {
    if (role) stage.room.add(role, [role])
    return new URL(venue.hosting.linkFor(role ? stage.room.roster.lastId : 0))
  }
  return { venue, stage, linkOf }
}
