import { isJournal } from '#shared/protocol/file-kinds'
import { readUserFile } from '../files/decode'
import { journalEvidence } from '../files/evidence'
import type { OpeningOptions } from '../files/opening-options'
import { openingScenario } from '../files/opening-scenario'
import { JournalFolder, usualJournalFolder } from '../journal/folder'
import { readCredentials } from '../server/credentials'
import { LocalVenue } from './local-venue'
import { Stage } from './stage'

/** The venue that a launch asks for. A journal named as its file is replayed in front of the usual market. */
export function openVenue(options: OpeningOptions, pages: string): LocalVenue {
  const file = options.file === undefined ? null : readUserFile(options.file)
  const evidence = file && isJournal(file) ? journalEvidence(file) : null
  const scenario = openingScenario(options, evidence ? null : file)
  const premises = { pages, credentials: readCredentials(options) }
  const folder = new JournalFolder(usualJournalFolder())
  folder.prune()
  const cutShort = folder.list().find(({ state, until }) => state === 'interrupted' && until !== null)
  const { date, seed, start, journal } = options
  const venue = new LocalVenue(new Stage(scenario, folder, () => performance.now(), journal), {
    premises,
    interrupted: journal === undefined ? cutShort : undefined,
    plain: (file ?? date ?? seed ?? start ?? journal) === undefined,
  })
  if (evidence) venue.showOwner(evidence)
  return venue
}
