import Decimal from 'decimal.js'
import iconv from 'iconv-lite'
import Papa from 'papaparse'
import { MAX_MEGABYTES, MAX_SHEET_CELLS, MAX_SHEET_ROWS } from '#shared/protocol/file-kinds'
import { InputError, type Problem } from '#shared/protocol/problem'
import { reportShare } from '../../platform/progress'
import { decodeText, type UserFile } from '../../platform/user-file'

/** The comma is last so that it loses a tie, because commas may also be inside numbers. */
const SEPARATORS: readonly string[] = ['\t', ';', '|', ',']
const LEGACY_ENCODINGS: readonly string[] = ['big5hkscs', 'gb18030']
const SAMPLE_ROWS: number = 200
const ALREADY_PLAIN: RegExp = /^(?![ '=])[ -~]*(?<! )$/
const CURRENCY: RegExp = /^(HK\$|HKD|\$|港[幣币元])\s*|\s*(HK\$|HKD|港[幣币]|港?元)$/gi
/** The significant digits that Excel keeps. Any further digits are floating-point error. */
export const EXCEL_DIGITS: number = 15

export interface Row {
  readonly line: number
  /** Trimmed, with full-width letters and digits made plain. */
  readonly cells: readonly string[]
}

/** A spreadsheet's rows as text, without its blank ones. */
export interface Table {
  readonly rows: readonly Row[]
  readonly separator: string
  /** Its name in a workbook. */
  readonly sheet?: string
  fault(line: number | null, problem: Problem): InputError
}

/**
 * Big5 and GB18030 cannot be told apart by their bytes, so the one that gives more of the expected words is used. If
 * neither does, text that is not ASCII stays unreadable, and any cell that needs it is reported.
 */
function decodeTable(file: UserFile, words: readonly string[]): string {
  try {
    return decodeText(file, MAX_MEGABYTES.sheet)
  } catch (error) {
    if (!(error instanceof InputError) || error.fault.problem.cause !== 'not-unicode') throw error
  }
  const [best, next] = LEGACY_ENCODINGS.map((encoding) => iconv.decode(Buffer.from(file.bytes), encoding))
    .map((text) => ({ text, found: words.filter((word) => text.includes(word)).length }))
    .sort((a, b) => b.found - a.found)
  const text = best && next && best.found > next.found ? best.text : (best?.text ?? '').replace(/\P{ASCII}/gu, '\ufffd')
  return text.replace(/\r\n?/g, '\n')
}

/** The one that splits the most rows into the same number of cells. In a tie, the one that splits most rows. */
function separatorOf(text: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const widths = new Map<number, number>()
    for (const { length } of Papa.parse<string[]>(text, { delimiter, preview: SAMPLE_ROWS }).data) {
      if (length > 1) widths.set(length, (widths.get(length) ?? 0) + 1)
    }
    const split = [...widths.values()].reduce((sum, rows) => sum + rows, 0)
    return Math.max(0, ...widths.values()) * (SAMPLE_ROWS + 1) + split
  })
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ','
}

/** Excel keeps leading zeros by writing `="00700"`, or with a leading apostrophe. */
export function plainCell(cell: string): string {
  if (ALREADY_PLAIN.test(cell)) return cell
  return cell
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'/, '')
}

function occurrences(character: string, text: string): number {
  let found = 0
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++
  return found
}

export function checkExtent(file: string | null, rows: number, cells: number = 0): void {
  const problem: Problem | null =
    rows > MAX_SHEET_ROWS
      ? { cause: 'too-many-rows', rows, most: MAX_SHEET_ROWS }
      : cells > MAX_SHEET_CELLS
        ? { cause: 'too-many-cells', most: MAX_SHEET_CELLS }
        : null
  if (problem) throw new InputError({ file, line: null, problem })
}

/** Reads CSV and other delimited text. `words` are headings and values that the file may have in Chinese. */
export function readTable(file: UserFile, words: readonly string[]): Table {
  const text = decodeTable(file, words)
  const lines = occurrences('\n', text.trimEnd()) + 1
  checkExtent(file.name, lines, lines + Math.max(...SEPARATORS.map((each) => occurrences(each, text))))
  const separator = /^sep=(.)\n/.exec(text)?.[1] ?? separatorOf(text)
  const fault: Table['fault'] = (line, problem) => new InputError({ file: file.name, line, problem })
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' })
  const oneLineEach = !text.includes('"')
  const rows: Row[] = []
  let line = 1
  for (const [index, raw] of data.entries()) {
    if (errors[0]?.row === index) throw fault(line, { cause: 'open-quote' })
    reportShare('reading', index, data.length)
    const cells = raw.map(plainCell)
    if (cells.some((cell) => cell !== '')) rows.push({ line, cells })
    line += 1 + (oneLineEach ? 0 : occurrences('\n', raw.join('')))
  }
  if (rows.length === 0) throw fault(null, { cause: 'empty' })
  return { rows, separator, fault }
}

/** Lower case, without spaces, punctuation or a unit in brackets. */
export function headingKey(cell: string): string {
  return cell
    .toLowerCase()
    .replace(/\(.*?\)/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
}

/** Commas may group thousands, unless the file's separator hints that they are decimal points. */
export function plainNumber(cell: string, { separator }: Table): string | null {
  const grouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(cell) && (separator !== ';' || cell.includes('.'))
  return grouped || /^(\d{1,15}(\.\d{1,15})?|\.\d{1,15})$/.test(cell) ? cell.replaceAll(',', '') : null
}

/** Also reads a currency, an unambiguous decimal comma, an exponent, and a number with floating-point error. */
export function plainAmount(cell: string, table: Table): string | null {
  if (/^\d{1,9}(\.\d{1,6})?$/.test(cell)) return cell
  const bare = cell.replace(CURRENCY, '').replace(/(?<=\d)[ '’](?=\d{3}\b)/g, '')
  if (/^\d+\.\d{10,20}$|^\d(\.\d{1,20})?e[+-]?0?\d$/i.test(bare))
    return new Decimal(bare).toSignificantDigits(EXCEL_DIGITS - 1).toFixed()
  const comma = /^(\d+,(\d\d?|\d{4,})|0,\d+|\d{1,3}(\.\d{3})+,\d+)$/.test(bare)
  return plainNumber(comma ? bare.replaceAll('.', '').replace(',', '.') : bare, table)
}
