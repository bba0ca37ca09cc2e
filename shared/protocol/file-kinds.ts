export const JOURNAL_EXTENSION: string = '.uncross'
export const SCENARIO_EXTENSIONS: readonly string[] = ['.yaml', '.yml', '.json']
const SHEET_EXTENSIONS: readonly string[] = ['.csv', '.tsv', '.txt', '.xlsx', '.xlsm', '.xls']
const ONLY_LOG_EXTENSIONS: readonly string[] = [...SHEET_EXTENSIONS, '.fix', '.log', '.jsonl', '.ndjson']
export const LOG_EXTENSIONS: readonly string[] = [...ONLY_LOG_EXTENSIONS, '.json']
export const CAPTURE_EXTENSIONS: readonly string[] = ['.pcap', '.pcapng', '.cap']
export const OPENED_EXTENSIONS: readonly string[] = [
  ...SCENARIO_EXTENSIONS,
  JOURNAL_EXTENSION,
  '.gz',
  ...ONLY_LOG_EXTENSIONS,
  ...CAPTURE_EXTENSIONS,
]

/** How many bytes at the start of a file are needed to identify it. */
export const SIGNATURE_BYTES: number = 4096

export function isZipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b
}

/** Checks the name and every line near the start, so that a damaged journal is not mistaken for a scenario. */
export function isJournal({ name, bytes }: { readonly name: string; readonly bytes: Uint8Array }): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES))
  if (isCapture({ name, bytes })) return false
  return name.endsWith(JOURNAL_EXTENSION) || isZipped(bytes) || /^(\xef\xbb\xbf)?[0-9a-f]{8} \{"/m.test(start)
}

/**
 * Checks the magic number of pcap (any byte order or precision) or pcapng. A compressed capture is identified by its
 * name.
 */
export function isCapture({ name, bytes }: { readonly name: string; readonly bytes: Uint8Array }): boolean {
  const magic = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('')
  const named = CAPTURE_EXTENSIONS.some((extension) => name.toLowerCase().replace(/\.gz$/, '').endsWith(extension))
  return named || ['d4c3b2a1', 'a1b2c3d4', '4d3cb2a1', 'a1b23c4d', '0a0d0d0a'].includes(magic)
}

/** Checks only the name. A `.json` file may also be a log: see `isJsonLog`. */
export function isOrderLog(name: string): boolean {
  return ONLY_LOG_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(extension))
}

/** True for JSON records that have none of a scenario's top-level fields. */
export function isJsonLog(text: string): boolean {
  return /^\s*(\[\s*)?\{\s*"/.test(text) && !/"(format|instruments|crowd)"\s*:/.test(text)
}

export const MEGABYTE: number = 2 ** 20

/** `sent` limits the compressed size of a file that a terminal sends to its host. */
export const MAX_MEGABYTES = { scenario: 32, sheet: 128, unpackedSheet: 500, journal: 512, sent: 64 } as const

/** As many as Excel holds. */
export const MAX_SHEET_ROWS: number = 1_048_576
export const MAX_SHEET_CELLS: number = 30_000_000
