import { existsSync, mkdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Language } from '#shared/market/language'
import type { SheetFormat } from '#shared/protocol/replay-requests'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { harmless } from '#shared/text/format/sentences'
import { auditSheet } from '../../adapters/export/audit-sheet'
import { backOfficeSheet } from '../../adapters/export/back-office-sheet'
import { contractNoteFiles } from '../../adapters/export/contract-note-files'
import { sheetFile } from '../../adapters/export/sheet-file'
import type { DeskDay } from '../../oms/desk/desk-day'
import { stillWorking } from '../../oms/end-of-day/day-report'
import { writeResult, writing } from '../../platform/output-file'
import { withProgress } from './progress-line'
import { UsageError } from './usage-error'

export const END_OF_DAY_FLAGS = {
  'back-office': { type: 'string' },
  audit: { type: 'string' },
  'contract-notes': { type: 'string' },
} as const

const SHEETS = { 'back-office': backOfficeSheet, audit: auditSheet } as const

export interface EndOfDayOutputs {
  readonly sheets: readonly {
    readonly what: keyof typeof SHEETS
    readonly path: string
    readonly format: SheetFormat
  }[]
  readonly notesFolder: string | undefined
}

export function sheetFormatOf(path: string): SheetFormat {
  const extension = /\.(xlsx|csv)$/i.exec(path)?.[1]?.toLowerCase()
  if (extension !== 'xlsx' && extension !== 'csv') throw new UsageError(text.commandLine.needsSheetName(path))
  return extension
}

/** Null if no flag asks for one. A wrong name is refused here, before the day is played. */
export function endOfDayOutputs(
  flags: Readonly<Partial<Record<keyof typeof END_OF_DAY_FLAGS, string>>>,
): EndOfDayOutputs | null {
  const sheets = (['back-office', 'audit'] as const).flatMap((what) => {
    const path = flags[what]
    return path === undefined ? [] : { what, path, format: sheetFormatOf(path) }
  })
  const notesFolder = flags['contract-notes']
  if (notesFolder !== undefined && existsSync(notesFolder) && !statSync(notesFolder).isDirectory())
    throw new UsageError(text.endOfDay.needsFolder(notesFolder))
  return sheets.length > 0 || notesFolder !== undefined ? { sheets, notesFolder } : null
}

function printWorking(day: DeskDay): void {
  const working = stillWorking(day)
  if (working.length > 0) console.error(text.endOfDay.stillWorking(working.length))
  for (const { id, account, isBlock, side, remaining, code, price } of working) {
    const limit = price === null ? text.endOfDay.dialog.atMarket : priceFormat(day.instrument(code)?.terms)(price)
    const owner = isBlock ? text.endOfDay.headings.block : (account ?? text.endOfDay.house)
    console.error(['', harmless(id), harmless(owner), text.names.side[side], count(remaining), code, limit].join('  '))
  }
}

/** `inputs` are the files that must not be overwritten. */
export async function writeEndOfDay(
  day: DeskDay,
  { sheets, notesFolder }: EndOfDayOutputs,
  language: Language,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  for (const { what, path, format } of sheets) {
    const label = text.commandLine.progress.writing(path)
    writeResult(path, await withProgress(label, () => sheetFile(SHEETS[what](day, text), format)), inputs)
  }
  if (notesFolder !== undefined) {
    const notes = contractNoteFiles(day, language)
    writing(notesFolder, () => mkdirSync(notesFolder, { recursive: true }))
    for (const { name, html } of notes) writeResult(join(notesFolder, name), html, inputs)
    if (notes.length === 0) console.error(text.problem({ cause: 'no-client-trades', account: null }))
  }
  printWorking(day)
}
