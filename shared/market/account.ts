/** `a1` and `A1` are one client. No account is the house's. */
export function sameAccount(a: string | undefined, b: string | undefined): boolean {
  return a?.toUpperCase() === b?.toUpperCase()
}

/** Each account once, as it was first written. */
export function distinctAccounts(accounts: readonly (string | undefined)[]): (string | undefined)[] {
  const written = [...new Set(accounts)]
  return written.filter((account, index) => written.findIndex((each) => sameAccount(each, account)) === index)
}
