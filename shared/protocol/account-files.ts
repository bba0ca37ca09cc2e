import type { ClientAccount, Holding } from '../market/client-account'
import type { Problem } from './problem'

/** In the account column, this marks the row that holds the firm's restricted list. */
export const EVERY_ACCOUNT: string = '*'

export const ACCOUNT_FILE_KINDS = ['accounts', 'holdings'] as const
export type AccountFileKind = (typeof ACCOUNT_FILE_KINDS)[number]

/** A row as the file has it, or as the user has corrected it. */
export interface FileRow {
  readonly line: number
  readonly cells: readonly string[]
}

export interface Corrections {
  /** Each takes the place of the row on its line. One with no cells leaves that row out. */
  readonly corrections?: readonly FileRow[]
  /** The rows to read, if the others have been imported already. */
  readonly onlyLines?: readonly number[]
}

export interface BadFileRow extends FileRow {
  readonly problem: Problem
}

export interface ReadRows {
  /** As the file spells them. */
  readonly headings: readonly string[]
  /** The headings that were not recognised. */
  readonly unread: readonly string[]
  /** In line order. */
  readonly bad: readonly BadFileRow[]
}

export interface ReadAccounts extends ReadRows {
  /** An account with a bad row is left out whole, so that it never has fewer limits than the file meant. */
  readonly accounts: readonly ClientAccount[]
  /** The firm's restricted list, if the file has one. */
  readonly restricted?: readonly string[]
}

export interface ReadHoldings extends ReadRows {
  readonly holdings: readonly Holding[]
}
