import { createHash, randomBytes } from 'node:crypto'
import { inputError } from '#shared/protocol/problem'
import type { Role } from '#shared/protocol/role'
import { MAX_SEATS } from '#shared/protocol/room'
import { NO_LIMITS, type RiskLimits, sameLimits } from '#shared/risk/limits'
import type { Member, Roster } from '../../history/roster'

/** The seat of whoever started the host. */
export const OWNER: number = 0

/**
 * The key for the limits that all instructors share. Their broker number changes with the scenario, so it cannot be the
 * key.
 */
export const INSTRUCTOR_LIMITS_KEY: string = 'instructor'

const OWNER_SECRETS_KEPT: number = 3

function digestOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex')
}

/** The seats at a host's market, and their secrets. */
export class Room {
  /** A new object after each change, so callers can compare by identity. */
  roster: Roster = { members: [], lastId: OWNER, ownerDigests: [], realFeed: false, door: null, limits: {} }
  /** The secrets issued since the host started, by seat. */
  readonly secrets: Map<number, string> = new Map()

  /** True if there is nothing to write to a journal. */
  get isBlank(): boolean {
    const { members, ownerDigests, limits } = this.roster
    return members.length + ownerDigests.length + Object.keys(limits).length === 0
  }

  /** `key` is a seat's broker number, or `INSTRUCTOR_LIMITS_KEY`. */
  limitsAt(key: string): RiskLimits {
    return (Object.hasOwn(this.roster.limits, key) && this.roster.limits[key]) || NO_LIMITS
  }

  setLimits(key: string, limits: RiskLimits): void {
    if (!sameLimits(limits, this.limitsAt(key))) this.change({ limits: { ...this.roster.limits, [key]: limits } })
  }

  member(id: number): Member | undefined {
    return this.roster.members.find((each) => each.id === id)
  }

  /** Only digests are compared, so timing reveals nothing about a secret. */
  admit(secret: string): number | null {
    const digest = digestOf(secret)
    return this.roster.ownerDigests.includes(digest)
      ? OWNER
      : (this.roster.members.find((each) => each.digest === digest)?.id ?? null)
  }

  change(change: Partial<Roster>): void {
    this.roster = { ...this.roster, ...change }
  }

  /** Restores the room of a resumed market. The owner's current secret still works. */
  adopt(earlier: Roster): void {
    const ownerDigests = [...earlier.ownerDigests, ...this.roster.ownerDigests].slice(-OWNER_SECRETS_KEPT)
    for (const { id } of this.roster.members) this.secrets.delete(id)
    const limits = { ...earlier.limits, ...this.roster.limits }
    this.roster = { ...earlier, ownerDigests, limits, door: this.roster.door ?? earlier.door }
  }

  /** For a resumed market whose seats are not restored. Their orders remain, so they keep their numbers and limits. */
  adoptLimits({ lastId, limits }: Roster): void {
    this.change({ lastId: Math.max(lastId, this.roster.lastId), limits: { ...limits, ...this.roster.limits } })
  }

  seatOwner(): void {
    this.change({ ownerDigests: [...this.roster.ownerDigests, this.issue(OWNER)].slice(-OWNER_SECRETS_KEPT) })
  }

  add(role: Role, names: readonly string[]): void {
    const { members, lastId } = this.roster
    if (members.length + names.length > MAX_SEATS) throw inputError({ cause: 'room-full', most: MAX_SEATS })
    const added = names.map((name, index): Member => {
      const id = lastId + index + 1
      const broker = role === 'dealer' ? `S${String(id).padStart(3, '0')}` : null
      return { id, name, role, broker, digest: this.issue(id) }
    })
    this.change({ members: [...members, ...added], lastId: lastId + names.length })
  }

  remove(id: number): void {
    this.change({ members: this.roster.members.filter((each) => each !== this.existing(id)) })
    this.secrets.delete(id)
  }

  /** The old secret stops working. */
  reissue(id: number): void {
    const [was, digest] = [this.existing(id), this.issue(id)]
    this.change({ members: this.roster.members.map((each) => (each === was ? { ...each, digest } : each)) })
  }

  private existing(id: number): Member {
    const member = this.member(id)
    if (!member) throw inputError({ cause: 'no-such-seat' })
    return member
  }

  private issue(id: number): string {
    const secret = randomBytes(24).toString('base64url')
    this.secrets.set(id, secret)
    return digestOf(secret)
  }
}
