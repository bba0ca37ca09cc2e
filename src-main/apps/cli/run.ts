import { parseArgs } from 'node:util'
import { present } from '#shared/market/assert'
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
import { deskDayOf, hasDeskRecords, recordDeskDay } from '../../host/market/desk-run'
import { writeResult } from '../../platform/output-file'
import type { UserFile } from '../../platform/user-file'
import { loginName } from '../../platform/user-name'
import { playInto, writeJournal } from '../../simulation/journal-of-run'
import { play, playBack } from '../../simulation/play'
import { onTradingDay, type Scenario } from '../../simulation/scenario'
import { recordDay } from '../../simulation/simulation'
import { applyLanguageFlag, assemble, LANGUAGE_FLAG, printNotes, SOURCE_FLAGS } from './assemble'
import { captureJson, captureText, playCapture } from './capture-report'
import { clientOrdersJson, clientOrdersTable } from './client-order-report'
import { accountsFrom, clientOrdersFrom, DESK_FLAGS } from './desk-inputs'
import { END_OF_DAY_FLAGS, endOfDayOutputs, sheetFormatOf, writeEndOfDay } from './end-of-day'
import { jsonReport } from './json-report'
import { withProgress } from './progress-line'
import { textReport } from './text-report'
import { UsageError } from './usage-error'

const FLAGS = {
  ...SOURCE_FLAGS,
  ...LANGUAGE_FLAG,
  ...DESK_FLAGS,
  ...END_OF_DAY_FLAGS,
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

async function playDesk(
  scenario: Scenario,
  flags: Readonly<Partial<Record<keyof typeof DESK_FLAGS | 'journal', string>>>,
  until: Time | undefined,
): Promise<Recording> {
  const [accounts, path] = [await accountsFrom(flags), flags['client-orders']]
  const inputs = {
    accounts,
    clientOrders: path === undefined ? [] : await clientOrdersFrom(path, scenario),
    user: loginName(),
  }
  const recording = await withProgress(text.commandLine.progress.playing, () => recordDeskDay(scenario, inputs, until))
  if (flags.journal !== undefined)
    writeJournal(flags.journal, recording, { script: scenario.actions, crowd: scenario.crowd })
  return recording
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
  const language = applyLanguageFlag(values.lang)
  const [file, ...extra] = positionals
  if (file === undefined || extra.length > 0) throw new UsageError(text.commandLine.needsFile)
  const until = readOption('until', values.until, time)
  const exports = (['orders', 'trades'] as const).flatMap((what) => {
    const path = values[`export-${what}`]
    return path === undefined ? [] : { what, path, format: sheetFormatOf(path) }
  })
  const endOfDay = endOfDayOutputs(values)

  const given = readFileOrLesson(file)
  if (isCapture(given)) return runCapture(given, until, values)
  const source = await assemble(given, values)
  const { playing, writing } = text.commandLine.progress
  const inputs = [file, values.orders, values.securities, values.accounts, values.holdings, values['client-orders']]
  const isJournal = 'recording' in source
  const hasDeskInputs = (values.accounts ?? values.holdings ?? values['client-orders']) !== undefined
  if (isJournal && (values.journal !== undefined || hasDeskInputs)) throw journalIsWhole(file)
  const recording = isJournal
    ? recordingOf(source, until)
    : hasDeskInputs
      ? await playDesk(source, values, until)
      : null
  const played = await withProgress(playing, () => {
    if (isJournal || recording) return playBack(present(recording, 'a recording'))
    return values.journal === undefined ? play(source, until) : playInto(values.journal, source, until)
  })
  const deskDay = recording && hasDeskRecords(recording) ? deskDayOf(recording) : null
  const desk = deskDay && (deskDay.desk.clientOrders.size > 0 || hasDeskInputs) ? deskDay : null
  const origin = originOf(isJournal ? source.recording : source)
  const { reconciliation } = origin
  if (reconciliation?.counts.differing) {
    printNotes(values.orders ?? file, [reconciliation.note])
    console.error(text.explanation.record.reviewCommand)
  }
  // A journal of the first release has held orders, but no desk records.
  const needsDay = endOfDay !== null || (exports.length > 0 && recording?.entries.some(({ held }) => held))
  const day = deskDay ?? (needsDay ? deskDayOf(recording ?? recordingOf(source, until)) : null)
  if (day && endOfDay) await writeEndOfDay(day, endOfDay, language, inputs)
  for (const { what, path, format } of exports)
    writeResult(
      path,
      await withProgress(writing(path), () =>
        sheetFile(SHEETS[what](played, text, { ...origin, desk: day?.desk }), format),
      ),
      inputs,
    )
  if (values.omd !== undefined)
    writeResult(
      values.omd,
      await withProgress(writing(values.omd), () => captureOf(recording ?? recordingOf(source, until))),
      inputs,
    )
  const report = values.json
    ? JSON.stringify({
        ...jsonReport(played, isJournal ? source.notes : [], reconciliation),
        ...(desk && clientOrdersJson(desk)),
      })
    : [textReport(played, reconciliation), desk && clientOrdersTable(desk)].filter(Boolean).join('\n\n')
  process.stdout.write(`${report}\n`)
}
