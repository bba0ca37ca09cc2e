import Decimal from 'decimal.js'
import { unzipSync } from 'fflate'
import readWorkbook from 'read-excel-file/universal'
import { InputError, type Problem } from '#shared/protocol/problem'
import type { UserFile } from './decode'
import { plainCell, readTable, type Table } from './table-file'

/** A workbook is a zip file, and a small one can swell a thousandfold. */
const MAX_UNPACKED_MEGABYTES: number = 256
/** All that Excel itself keeps of a number. The digits beyond are binary noise. */
const EXCEL_DIGITS: number = 15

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

function cellText(cell: unknown): string {
  return cell instanceof Date ? cell.toISOString().replace('Z', '') : plainCell(String(cell ?? ''))
}

async function readSheets({ name, bytes }: UserFile): Promise<Table> {
  const fault: Table['fault'] = (line, problem: Problem) => new InputError({ file: name, line, problem })
  try {
    if (unpackedSize(bytes) > MAX_UNPACKED_MEGABYTES * 2 ** 20)
      throw fault(null, { cause: 'too-large', megabytes: MAX_UNPACKED_MEGABYTES })
    const parseNumber = (digits: string): string => new Decimal(digits).toSignificantDigits(EXCEL_DIGITS).toFixed()
    const sheets = (await readWorkbook(new Uint8Array(bytes).buffer, { parseNumber })).filter(
      ({ data }) => data.length > 0,
    )
    if (sheets.length > 1) throw fault(null, { cause: 'several-sheets', names: sheets.map(({ sheet }) => sheet) })
    const rows = (sheets[0]?.data ?? []).map((cells, index) => ({ line: index + 1, cells: cells.map(cellText) }))
    return { rows: rows.filter(({ cells }) => cells.join('') !== ''), separator: '\t', fault }
  } catch (error) {
    throw error instanceof InputError ? error : fault(null, { cause: 'not-a-workbook' })
  }
}

/** Reads xlsx, or text in any of the forms that `readTable` takes. */
export async function readSpreadsheet(file: UserFile, words: readonly string[]): Promise<Table> {
  const signature = Buffer.from(file.bytes.subarray(0, 4)).toString('hex')
  const [zip, oldExcel] = ['504b0304', 'd0cf11e0']
  return signature === zip || signature === oldExcel ? readSheets(file) : readTable(file, words)
}
