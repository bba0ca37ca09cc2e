import { parseArgs } from 'node:util'
import type { Time } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { sheetFile } from '../exports/sheet-file'
import { SHEETS } from '../exports/sheets'
import { journalIsWhole } from '../files/evidence'
import { writeResult } from '../files/output-file'
import { readOption, time } from '../files/values'
import { playInto } from '../journal/journal-of-run'
import type { Evidence } from '../replay/investigation'
import { type Played, play, playBack } from '../replay/play'
import { cutAt } from '../session/recording'
import { onTradingDay } from '../session/scenario'
import { assemble, LANGUAGE_FLAG, SOURCE_FLAGS, speak } from './assemble'
import { jsonReport } from './json-report'
import { textReport } from './text-report'
import { UsageError } from './usage-error'

const FLAGS = {
  ...SOURCE_FLAGS,
  ...LANGUAGE_FLAG,
  until: { type: 'string' },
  json: { type: 'boolean' },
  journal: { type: 'string' },
  'export-orders': { type: 'string' },
  'export-trades': { type: 'string' },
} as const

/** A journal knows nothing of what came after its end. */
function replayed({ recording }: Evidence, until: Time | undefined): Played {
  const end = until === undefined ? recording.end : onTradingDay(until, recording.rules.terms)
  return playBack(end < recording.end ? cutAt(recording, end) : recording)
}

function formatOf(path: string): 'xlsx' | 'csv' {
  const extension = /\.(xlsx|csv)$/i.exec(path)?.[1]?.toLowerCase()
  if (extension !== 'xlsx' && extension !== 'csv') throw new UsageError(text.commandLine.needsSheetName(path))
  return extension
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
  speak(values.lang)
  const [file, ...extra] = positionals
  if (file === undefined || extra.length > 0) throw new UsageError(text.commandLine.needsFile)
  const until = readOption('until', values.until, time)
  const exports = (['orders', 'trades'] as const).flatMap((what) => {
    const path = values[`export-${what}`]
    return path === undefined ? [] : { what, path, format: formatOf(path) }
  })

  const source = await assemble(file, values)
  const isJournal = 'recording' in source
  if (isJournal && values.journal !== undefined) throw journalIsWhole(file)
  const played = isJournal
    ? replayed(source, until)
    : values.journal === undefined
      ? play(source, until)
      : playInto(values.journal, source, until)
  for (const { what, path, format } of exports)
    writeResult(path, await sheetFile(SHEETS[what](played, text), format), [file, values.orders, values.securities])
  const report = values.json ? JSON.stringify(jsonReport(played, isJournal ? source.notes : [])) : textReport(played)
  process.stdout.write(`${report}\n`)
}
