import type { Problem, ValueKind } from '#shared/protocol/problem'
import { headingKey, plainAmount, plainNumber, type Row, type Table } from './table-file'

/** Each meaning's words, as `headingKey` leaves them, with spaces between. */
export type Vocabulary<T extends string> = Readonly<Partial<Record<T, string>>>

const indexes: WeakMap<Vocabulary<string>, ReadonlyMap<string, string>> = new WeakMap()

/** Maps each word to its meaning. A word with two meanings gets the first. */
function indexOf<T extends string>(vocabulary: Vocabulary<T>): ReadonlyMap<string, T> {
  let index = indexes.get(vocabulary)
  if (!index) {
    const meanings = Object.entries<string | undefined>(vocabulary).reverse()
    index = new Map(meanings.flatMap(([meaning, words]) => words?.split(' ').map((word) => [word, meaning]) ?? []))
    indexes.set(vocabulary, index)
  }
  return index as ReadonlyMap<string, T>
}

export function meaningOf<T extends string>(cell: string, vocabulary: Vocabulary<T>): T | null {
  return indexOf(vocabulary).get(headingKey(cell)) ?? null
}

/** A heading may have a unit or a mark after it, but a value may not: `Buy?` and `Buy (cancelled)` do not mean buy. */
export function wordOf<T extends string>(cell: string, vocabulary: Vocabulary<T>): T | null {
  return /^([\p{L} _-]+|\d)$/u.test(cell) ? meaningOf(cell, vocabulary) : null
}

export interface Layout<Column extends string> {
  readonly columns: readonly (Column | null)[]
  /** As the file spells them. */
  readonly headings: readonly string[]
  /** Null if the file has none. */
  readonly headingLine: number | null
  readonly above: readonly Row[]
  readonly body: readonly Row[]
}

export function columnsIn<Column extends string>(
  headings: readonly string[],
  vocabulary: Vocabulary<Column>,
): (Column | null)[] {
  return headings.map((cell) => meaningOf(cell.split('\n')[0] ?? '', vocabulary) ?? meaningOf(cell, vocabulary))
}

export function checkColumns<Column extends string>(
  columns: readonly (Column | null)[],
  required: readonly Column[],
): Problem | null {
  const missing = required.find((column) => !columns.includes(column))
  if (missing) return { cause: 'missing-column', column: missing }
  const repeated = columns.find((column, place) => column !== null && columns.indexOf(column) !== place)
  return repeated ? { cause: 'repeated-column', column: repeated } : null
}

/** Finds the headings among any title rows. Null if there are none. */
export function findLayout<Column extends string>(
  { rows, fault }: Table,
  vocabulary: Vocabulary<Column>,
  required: readonly Column[],
): Layout<Column> | null {
  let incomplete: Error | null = null
  for (const [index, { line, cells }] of rows.entries()) {
    const columns = columnsIn(cells, vocabulary)
    // One known word is not enough for a heading row: `limit` is an order type as well as a heading.
    if (columns.filter(Boolean).length < 2) continue
    const problem = checkColumns(columns, required)
    if (problem?.cause === 'missing-column') {
      // The row may be a title, such as "Account, 123, Date, 1 March", so the search continues.
      incomplete ??= fault(line, problem)
      continue
    }
    if (problem) throw fault(line, problem)
    return { columns, headings: cells, headingLine: line, above: rows.slice(0, index), body: rows.slice(index + 1) }
  }
  if (incomplete) throw incomplete
  return null
}

/** The headings that were not recognised. */
export function unreadIn({ columns, headings }: Layout<string>): string[] {
  return headings.filter((heading, place) => heading !== '' && columns[place] === null)
}

/** A row, read by what its columns mean. */
export class SheetRow<in Column extends string> {
  constructor(
    private readonly row: Row,
    private readonly layout: Layout<string>,
    private readonly table: Table,
  ) {}

  get line(): number {
    return this.row.line
  }

  get text(): string {
    return this.row.cells.filter(Boolean).join(' ').slice(0, 80)
  }

  get overflows(): boolean {
    const [{ cells }, { columns }] = [this.row, this.layout]
    return cells.length > columns.length && cells.slice(columns.length).join('') !== ''
  }

  cell(column: Column): string {
    const place = this.layout.columns.indexOf(column)
    return place < 0 ? '' : (this.row.cells[place] ?? '')
  }

  has(column: Column): boolean {
    return this.layout.columns.includes(column)
  }

  /** A sum of money in one of its cells, as a plain decimal. */
  amount(text: string): string | null {
    return plainAmount(text, this.table)
  }

  /** Between semicolons, `2.000` may mean two or two thousand, so it is not read. */
  number(column: Column): string | null {
    const cell = this.cell(column)
    return this.table.separator === ';' && /^[1-9]\d{0,2}\.000$/.test(cell) ? null : plainNumber(cell, this.table)
  }

  heading(column: Column): string {
    const heading = this.layout.headings[this.layout.columns.indexOf(column)] ?? column
    return heading.includes('\n') ? heading.slice(0, heading.indexOf('\n')) : heading
  }

  /** Whether an unquoted `1,000` seems to have been split, with its end in an unused column. */
  spills(column: Column): boolean {
    const { columns } = this.layout
    const next = columns.indexOf(column) + 1
    const rest = this.row.cells[next] ?? ''
    const split =
      this.table.separator === ',' &&
      columns[next] === null &&
      /^\d{1,3},\d{3}(\.\d+)?$/.test(`${this.cell(column)},${rest}`)
    return split && (rest.startsWith('0') || this.row.cells.length > columns.length)
  }

  wrong(column: Column, wanted: ValueKind): Problem {
    return { cause: 'wrong-value', field: this.heading(column), value: this.cell(column), wanted }
  }

  fail(problem: Problem): never {
    throw this.table.fault(this.line, problem)
  }
}
