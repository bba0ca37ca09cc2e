import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { IsoDate } from '#shared/market/date'
import { attachedSource, type SourceView } from '#shared/protocol/data-source'
import type { SupervisorRequest } from '#shared/protocol/desk-requests'
import { InputError, inputError } from '#shared/protocol/problem'
import type { Reply } from '#shared/protocol/replies'
import type { DealingRequest, Request } from '#shared/protocol/requests'
import type { Notice } from '#shared/protocol/views'
import type { Attached, LinkHealth, WireView } from '#shared/protocol/wire'
import type { RiskLimits } from '#shared/risk/limits'
import type { ReferenceData } from '#shared/rules/reference-data'
import { CATALOGUES } from '#shared/text/catalogue'
import { storePath } from '../../adapters/fix/store'
import type { Route } from '../../adapters/fix/terminal/route'
import type { LinkPlan } from '../../adapters/link/link-file'
import { termsFrom } from '../../adapters/omd/definition'
import { instrumentsOn, termsOn } from '../../adapters/omd/terminal/instruments'
import { dayFrom } from '../../adapters/omd/terminal/sessions'
import { Subscription } from '../../adapters/omd/terminal/subscription'
import type { VenueAnswer, VenueInstrument } from '../../oms/desk/execution-venue'
import type { OrderSender, RequestIds } from '../../oms/oms'
import type { MarketHost } from '../market/market-host'
import { INSTRUCTOR_LIMITS_KEY } from '../room/room'
import { type DataSource, type Display, externalViewOf, type SourceDeskDay } from './data-source'
import type { FeedSource } from './feed-source'
import { GatewayDesk } from './gateway-desk'
import { type GatewayFeed, stateOf } from './gateway-venue'
import { DONE } from './replies'

/** Definitions come in bursts, and each new list redraws the whole terminal. */
const RELISTING_MILLISECONDS: number = 500

interface Listed {
  readonly date: IsoDate
  readonly terms: readonly ReferenceData[]
  readonly instruments: FeedSource['instruments']
  readonly display: Display
}

/** A market at the other end of an OMD-C feed and, perhaps, a FIX session. */
export class AttachedSource implements DataSource, GatewayFeed {
  readonly view: SourceView
  private listed: Listed | null = null
  private lastListing: {
    readonly day: number
    readonly definitions: number
    readonly orders: number
    readonly at: number
  } | null = null
  /**
   * A FIX session lasts one day, so it is opened only after the feed gives the date. `failure` is why its store did not
   * open.
   */
  private routing: { readonly path: string; readonly gateway: GatewayDesk | null; readonly failure?: string } | null =
    null
  private readonly announced: WeakSet<Notice> = new WeakSet()
  /** The dealer has agreed to send orders on a live link. */
  private agreed: boolean = false

  private constructor(
    private readonly plan: LinkPlan,
    readonly subscription: Subscription,
    private readonly marketHost: MarketHost,
  ) {
    this.view = attachedSource(Boolean(plan.fix))
  }

  static async open(plan: LinkPlan, marketHost: MarketHost): Promise<AttachedSource> {
    return new AttachedSource(plan, await Subscription.open(plan.omd, marketHost.wall), marketHost)
  }

  get deskDay(): SourceDeskDay | null {
    const [{ listed }, gateway] = [this, this.routing?.gateway]
    if (!listed || !gateway) return null
    const { desk, risk, venue } = gateway.oms
    return {
      desk,
      risk,
      date: listed.date,
      now: venue.now,
      isSimulated: !this.isLive,
      instrument: (code) => this.instrument(code),
    }
  }

  get needsAgreement(): boolean {
    return this.isLive && !this.agreed
  }

  get wire(): WireView {
    const { plan, listed, subscription, route, isLive: live } = this
    const feed: Attached['feed'] = !listed ? 'awaited' : subscription.isStale ? 'stale' : 'current'
    const orders = !plan.fix ? 'none' : route?.initiator.session.loggedOn ? 'up' : 'down'
    const unopened: LinkHealth[] = plan.fix
      ? [
          {
            part: 'fix',
            name: `${plan.fix.compId} → ${plan.fix.targetCompId}`,
            state: this.routing ? 'down' : 'idle',
            detail: this.routing?.failure,
            counts: {},
          },
        ]
      : []
    return {
      attached: { name: plan.name, live, feed, orders },
      links: [...subscription.health, ...(route ? [route.health] : unopened)],
    }
  }

  catchUp(): Display | null {
    const { feedState } = this.subscription
    const { lastListing, route } = this
    const now = {
      day: feedState.day,
      definitions: feedState.definitions,
      orders: route?.reader.codes.size ?? 0,
      at: this.marketHost.wall(),
    }
    const redefined =
      lastListing?.definitions !== now.definitions &&
      (!this.listed || now.at - (lastListing?.at ?? 0) >= RELISTING_MILLISECONDS)
    if (redefined || lastListing?.day !== now.day || lastListing.orders !== now.orders) {
      this.relist(lastListing?.day !== now.day)
      this.lastListing = now
    }
    for (const notice of feedState.notices.slice(
      feedState.notices.findLastIndex((each) => this.announced.has(each)) + 1,
    )) {
      this.announced.add(notice)
      this.route?.blotter.apply({ kind: 'notice', notice })
    }
    return this.listed?.display ?? null
  }

  instrument(code: string): VenueInstrument | undefined {
    const instrument = this.listed?.instruments.get(code)
    return instrument && stateOf(instrument)
  }

  submit(request: DealingRequest, ids: RequestIds): VenueAnswer {
    return this.today().oms.submit(request, this.sender, ids)
  }

  supervise(request: SupervisorRequest): Reply | Promise<Reply> {
    return this.durably(() => this.today().oms.supervise(request, this.sender))
  }

  durably(change: () => Reply | Promise<Reply>): Reply | Promise<Reply> {
    const reply = change()
    this.routing?.gateway?.sync()
    return reply
  }

  work(): void {
    const gateway = this.catchUp() && this.routing?.gateway
    if (!gateway) return
    try {
      gateway.oms.work()
      gateway.sync()
    } catch (error) {
      // A full disk stops the plans. The dealer is told at their next request.
      if (!(error instanceof InputError)) throw error
    }
  }

  answer(request: Request): Reply | null {
    if (request.do !== 'agree-live') return null
    this.agreed = true
    return DONE
  }

  close(): void {
    this.subscription.close()
    this.routing?.gateway?.close()
  }

  private get route(): Route | null {
    return this.routing?.gateway?.route ?? null
  }

  private get sender(): OrderSender {
    return { broker: this.plan.fix?.broker ?? '', user: this.marketHost.ownerName, throttle: null }
  }

  private today(): GatewayDesk {
    const gateway = this.listed && this.routing?.gateway
    if (!gateway) throw inputError({ cause: 'gateway-down' })
    return gateway
  }

  /** Holdings are for one day, so a link that is left on overnight starts the next day with none. */
  private carryAccountsInto({ desk, oms }: GatewayDesk, isFirstDay: boolean): void {
    const { accounts } = this.marketHost
    if (accounts.isBlank || desk.status.accountsRevision > 0) return
    void oms.supervise({ do: 'set-accounts', ...accounts.asChange, ...(!isFirstDay && { holdings: [] }) }, this.sender)
  }

  /** True unless the feed, and any gateway that has answered, identify themselves as the simulator. */
  private get isLive(): boolean {
    return this.subscription.feedState.simulator === null || this.route?.initiator.isSimulator === false
  }

  private relist(newDay: boolean): void {
    const { feedState } = this.subscription
    const { date } = feedState
    const defined = date ? termsOn(feedState, date).filter(({ onFeed }) => onFeed === 'defined') : []
    if (!date || defined.length === 0) {
      this.listed = null
      return
    }
    const rerouted = this.reroute(date)
    // The gateway may report on a security that these channels do not carry, and that order must still be seen.
    const others = [...(this.route?.reader.codes ?? [])].filter((code) => !defined.some((terms) => terms.code === code))
    const terms = [...defined, ...others.map((code) => termsFrom(code, undefined, dayFrom(date, [])))]
    if (newDay || rerouted || !isDeepStrictEqual(terms, this.listed?.terms)) this.listed = this.list(date, terms)
  }

  /** Opens the FIX session for `date`. True if that replaced the current session. */
  private reroute(date: IsoDate): boolean {
    const [{ fix }, { simulator }] = [this.plan, this.subscription.feedState]
    const path =
      fix &&
      storePath(
        this.marketHost.folder.path,
        date,
        fix.compId,
        fix.targetCompId,
        fix.dialect.beginString,
        ...(simulator === null ? [] : [simulator]),
      )
    if (!fix || !path || path === this.routing?.path) return false
    const [{ wall, room }, isFirstDay] = [this.marketHost, this.routing === null]
    this.routing?.gateway?.close()
    this.agreed = false
    try {
      const limitsOf = (): RiskLimits => room.limitsAt(INSTRUCTOR_LIMITS_KEY)
      const gateway = new GatewayDesk({ gateway: fix, path, date, feed: this, wall, limitsOf })
      this.routing = { path, gateway }
      this.carryAccountsInto(gateway, isFirstDay)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      if (this.routing?.path === path) this.routing.gateway?.close()
      this.routing = { path, gateway: null, failure: CATALOGUES.en.fault(error.fault) }
    }
    return true
  }

  private list(date: IsoDate, terms: readonly ReferenceData[]): Listed {
    const [{ feedState }, gateway, live] = [this.subscription, this.routing?.gateway, randomUUID()]
    const instruments = instrumentsOn(feedState, date, terms)
    const blotter = gateway?.blotter ?? { fills: [], notices: feedState.notices, history: [] }
    const display: Display = {
      subject: instruments,
      get timeline() {
        return blotter.fills
      },
      feed: () => ({
        instruments,
        blotter,
        clock: () => ({ now: feedState.now, speed: 1, paused: false, ended: false, signals: [], position: 0 }),
        orders: gateway
          ? {
              desk: gateway.desk,
              blotter: gateway.blotter,
              delays: gateway.oms.scheduler.delays,
              instrument: (code) => this.instrument(code),
              withOutlook: (order) => order,
            }
          : undefined,
      }),
      snapshot: () => ({ live, market: externalViewOf(date, this.plan.fix?.broker ?? '', terms), replay: null }),
    }
    return { date, terms, instruments, display }
  }
}
