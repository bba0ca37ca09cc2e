import Papa from 'papaparse'
import stringWidth from 'string-width'
import type { SheetFormat } from '#shared/protocol/replay-requests'
import { checkExtent } from '../tables/table-file'
import { csvText, plainCsvText, sheetName, workbookText } from './sheet-text'

const WIDEST_COLUMN: number = 60
const SAMPLE_ROWS: number = 200

/** A figure keeps its exact digits, and its decimal places in a workbook. Everything else is written as text. */
export type Cell = string | { readonly figure: string } | null

export interface Sheet {
  readonly name: string
  readonly headings: readonly string[]
  readonly rows: readonly (readonly Cell[])[]
  /** Its CSV is read by another system, which would not understand Excel's way to mark text. */
  readonly isForImport?: boolean
}

/** A program may split on these as well as on commas, and then only quotes keep a cell whole. */
const OTHER_SEPARATORS: RegExp = /[;|\t]/

export function figure(value: number | string): Cell {
  return { figure: String(value) }
}

function shown(cell: Cell | undefined): string {
  return typeof cell === 'string' ? cell : (cell?.figure ?? '')
}

/** Starts with a byte order mark. Without it, Excel reads Chinese in the computer's own code page. */
function csvOf({ headings, rows, isForImport }: Sheet): Buffer {
  const written = isForImport ? plainCsvText : csvText
  const lines = [headings, ...rows].map((cells) =>
    cells.map((cell) => (typeof cell === 'string' ? written(cell) : shown(cell))),
  )
  return Buffer.from(`\ufeff${Papa.unparse(lines, { quotes: (cell: string) => OTHER_SEPARATORS.test(cell) })}\r\n`)
}

function textCell(text: string): { value: string; type: StringConstructor; format: string } {
  return { value: workbookText(text), type: String, format: '@' }
}

async function workbookOf({ name, headings, rows }: Sheet): Promise<Buffer> {
  const body = rows.map((cells) =>
    cells.map((cell) => {
      if (cell === null || typeof cell === 'string') return cell && textCell(cell)
      const decimals = cell.figure.split('.')[1]?.replace(/\d/g, '0')
      return { value: Number(cell.figure), type: Number, format: decimals ? `#,##0.${decimals}` : '#,##0' }
    }),
  )
  const columns = headings.map((heading, place) => {
    const widths = rows.slice(0, SAMPLE_ROWS).map((cells) => stringWidth(shown(cells[place])))
    return { width: Math.min(WIDEST_COLUMN, Math.max(stringWidth(heading), ...widths) + 4) }
  })
  const head = headings.map((heading) => ({ ...textCell(heading), fontWeight: 'bold' as const }))
  // Loaded when first needed, so as not to slow every launch.
  const { default: writeWorkbook } = await import('write-excel-file/node')
  return writeWorkbook([head, ...body], { sheet: sheetName(name), columns, stickyRowsCount: 1 }).toBuffer()
}

export async function sheetFile(sheet: Sheet, format: SheetFormat): Promise<Buffer> {
  checkExtent(null, sheet.rows.length + 1)
  return format === 'csv' ? csvOf(sheet) : workbookOf(sheet)
}
