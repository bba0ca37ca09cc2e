import Papa from 'papaparse'

export function bytesOf({ file }) {
  return Buffer.from(file.base64, 'base64')
}

/** A CSV export's rows by heading, as a spreadsheet would show them. */
export function rowsIn(csv: Buffer) {
  const transform = (cell) => cell.replace(/^="(.*)"$/, '$1')
  return Papa.parse(csv.toString().slice(1), { header: true, skipEmptyLines: true, transform }).data
}

export async function endOfDayRows(terminal, what: string) {
  return rowsIn(bytesOf(await terminal.asking({ do: 'export-end-of-day', what, format: 'csv', language: 'en' })))
}

/** Each row as one string of the named columns. */
export function lines(rows, ...headings: string[]) {
  return rows.map((row) => headings.map((heading) => row[heading]).join(' | '))
}
