/** The id prefixes for a terminal's order, a terminal's manual trade, an instructor's order and a simulated order. */
const PREFIXES = ['T', 'M', 'X', 'sim-'] as const
type IdPrefix = (typeof PREFIXES)[number]

const ISSUABLE: RegExp = new RegExp(`^(${PREFIXES.join('|')})\\d+$`)

/** Issues ids that do not clash with any used or scripted id. */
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
