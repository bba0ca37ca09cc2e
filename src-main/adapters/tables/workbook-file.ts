import Decimal from 'decimal.js'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { DAY } from '#shared/market/time'
import { isZip } from '#shared/protocol/file-formats'
import { MAX_MEGABYTES } from '#shared/protocol/file-kinds'
import { InputError, inputError, type Problem } from '#shared/protocol/problem'
import { checkFormat, checkSize, type UserFile } from '../../platform/user-file'
import { checkExtent, EXCEL_DIGITS, plainCell, readTable, type Table } from './table-file'

function unpackedSize(bytes: Uint8Array): number {
  let size = 0
  unzipSync(bytes, {
    filter({ originalSize }) {
      size += originalSize
      return false
    },
  })
  return size
}

/** The library allocates every row and column up to the last one that a sheet names, even if they are empty. */
function extentOf(bytes: Uint8Array): [rows: number, cells: number] {
  let [rows, columns] = [0, 0]
  for (const sheet of Object.values(unzipSync(bytes, { filter: ({ name }) => name.includes('worksheets/') }))) {
    const xml = Buffer.from(sheet.buffer, sheet.byteOffset, sheet.length).toString('latin1')
    for (const [, letters = '', row] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)/g)) {
      rows = Math.max(rows, Number(row))
      columns = Math.max(
        columns,
        [...letters].reduce((place, letter) => 26 * place + letter.charCodeAt(0) - 64, 0),
      )
    }
  }
  return [rows, rows * columns]
}

async function sheetsIn(bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  const parseNumber = (digits: string): string => new Decimal(digits).toSignificantDigits(EXCEL_DIGITS).toFixed()
  // Loaded when first needed, so as not to slow every launch.
  const { default: readWorkbook } = await import('read-excel-file/universal')
  return readWorkbook(new Uint8Array(bytes).buffer, { parseNumber })
}

/** The same workbook with no number formats, so that its dates read as the numbers that they are stored as. */
function unformatted(bytes: Uint8Array): Uint8Array {
  const parts = unzipSync(bytes)
  for (const [path, part] of Object.entries(parts)) {
    if (/styles\d*\.xml$/.test(path))
      parts[path] = strToU8(
        strFromU8(part).replace(/(<(?:\w+:)?xf\b[^>]*?numFmtId=["'])\d+/g, (_, start: string) => `${start}0`),
      )
  }
  return zipSync(parts, { level: 0 })
}

/** The library rounds times down, which can move 09:15 into the phase before it. `stored` gives the exact value. */
function cellText(cell: unknown, stored: unknown): string {
  if (!(cell instanceof Date)) return plainCell(String(cell ?? ''))
  const time = typeof stored === 'string' ? Math.round((Number(stored) % 1) * DAY) : null
  const exact = time === null ? cell : new Date(Math.round((cell.getTime() - time) / DAY) * DAY + time)
  return exact.toISOString().replace(/(\.000)?Z/, '')
}

async function readWorkbookSheets({ name, bytes }: UserFile): Promise<Table[]> {
  const fault: Table['fault'] = (line, problem: Problem) => new InputError({ file: name, line, problem })
  try {
    checkSize(name, bytes.length, MAX_MEGABYTES.sheet)
    // A workbook is a zip file, and can be a thousand times larger when unpacked.
    checkSize(name, unpackedSize(bytes), MAX_MEGABYTES.unpackedSheet)
    checkExtent(name, ...extentOf(bytes))
    const sheets = await sheetsIn(bytes)
    const hasDates = sheets.some(({ data }) => data.some((cells) => cells.some((cell) => cell instanceof Date)))
    const stored = hasDates ? await sheetsIn(unformatted(bytes)) : []
    const tables = sheets.map(({ sheet, data }, number) => {
      const rows = data.map((cells, index) => ({
        line: index + 1,
        cells: cells.map((cell, place) => cellText(cell, stored[number]?.data[index]?.[place])),
      }))
      return { sheet, rows: rows.filter(({ cells }) => cells.join('') !== ''), separator: '\t', fault }
    })
    const filled = tables.filter(({ rows }) => rows.length > 0)
    if (filled.length === 0) throw fault(null, { cause: 'empty' })
    return filled
  } catch (error) {
    throw error instanceof InputError ? error : fault(null, { cause: 'not-a-workbook' })
  }
}

/** Every sheet of an xlsx file that has rows, or the one table of text in any form that `readTable` takes. */
export async function readSheets(file: UserFile, words: readonly string[]): Promise<Table[]> {
  checkFormat(file)
  return isZip(file.bytes) ? readWorkbookSheets(file) : [readTable(file, words)]
}

/** The only sheet. If there are several, it throws an error that names them. */
export function soleSheet<T>(sheets: readonly T[], tableOf: (sheet: T) => Table): T {
  const [first, second] = sheets
  if (first === undefined) throw inputError({ cause: 'empty' })
  if (second === undefined) return first
  throw tableOf(first).fault(null, { cause: 'several-sheets', names: sheets.map((each) => tableOf(each).sheet ?? '') })
}

/** One table. Of a workbook's several sheets, it is the only one that `fits`. */
export async function readSpreadsheet(
  file: UserFile,
  words: readonly string[],
  fits: (table: Table) => boolean = () => true,
): Promise<Table> {
  const tables = await readSheets(file, words)
  const fitting = tables.length > 1 ? tables.filter(fits) : tables
  return soleSheet(fitting.length > 0 ? fitting : tables.slice(0, 1), (table) => table)
}
