import { LANGUAGES, type Language } from '#shared/market/language'
import { isCapture, isJournal } from '#shared/protocol/file-kinds'
import type { Note } from '#shared/protocol/note'
import { holidaysKnown } from '#shared/rules/calendar'
import { dateNotes } from '#shared/rules/day-notes'
import { setLanguage, text } from '#shared/text/catalogue'
import { choice } from '../../adapters/documents/fields'
import { readOption } from '../../adapters/documents/values'
import { captureIsWhole, journalEvidence, journalIsWhole } from '../../adapters/import/evidence'
import { readOrderLog } from '../../adapters/import/order-log'
import { notesOn, readSecuritiesList } from '../../adapters/import/securities-list'
import { readScenario } from '../../adapters/scenario/scenario-file'
import { skippedRowsIn } from '../../analysis/reconciliation/origin'
import { checkLog } from '../../analysis/reconciliation/reconciliation'
import type { Evidence } from '../../analysis/replay/investigation'
import { derivationNotes } from '../../history/derivation'
import { readUserFile, type UserFile } from '../../platform/user-file'
import { play } from '../../simulation/play'
import { type Scenario, withOrders } from '../../simulation/scenario'
import { scenarioNotes } from '../../simulation/scenario-notes'
import { withProgress } from './progress-line'

export const SOURCE_FLAGS = { orders: { type: 'string' }, securities: { type: 'string' } } as const

export const LANGUAGE_FLAG = { lang: { type: 'string' } } as const

export function applyLanguageFlag(lang: string | undefined): Language {
  const language = readOption('lang', lang, choice(LANGUAGES)) ?? 'en'
  setLanguage(language)
  return language
}

interface Sources {
  readonly orders?: string
  readonly securities?: string
}

export function printNotes(file: string, notes: readonly Note[]): void {
  for (const note of notes) console.error(text.note(file, note))
}

/** Reads a journal, or a scenario with its extra spreadsheets. Any assumptions are printed to stderr. */
export async function assemble(given: UserFile, { orders, securities }: Sources): Promise<Scenario | Evidence> {
  const file = given.name
  const { reading } = text.commandLine.progress
  if (isCapture(given)) throw captureIsWhole(file)
  if (isJournal(given)) {
    if ((orders ?? securities) !== undefined) throw journalIsWhole(file)
    const evidence = await withProgress(reading(file), () => journalEvidence(given))
    const { day, terms } = evidence.recording.rules
    printNotes(file, [...evidence.notes, ...derivationNotes(evidence.recording.derived), ...dateNotes(day, terms)])
    return evidence
  }
  const list =
    securities === undefined
      ? []
      : await withProgress(reading(securities), () => readSecuritiesList(readUserFile(securities)))
  const listed = list.map(({ instrument }) => instrument)
  const scenario = await withProgress(reading(file), () => readScenario(given, listed))
  const { day } = scenario
  const log =
    orders === undefined
      ? null
      : await withProgress(reading(orders), () => readOrderLog(readUserFile(orders), scenario))

  if (!holidaysKnown(day.date)) console.error(text.holidaysUnknown(day.date.slice(0, 4)))
  const whole = log ? withOrders(scenario, log.actions) : scenario
  printNotes(file, scenarioNotes(whole))
  if (securities !== undefined) printNotes(securities, notesOn(list, day))
  if (orders !== undefined && log) printNotes(orders, log.notes)
  if (!log) return whole
  const checked = await withProgress(text.commandLine.progress.playing, () =>
    checkLog(log.outcomes ?? new Map(), () => play(whole), skippedRowsIn(log.notes)),
  )
  return { ...whole, derived: { ...whole.derived, log: checked } }
}
