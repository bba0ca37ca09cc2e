import { isCapture, isJournal } from '#shared/protocol/file-kinds'
import { type Fault, InputError } from '#shared/protocol/problem'
import { journalEvidence } from '../../adapters/import/evidence'
import { readLaunchAccounts } from '../../adapters/import/launch-accounts'
import { readLink } from '../../adapters/link/link-file'
import { readFileOrLesson } from '../../adapters/scenario/bundled-lessons'
import type { OpeningOptions } from '../../adapters/scenario/opening-options'
import { openingScenario } from '../../adapters/scenario/opening-scenario'
import { JournalFolder, usualJournalFolder } from '../../history/journal/folder'
import { InProcessHost } from '../../host/in-process-host'
import { MarketHost } from '../../host/market/market-host'
import { attach, investigate, showCapture } from '../../host/requests/market-requests'
import { log } from '../../platform/log'
import { readCredentials } from '../../platform/tls-credentials'
import { readUserFile } from '../../platform/user-file'
import { loginName } from '../../platform/user-name'
import { webServer } from './server'

/**
 * Opens the host for these launch options. A journal, capture or attached market is shown instead of the simulated
 * market.
 */
export async function openHost(
  options: OpeningOptions,
  pages: string,
  offersResuming: boolean = true,
): Promise<InProcessHost> {
  const file = options.file === undefined ? null : readFileOrLesson(options.file)
  const evidence = file && isJournal(file) ? journalEvidence(file) : null
  const capture = file && isCapture(file) ? file : null
  const link = options.attach === undefined ? null : readLink(readUserFile(options.attach))
  const { change: accounts, badRows } = await readLaunchAccounts(options)
  if (badRows[0]) throw new InputError(badRows[0])
  const scenario = openingScenario(options, (evidence ?? capture) ? null : file)
  const server = webServer(pages, readCredentials(options))
  const folder = new JournalFolder(usualJournalFolder())
  folder.prune()
  const cutShort = folder.list().find(({ state, until }) => state === 'interrupted' && until !== null)
  if (cutShort) log(`The market in ${cutShort.name} was not closed`)
  const { date, seed, start, journal } = options
  const host = new InProcessHost(new MarketHost(scenario, folder, () => performance.now(), journal), {
    server,
    interrupted: offersResuming && (journal ?? link) === null ? cutShort : undefined,
    plain: (file ?? link ?? date ?? seed ?? start ?? journal) === undefined,
  })
  try {
    host.marketHost.ownerName = loginName()
    if (accounts) host.marketHost.setAccounts(accounts)
    if (evidence) investigate(host.owner, evidence)
    if (capture) showCapture(host.owner, capture)
    if (link) await attach(host.owner, link)
  } catch (error) {
    await host.close()
    throw error
  }
  return host
}

/**
 * After a crash, restores the market in `journal`, paused, with its room. If that fails, returns the default market and
 * the fault.
 */
export async function recoverHost(
  { cert, key }: OpeningOptions,
  pages: string,
  journal: string | null,
): Promise<{ readonly host: InProcessHost; readonly fault: Fault | null }> {
  const host = await openHost({ cert, key }, pages, false)
  try {
    if (journal !== null) host.marketHost.resume(journal, true)
    await host.listener.reopen()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { host, fault: error.fault }
  }
  return { host, fault: null }
}
