import type { AccountsChange } from '#shared/market/client-account'
import type { Fault } from '#shared/protocol/problem'
import { readUserFile } from '../../platform/user-file'
import { readAccounts, readHoldings } from './account-files'

export interface AccountPaths {
  readonly accounts?: string
  readonly holdings?: string
}

export interface LaunchAccounts {
  /** Null if neither file was named. It must not be used if there are bad rows. */
  readonly change: AccountsChange | null
  readonly badRows: readonly Fault[]
  readonly unread: readonly { readonly file: string; readonly headings: readonly string[] }[]
}

/** Reads the files that `--accounts` and `--holdings` name. */
export async function readLaunchAccounts(paths: AccountPaths): Promise<LaunchAccounts> {
  const accounts = paths.accounts === undefined ? undefined : await readAccounts(readUserFile(paths.accounts))
  const holdings = paths.holdings === undefined ? undefined : await readHoldings(readUserFile(paths.holdings))
  const files = [
    { file: paths.accounts ?? '', rows: accounts },
    { file: paths.holdings ?? '', rows: holdings },
  ]
  const change = {
    accounts: accounts?.accounts,
    restricted: accounts?.restricted,
    holdings: holdings?.holdings,
    replace: true,
  }
  return {
    change: (accounts ?? holdings) ? change : null,
    badRows: files.flatMap(({ file, rows }) => rows?.bad.map(({ line, problem }) => ({ file, line, problem })) ?? []),
    unread: files.flatMap(({ file, rows }) => (rows?.unread.length ? { file, headings: rows.unread } : [])),
  }
}
