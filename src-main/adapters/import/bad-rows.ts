import type { Note } from '#shared/protocol/note'
import { type BadRow, InputError, type Problem } from '#shared/protocol/problem'
import type { Table } from '../tables/table-file'

const MAX_LISTED: number = 1000

/** Collects the rows that cannot be read, so that the user sees all of them at once. */
export class BadRows {
  private readonly rows: BadRow[] = []

  get count(): number {
    return this.rows.length
  }

  get latest(): Problem | undefined {
    return this.rows.at(-1)?.problem
  }

  /** In line order. */
  get listed(): BadRow[] {
    return this.rows.toSorted((a, b) => a.line - b.line).slice(0, MAX_LISTED)
  }

  add(line: number, problem: Problem): void {
    this.rows.push({ line, problem })
  }

  /** Returns false if the row failed. An error that affects the whole file (`isFatal`) is rethrown. */
  attempt(read: () => void): boolean {
    try {
      read()
      return true
    } catch (error) {
      if (!(error instanceof InputError) || error.fault.line === null || isFatal(error.fault.problem)) throw error
      this.add(error.fault.line, error.fault.problem)
      return false
    }
  }

  error({ fault }: Table): InputError | null {
    const rows = this.listed
    const [first] = rows
    if (!first) return null
    return fault(first.line, this.count === 1 ? first.problem : { cause: 'bad-rows', rows, total: this.count })
  }

  note(cause: 'rows-skipped' | 'outcomes-unread'): Note[] {
    const [first] = this.listed
    return first ? [{ cause, rows: this.count, ...first }] : []
  }
}

/** These problems affect the whole file. Skipping the rows would lose valid orders. */
function isFatal({ cause }: Problem): boolean {
  return cause === 'missing-column' || cause === 'ambiguous-date'
}
