import { MAX_BASKET_ROWS } from '#shared/protocol/basket'
import type { Role } from '#shared/protocol/role'
import type { WireView } from '#shared/protocol/wire'
import type { RiskLimits } from '#shared/risk/limits'
import type { Investigation } from '../../analysis/replay/investigation'
import { NO_BROKER } from '../../oms/simulated/ledger'
import type { MarketClock } from '../../platform/market-clock'
import { RateLimiter } from '../../platform/rate-limiter'
import type { MarketHost } from '../market/market-host'
import type { ShownMarket } from '../market/shown-market'
import { INSTRUCTOR_LIMITS_KEY, OWNER } from '../room/room'
import type { DataSource, SourceSeat } from '../sources/data-source'
import { LiveSource } from '../sources/live-source'
import { ReplaySource } from '../sources/replay-source'
import { ReviewSession } from './review-session'

/** One person's place at a host, however many terminals they have open. */
export class Seat implements SourceSeat {
  readonly name: string | null
  readonly role: Role
  /** Allows two full baskets at once, and then more orders than anyone can type. An instructor has none. */
  readonly throttle: RateLimiter | null
  /** Milliseconds of the host's time, for every request that is not an order. An instructor has no limit. */
  readonly timeBudget: RateLimiter | null
  readonly review: ReviewSession = new ReviewSession()
  readonly live: LiveSource
  private current: DataSource
  private readonly ownBroker: string | null
  /** The live market's clock, if it was stopped only because this seat left it. */
  private stoppedClock: MarketClock | null = null

  constructor(
    readonly id: number,
    readonly marketHost: MarketHost,
  ) {
    const member = marketHost.room.member(id)
    this.name = member?.name ?? null
    this.role = member?.role ?? (id === OWNER ? 'instructor' : 'observer')
    this.ownBroker = member?.broker ?? null
    this.throttle = this.trusted ? null : new RateLimiter(2 * MAX_BASKET_ROWS, 50, marketHost.wall)
    this.timeBudget = this.trusted ? null : new RateLimiter(5000, 200, marketHost.wall)
    this.live = new LiveSource(marketHost, this)
    this.current = this.live
  }

  get trusted(): boolean {
    return this.role === 'instructor'
  }

  get user(): string {
    return this.name ?? this.marketHost.ownerName
  }

  get source(): DataSource {
    return this.current
  }

  get investigation(): Investigation | null {
    return this.current instanceof ReplaySource ? this.current.investigation : null
  }

  /** The simulated market that it replays, or else the live one. */
  get shown(): ShownMarket {
    return this.investigation?.shown ?? this.marketHost.live.market
  }

  /** An instructor also sees the health of the simulated exchange's own ports. */
  get wire(): WireView | null {
    const links = this.trusted ? this.marketHost.services.flatMap(({ health }) => health) : []
    return this.current.wire ?? (links.length > 0 ? { attached: null, links } : null)
  }

  /** In a replay, an instructor uses the broker number of that day's dealer. */
  get broker(): string {
    return this.trusted ? this.shown.recording.dealer : this.liveBroker
  }

  get liveBroker(): string {
    return this.ownBroker ?? (this.trusted ? this.marketHost.live.market.scenario.dealer : NO_BROKER)
  }

  get limits(): RiskLimits {
    return this.marketHost.room.limitsAt(this.limitsKey)
  }

  /** Nothing is withheld once the market has ended. */
  get realFeed(): boolean {
    return !this.trusted && this.marketHost.room.roster.realFeed && !this.marketHost.live.market.ended
  }

  setLimits(limits: RiskLimits): void {
    this.marketHost.room.setLimits(this.limitsKey, limits)
  }

  /** If nobody else deals in the live market, it stops until this seat comes back. */
  show(source: DataSource): void {
    const { live, room, services } = this.marketHost
    this.current.close?.()
    this.current = source
    const { clock } = live.market
    if (clock.paused || room.roster.members.length + services.length > 0) return
    clock.setPaused(true)
    this.stoppedClock = clock
  }

  showReplay(investigation: Investigation): void {
    this.show(new ReplaySource(investigation, this.marketHost, this))
  }

  showLive(): void {
    this.current.close?.()
    this.current = this.live
    this.stoppedClock?.setPaused(false)
    this.stoppedClock = null
  }

  leaveOutdatedSource(): void {
    if (this.current.isOutdated) this.showLive()
  }

  private get limitsKey(): string {
    return this.trusted ? INSTRUCTOR_LIMITS_KEY : this.broker
  }
}
