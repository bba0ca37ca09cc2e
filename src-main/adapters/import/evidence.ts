import { isCapture, isJournal } from '#shared/protocol/file-kinds'
import type { SentLog } from '#shared/protocol/log-request'
import { InputError } from '#shared/protocol/problem'
import type { Evidence } from '../../analysis/replay/investigation'
import { readJournal } from '../../history/journal/reader'
import type { UserFile } from '../../platform/user-file'
import { firstDivergence } from '../../simulation/divergence'
import { withOrders } from '../../simulation/scenario'
import { recordDay } from '../../simulation/simulation'
import { readScenario } from '../scenario/scenario-file'
import { isFixLog } from './fix-log-lines'
import { emptyMarket, readOrderLog } from './order-log'

/** A journal as it was recorded, with a note if this release would have played it otherwise. */
export function journalEvidence(file: UserFile): Evidence {
  const { recording, roster, notes } = readJournal(file)
  const at = firstDivergence(recording)
  return { name: file.name, recording, roster, notes: at === null ? notes : [...notes, { cause: 'diverges', at }] }
}

export function journalIsWhole(name: string): InputError {
  return new InputError({ file: name, line: null, problem: { cause: 'journal-is-whole' } })
}

/** A journal, or a scenario played to the end with any order log. */
export async function evidenceIn(
  file: UserFile,
  log?: Omit<SentLog, 'file'> & { readonly file: UserFile },
): Promise<Evidence> {
  if (isCapture(file)) throw captureIsWhole(file.name)
  if (isJournal(file)) {
    if (log) throw journalIsWhole(file.name)
    return journalEvidence(file)
  }
  const scenario = log?.alone ? emptyMarket(readScenario(file)) : readScenario(file)
  if (!log) return { name: file.name, recording: recordDay(scenario), notes: [] }
  const orders = await readOrderLog(log.file, scenario, log)
  // The preview already showed a spreadsheet's notes, so keep only the one about skipped rows. Keep all of a FIX log's
  // notes, which say where the replay differs from what happened.
  const notes = isFixLog(log.file) ? orders.notes : orders.notes.filter(({ cause }) => cause === 'rows-skipped')
  return {
    name: log.file.name,
    recording: recordDay(withOrders(scenario, orders.actions)),
    notes,
    outcomes: orders.outcomes ?? new Map(),
  }
}

export function captureIsWhole(name: string): InputError {
  return new InputError({ file: name, line: null, problem: { cause: 'capture-is-whole' } })
}
