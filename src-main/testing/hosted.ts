import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { webServer } from '../apps/server/server'
import { JournalFolder } from '../history/journal/folder'
import { InProcessHost } from '../host/in-process-host'
import { MarketHost } from '../host/market/market-host'
import { scratchFolder } from './scratch'

/** A host on the real clock, listening on loopback. */
export async function hosted(scenario, { journal = undefined, credentials = undefined } = {}) {
  const pages = scratchFolder()
  mkdirSync(join(pages, 'assets'))
  writeFileSync(join(pages, 'index.html'), 'page')
  const marketHost = new MarketHost(
    scenario,
    new JournalFolder(join(pages, 'journals')),
    () => performance.now(),
    journal,
  )
  const host = new InProcessHost(marketHost, { server: webServer(pages, credentials) })
  onTestFinished(() => host.close())
  marketHost.room.seatOwner()
  await host.listener.open({ host: '127.0.0.1', port: 0 })
  host.run()
  function linkOf(role?: string) {
    if (role) marketHost.room.add(role, [role])
    return new URL(host.listener.linkFor(role ? marketHost.room.roster.lastId : 0))
  }
  return { host, marketHost, linkOf }
}
