import { parseArgs } from 'node:util'
import type { Time } from '#shared/market/time'
import { isCapture } from '#shared/protocol/file-kinds'
import { text } from '#shared/text/catalogue'
import { Capture } from '../../adapters/capture/capture'
import { captureOf } from '../../adapters/capture/capture-of-day'
import { readOption, time } from '../../adapters/documents/values'
import { sheetFile } from '../../adapters/export/sheet-file'
import { SHEETS } from '../../adapters/export/sheets'
import { captureIsWhole, journalIsWhole } from '../../adapters/import/evidence'
import { readFileOrLesson } from '../../adapters/scenario/bundled-lessons'
import { originOf } from '../../analysis/reconciliation/origin'
import type { Evidence } from '../../analysis/replay/investigation'
import { cutAt, type Recording } from '../../history/recording'
import { writeResult } from '../../platform/output-file'
import type { UserFile } from '../../platform/user-file'
import { playInto } from '../../simulation/journal-of-run'
import { play, playBack } from '../../simulation/play'
import { onTradingDay, type Scenario } from '../../simulation/scenario'
import { recordDay } from '../../simulation/simulation'
import { applyLanguageFlag, assemble, LANGUAGE_FLAG, printNotes, SOURCE_FLAGS } from './assemble'
import { captureJson, captureText, playCapture } from './capture-report'
import { jsonReport } from './json-report'
import { withProgress } from './progress-line'
import { textReport } from './text-report'
import { UsageError } from './usage-error'

const FLAGS = {
  ...SOURCE_FLAGS,
  ...LANGUAGE_FLAG,
  until: { type: 'string' },
  json: { type: 'boolean' },
  journal: { type: 'string' },
  omd: { type: 'string' },
  'export-orders': { type: 'string' },
  'export-trades': { type: 'string' },
} as const

/** A journal cannot be played past its end. */
function recordingOf(source: Scenario | Evidence, until: Time | undefined): Recording {
  if (!('recording' in source)) return recordDay(source, until && onTradingDay(until, source.instruments))
  const { recording } = source
  const end = until === undefined ? recording.end : onTradingDay(until, recording.rules.terms)
  return end < recording.end ? cutAt(recording, end) : recording
}

async function runCapture(file: UserFile, until: Time | undefined, flags: object): Promise<void> {
  if (Object.keys(flags).some((flag) => !['until', 'json', 'lang'].includes(flag))) throw captureIsWhole(file.name)
  const played = await withProgress(text.commandLine.progress.reading(file.name), () =>
    playCapture(new Capture(file), until),
  )
  printNotes(file.name, played.notes)
  process.stdout.write(`${'json' in flags ? JSON.stringify(captureJson(played)) : captureText(played)}\n`)
}

function formatOf(path: string): 'xlsx' | 'csv' {
  const extension = /\.(xlsx|csv)$/i.exec(path)?.[1]?.toLowerCase()
  if (extension !== 'xlsx' && extension !== 'csv') throw new UsageError(text.commandLine.needsSheetName(path))
  return extension
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
  applyLanguageFlag(values.lang)
  const [file, ...extra] = positionals
  if (file === undefined || extra.length > 0) throw new UsageError(text.commandLine.needsFile)
  const until = readOption('until', values.until, time)
  const exports = (['orders', 'trades'] as const).flatMap((what) => {
    const path = values[`export-${what}`]
    return path === undefined ? [] : { what, path, format: formatOf(path) }
  })

  const given = readFileOrLesson(file)
  if (isCapture(given)) return runCapture(given, until, values)
  const source = await assemble(given, values)
  const { playing, writing } = text.commandLine.progress
  const inputs = [file, values.orders, values.securities]
  const isJournal = 'recording' in source
  if (isJournal && values.journal !== undefined) throw journalIsWhole(file)
  const played = await withProgress(playing, () => {
    if (isJournal) return playBack(recordingOf(source, until))
    return values.journal === undefined ? play(source, until) : playInto(values.journal, source, until)
  })
  const origin = originOf(isJournal ? source.recording : source)
  const { reconciliation } = origin
  if (reconciliation?.counts.differing) {
    printNotes(values.orders ?? file, [reconciliation.note])
    console.error(text.explanation.record.reviewCommand)
  }
  for (const { what, path, format } of exports)
    writeResult(
      path,
      await withProgress(writing(path), () => sheetFile(SHEETS[what](played, text, origin), format)),
      inputs,
    )
  if (values.omd !== undefined)
    writeResult(
      values.omd,
      await withProgress(writing(values.omd), () => captureOf(recordingOf(source, until))),
      inputs,
    )
  const report = values.json
    ? JSON.stringify(jsonReport(played, isJournal ? source.notes : [], reconciliation))
    : textReport(played, reconciliation)
  process.stdout.write(`${report}\n`)
}
