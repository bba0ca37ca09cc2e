import { isCapture, isJournal } from '#shared/protocol/file-kinds'
import { type Fault, InputError } from '#shared/protocol/problem'
import { journalEvidence } from '../../adapters/import/evidence'
import { readLink } from '../../adapters/link/link-file'
import { readFileOrLesson } from '../../adapters/scenario/bundled-lessons'
import type { OpeningOptions } from '../../adapters/scenario/opening-options'
import { openingScenario } from '../../adapters/scenario/opening-scenario'
import { JournalFolder, usualJournalFolder } from '../../history/journal/folder'
import { LocalVenue } from '../../host/in-process-host'
import { Stage } from '../../host/market/market-host'
import { attach, investigate, showCapture } from '../../host/requests/market-requests'
import { log } from '../../platform/log'
import { readCredentials } from '../../platform/tls-credentials'
import { readUserFile } from '../../platform/user-file'
import { webServer } from './server'

/** The venue that a launch asks for. A journal, a capture or an attached market stands in front of the usual one. */
export async function openVenue(
  options: OpeningOptions,
  pages: string,
  offersResuming: boolean = true,
): Promise<LocalVenue> {
  const file = options.file === undefined ? null : readFileOrLesson(options.file)
  const evidence = file && isJournal(file) ? journalEvidence(file) : null
  const capture = file && isCapture(file) ? file : null
  const link = options.attach === undefined ? null : readLink(readUserFile(options.attach))
  const scenario = openingScenario(options, (evidence ?? capture) ? null : file)
  const premises = webServer(pages, readCredentials(options))
  const folder = new JournalFolder(usualJournalFolder())
  folder.prune()
  const cutShort = folder.list().find(({ state, until }) => state === 'interrupted' && until !== null)
  if (cutShort) log(`The market in ${cutShort.name} was not closed`)
  const { date, seed, start, journal } = options
  const venue = new LocalVenue(new Stage(scenario, folder, () => performance.now(), journal), {
    premises,
    interrupted: offersResuming && (journal ?? link) === null ? cutShort : undefined,
    plain: (file ?? link ?? date ?? seed ?? start ?? journal) === undefined,
  })
  try {
    if (evidence) investigate(venue.owner, evidence)
    if (capture) showCapture(venue.owner, capture)
    if (link) await attach(venue.owner, link)
  } catch (error) {
    await venue.close()
    throw error
  }
  return venue
}

/** After a crash: the market in `journal`, paused, and its room. Failing that, the usual market and what went wrong. */
export async function recoverVenue(
  { cert, key }: OpeningOptions,
  pages: string,
  journal: string | null,
): Promise<{ readonly venue: LocalVenue; readonly fault: Fault | null }> {
  const venue = await openVenue({ cert, key }, pages, false)
  try {
    if (journal !== null) venue.stage.resume(journal, true)
    await venue.hosting.reopen()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { venue, fault: error.fault }
  }
  return { venue, fault: null }
}
