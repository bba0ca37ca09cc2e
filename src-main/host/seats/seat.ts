import type { Fault } from '#shared/protocol/problem'
import type { Role } from '#shared/protocol/role'
import type { WireView } from '#shared/protocol/wire'
import type { Investigation } from '../../analysis/replay/investigation'
import type { Blotter } from '../../oms/blotter'
import { NO_BROKER } from '../../oms/ledger'
import { RateLimiter } from '../../platform/rate-limiter'
import type { JournalledMarket } from '../market/journalled-market'
import type { MarketHost } from '../market/market-host'
import type { ShownMarket } from '../market/shown-market'
import { OWNER } from '../room/room'
import { CapturedMarket } from '../sources/captured-market'
import type { ExternalMarket } from '../sources/data-source'
import { ReviewSession } from './review-session'

/** One person's place at a venue, whatever number of terminals they have open on it. */
export class Seat {
  readonly name: string | null
  readonly role: Role
  /** Two full baskets at once, and then more than anyone can type. */
  readonly orders: RateLimiter
  /** Milliseconds of the host's time, for everything else. */
  readonly attention: RateLimiter
  readonly review: ReviewSession = new ReviewSession()
  private readonly ownBroker: string | null
  private beyond: { readonly outside: ExternalMarket; readonly over: JournalledMarket } | null = null
  private looking: {
    readonly investigation: Investigation
    readonly over: JournalledMarket
    readonly ended: boolean
  } | null = null

  constructor(
    readonly id: number,
    readonly marketHost: MarketHost,
  ) {
    const member = marketHost.room.member(id)
    this.name = member?.name ?? null
    this.role = member?.role ?? (id === OWNER ? 'instructor' : 'observer')
    this.ownBroker = member?.broker ?? null
    this.orders = new RateLimiter(1000, 50, marketHost.wall)
    this.attention = new RateLimiter(5000, 200, marketHost.wall)
  }

  /** It may learn anything. */
  get trusted(): boolean {
    return this.role === 'instructor'
  }

  /** The day that it is looking into. A new live market calls every seat back, and a real feed or a lesson's end every trainee. */
  get investigation(): Investigation | null {
    const { live } = this.marketHost
    const recalled =
      this.realFeed || (!this.trusted && live.market.scenario.lesson && live.market.ended !== this.looking?.ended)
    if (this.looking?.over !== live || recalled) this.looking = null
    return this.looking?.investigation ?? null
  }

  set investigation(investigation: Investigation | null) {
    const { live } = this.marketHost
    this.outside = null
    this.looking = investigation && { investigation, over: live, ended: live.market.ended }
    if (investigation) this.lookAway()
  }

  /** The attached market or the capture that stands in front of the host's own. A capture gives way to a new market. */
  get outside(): ExternalMarket | null {
    const { outside = null, over } = this.beyond ?? {}
    return outside instanceof CapturedMarket && over !== this.marketHost.live ? null : outside
  }

  set outside(outside: ExternalMarket | null) {
    this.beyond?.outside.close()
    this.beyond = outside && { outside, over: this.marketHost.live }
    if (!outside) return
    this.looking = null
    this.lookAway()
  }

  /** An instructor sees the health of the exchange's own ports. */
  get wire(): WireView | null {
    const links = this.trusted ? this.marketHost.services.flatMap(({ health }) => health) : []
    return this.outside?.wire ?? (links.length > 0 ? { attached: null, links } : null)
  }

  get shown(): ShownMarket {
    return this.investigation?.shown ?? this.marketHost.live.market
  }

  get broker(): string {
    return this.ownBroker ?? (this.trusted ? this.shown.recording.dealer : NO_BROKER)
  }

  get desk(): Blotter {
    return this.shown.ledger.desk(this.broker)
  }

  /** Only an instructor is told where the host keeps its files. */
  get journalTrouble(): Fault | null {
    const { trouble } = this.marketHost.live
    return trouble && (this.trusted ? trouble : { ...trouble, file: null })
  }

  /** Once the market has ended there is nothing left to keep from it. */
  get realFeed(): boolean {
    return !this.trusted && this.marketHost.room.roster.realFeed && !this.marketHost.live.market.ended
  }

  /** With nobody else dealing on it, the live market waits. */
  private lookAway(): void {
    const { live, room, services } = this.marketHost
    if (room.roster.members.length + services.length === 0) live.market.clock.setPaused(true)
  }
}
