import { MAX_MEGABYTES } from '#shared/protocol/file-kinds'
import { InputError } from '#shared/protocol/problem'
import { decodeText, type UserFile } from '../../platform/user-file'
import { checkExtent, plainCell, type Table } from '../tables/table-file'

const TOKEN: RegExp = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|\{(?!\s*\})|\n/g
/** A field added to each record to hold its line number. The name cannot clash with a field of the file. */
const LINE: string = '\u0000'
const MAX_DEPTH: number = 4

type JsonRecord = Readonly<Record<string, unknown>>

/** Checks more than the first character, because a log line may start with a time in square brackets. */
export function isJson({ bytes }: UserFile): boolean {
  const start = Buffer.from(bytes.subarray(0, 256)).toString('latin1').replaceAll('\0', '')
  return /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(\{\s*["}]|\[\s*[{\]])/.test(start)
}

function isRecord(value: unknown): value is JsonRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Numbers are kept as their text, since an order's id can have more digits than a float holds. */
function marked(source: string): string {
  let line = 1
  return source.replace(TOKEN, (token) => {
    if (token === '\n') line++
    if (token === '{') return `{${JSON.stringify(LINE)}:${line},`
    return token === '\n' || token.startsWith('"') ? token : `"${token}"`
  })
}

/** One document, or one record a line. */
function parsed(source: string): unknown {
  const text = marked(source)
  return JSON.parse(/^\s*\{.*\}\s*\n\s*\{/.test(text) ? `[${text.trim().replace(/\n\s*/g, ',')}]` : text)
}

/** The longest list of records at any depth, since an API may wrap it in an envelope. */
function recordsIn(value: unknown, depth: number): readonly JsonRecord[] {
  if (Array.isArray(value)) return value.filter(isRecord)
  if (!isRecord(value) || depth === 0) return []
  return Object.values(value)
    .map((inner) => recordsIn(inner, depth - 1))
    .reduce((longest, each) => (each.length > longest.length ? each : longest), [])
}

/** A list of records as a table whose headings are their fields' names. */
export function readJsonTable(file: UserFile): Table {
  const fault: Table['fault'] = (line, problem) => new InputError({ file: file.name, line, problem })
  const source = decodeText(file, MAX_MEGABYTES.sheet)
  let document: unknown
  try {
    document = parsed(source)
  } catch {
    throw fault(null, { cause: 'broken-json' })
  }
  const listed = recordsIn(document, MAX_DEPTH)
  const records = listed.length === 0 && isRecord(document) ? [document] : listed
  const names = new Set<string>()
  for (const record of records)
    for (const name in record) if (name !== LINE && typeof record[name] !== 'object') names.add(name)
  if (names.size === 0) throw fault(null, { cause: 'no-orders' })
  checkExtent(file.name, records.length, records.length * names.size)
  const headings = [...names]
  // Where records share a line, a row's number is its place in the list.
  const lined = new Set(records.map((record) => record[LINE])).size === records.length
  const rows = records.map((record, index) => ({
    line: lined ? Number(record[LINE] ?? 1) : index + 1,
    cells: headings.map((name) => (typeof record[name] === 'object' ? '' : plainCell(String(record[name] ?? '')))),
  }))
  return { rows: [{ line: 1, cells: headings }, ...rows], separator: '\t', fault }
}
