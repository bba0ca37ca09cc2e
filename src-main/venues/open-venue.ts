import { isJournal } from '#shared/protocol/file-kinds'
import { readUserFile } from '../files/decode'
import { journalEvidence } from '../files/evidence'
import type { OpeningOptions } from '../files/opening-options'
import { openingScenario } from '../files/opening-scenario'
import { JournalFolder } from '../journal/folder'
import { LocalVenue } from './local-venue'
import { Stage } from './stage'

/** The venue that a launch asks for. A journal named as its file is replayed in front of the usual market. */
export function openVenue(options: OpeningOptions, journals: string): LocalVenue {
  const file = options.file === undefined ? null : readUserFile(options.file)
  const evidence = file && isJournal(file) ? journalEvidence(file) : null
  const scenario = openingScenario(options, evidence ? null : file)
  const folder = new JournalFolder(journals)
  folder.prune()
  const interrupted = folder.list().find(({ state, until }) => state === 'interrupted' && until !== null)
  const stage = new Stage(scenario, folder, () => performance.now(), options.journal)
  if (evidence) stage.investigate(evidence)
  return new LocalVenue(stage, options.journal === undefined ? interrupted : null)
}
