export const JOURNAL_EXTENSION: string = '.uncross'
export const SCENARIO_EXTENSIONS: readonly string[] = ['.yaml', '.yml', '.json']
export const SHEET_EXTENSIONS: readonly string[] = ['.csv', '.tsv', '.txt', '.xlsx', '.xls']
export const OPENED_EXTENSIONS: readonly string[] = [
  ...SCENARIO_EXTENSIONS,
  JOURNAL_EXTENSION,
  '.gz',
  ...SHEET_EXTENSIONS,
]

/** How much of a file's start it takes to tell its kind. */
export const TELLING_BYTES: number = 4096

export function isZipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b
}

/** By its name or by any line near its start, so that a damaged one is still told from a scenario. */
export function isJournal({ name, bytes }: { readonly name: string; readonly bytes: Uint8Array }): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, TELLING_BYTES))
  return name.endsWith(JOURNAL_EXTENSION) || isZipped(bytes) || /^(\xef\xbb\xbf)?[0-9a-f]{8} \{"/m.test(start)
}

export function isSheet(name: string): boolean {
  return SHEET_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(extension))
}

export const MEGABYTE: number = 2 ** 20

/** `sent` is what passes from a terminal to its host, which is compressed. */
export const MAX_MEGABYTES = { scenario: 32, sheet: 128, unpackedSheet: 500, journal: 512, sent: 64 } as const

/** As many as Excel holds. */
export const MAX_SHEET_ROWS: number = 1_048_576
export const MAX_SHEET_CELLS: number = 30_000_000
