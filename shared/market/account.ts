/** `a1` and `A1` are one client. No account is the house's. */
export function sameAccount(a: string | undefined, b: string | undefined): boolean {
  return a?.toUpperCase() === b?.toUpperCase()
}
