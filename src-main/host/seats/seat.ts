import type { Fault } from '#shared/protocol/problem'
import type { Role } from '#shared/protocol/role'
import type { WireView } from '#shared/protocol/wire'
import type { Investigation } from '../../analysis/replay/investigation'
import type { Desk } from '../../oms/blotter'
import { NO_BROKER } from '../../oms/ledger'
import { Allowance } from '../../platform/rate-limiter'
import type { JournalledMarket } from '../market/journalled-market'
import type { Stage } from '../market/market-host'
import type { ShownMarket } from '../market/shown-market'
import { OWNER } from '../room/room'
import { CapturedMarket } from '../sources/captured-market'
import type { Outside } from '../sources/data-source'
import { ReviewSession } from './review-session'

/** One person's place at a venue, whatever number of terminals they have open on it. */
export class Seat {
  readonly name: string | null
  readonly role: Role
  /** Two full baskets at once, and then more than anyone can type. */
  readonly orders: Allowance
  /** Milliseconds of the host's time, for everything else. */
  readonly attention: Allowance
  readonly review: ReviewSession = new ReviewSession()
  private readonly ownBroker: string | null
  private beyond: { readonly outside: Outside; readonly over: JournalledMarket } | null = null
  private looking: {
    readonly investigation: Investigation
    readonly over: JournalledMarket
    readonly ended: boolean
  } | null = null

  constructor(
    readonly id: number,
    readonly stage: Stage,
  ) {
    const member = stage.room.member(id)
    this.name = member?.name ?? null
    this.role = member?.role ?? (id === OWNER ? 'instructor' : 'observer')
    this.ownBroker = member?.broker ?? null
    this.orders = new Allowance(1000, 50, stage.wall)
    this.attention = new Allowance(5000, 200, stage.wall)
  }

  /** It may learn anything. */
  get trusted(): boolean {
    return this.role === 'instructor'
  }

  /** The day that it is looking into. A new live market calls every seat back, and a real feed or a lesson's end every trainee. */
  get investigation(): Investigation | null {
    const { live } = this.stage
    const recalled =
      this.realFeed || (!this.trusted && live.market.scenario.lesson && live.market.ended !== this.looking?.ended)
    if (this.looking?.over !== live || recalled) this.looking = null
    return this.looking?.investigation ?? null
  }

  set investigation(investigation: Investigation | null) {
    const { live } = this.stage
    this.outside = null
    this.looking = investigation && { investigation, over: live, ended: live.market.ended }
    if (investigation) this.lookAway()
  }

  /** The attached market or the capture that stands in front of the host's own. A capture gives way to a new market. */
  get outside(): Outside | null {
    const { outside = null, over } = this.beyond ?? {}
    return outside instanceof CapturedMarket && over !== this.stage.live ? null : outside
  }

  set outside(outside: Outside | null) {
    this.beyond?.outside.close()
    this.beyond = outside && { outside, over: this.stage.live }
    if (!outside) return
    this.looking = null
    this.lookAway()
  }

  /** An instructor sees the health of the exchange's own ports. */
  get wire(): WireView | null {
    const links = this.trusted ? this.stage.services.flatMap(({ health }) => health) : []
    return this.outside?.wire ?? (links.length > 0 ? { attached: null, links } : null)
  }

  get shown(): ShownMarket {
    return this.investigation?.shown ?? this.stage.live.market
  }

  get broker(): string {
    return this.ownBroker ?? (this.trusted ? this.shown.recording.dealer : NO_BROKER)
  }

  get desk(): Desk {
    return this.shown.ledger.desk(this.broker)
  }

  /** Only an instructor is told where the host keeps its files. */
  get journalTrouble(): Fault | null {
    const { trouble } = this.stage.live
    return trouble && (this.trusted ? trouble : { ...trouble, file: null })
  }

  /** Once the market has ended there is nothing left to keep from it. */
  get realFeed(): boolean {
    return !this.trusted && this.stage.room.roster.realFeed && !this.stage.live.market.ended
  }

  /** With nobody else dealing on it, the live market waits. */
  private lookAway(): void {
    const { live, room, services } = this.stage
    if (room.roster.members.length + services.length === 0) live.market.clock.setPaused(true)
  }
}
