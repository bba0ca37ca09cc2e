import { plain } from './typed'

/** What the screen calls the house account, in each language. */
const HOUSE_NAMES: readonly string[] = ['', 'HOUSE', '自營', '自营']

/** The same key for every spelling of an account, so `a1` and `A1` are one client. The house account's key is empty. */
export function accountKey(account: string | undefined): string {
  const key = account?.toUpperCase() ?? ''
  return HOUSE_NAMES.includes(key) ? '' : key
}

export function sameAccount(a: string | undefined, b: string | undefined): boolean {
  return a === b || accountKey(a) === accountKey(b)
}

/** The client that a dealer typed, or undefined for the house account. */
export function typedAccount(typed: string): string | undefined {
  const account = plain(typed)
  return accountKey(account) === '' ? undefined : account
}

/** Each account once, as it was first written. */
export function distinctAccounts(accounts: readonly (string | undefined)[]): (string | undefined)[] {
  const written = [...new Set(accounts)]
  return written.filter((account, index) => written.findIndex((each) => sameAccount(each, account)) === index)
}
