/** A terminal's order, its manual trade, the instructor's order, and a simulated trader's. */
const PREFIXES = ['T', 'M', 'X', 'sim-'] as const
type IdPrefix = (typeof PREFIXES)[number]

const ISSUABLE: RegExp = new RegExp(`^(${PREFIXES.join('|')})\\d+$`)

/** Gives out ids that nothing has used, or will. */
export class FreshIds {
  private readonly used: Set<string> = new Set()
  private readonly issued: Map<IdPrefix, number> = new Map()

  /** A script may have a million ids, so only those that could clash are remembered. */
  avoid(id: string): void {
    if (ISSUABLE.test(id)) this.used.add(id)
  }

  next(prefix: IdPrefix): string {
    let serial = this.issued.get(prefix) ?? 0
    do serial++
    while (this.used.has(prefix + serial))
    this.issued.set(prefix, serial)
    return prefix + serial
  }
}
