import { randomUUID } from 'node:crypto'
import { epochAt, type IsoDate } from '#shared/market/date'
import { SECURITIES_TYPES } from '#shared/market/order'
import type { Reply } from '#shared/protocol/messages'
import { InputError, inputError } from '#shared/protocol/problem'
import { type DealingRequest, type Envelope, isDealing, type Request } from '#shared/protocol/requests'
import type { Notice } from '#shared/protocol/views'
import type { Attached, LinkHealth, WireView } from '#shared/protocol/wire'
import { auctionIn } from '#shared/rules/permissions'
import type { ReferenceData } from '#shared/rules/reference-data'
import { CATALOGUES } from '#shared/text/catalogue'
import { storePath } from '../../adapters/fix/store'
import { Route } from '../../adapters/fix/terminal/route'
import type { LinkPlan } from '../../adapters/link/link-file'
import { termsFrom } from '../../adapters/omd/definition'
import { instrumentsOn, termsOn } from '../../adapters/omd/terminal/instruments'
import { dayFrom } from '../../adapters/omd/terminal/sessions'
import { Subscription } from '../../adapters/omd/terminal/subscription'
import { NEVER_ARRIVED } from '../market/live-market'
import type { MarketHost } from '../market/market-host'
import { type DataSource, type ExternalMarket, externalViewOf } from './data-source'
import type { FeedSource } from './feed-source'
import { DONE, done } from './replies'

/** Definitions come in bursts, and each new list redraws the whole terminal. */
const RELISTING_MILLISECONDS: number = 500
/** What the host may still be asked, since it has nothing to do with its own market. */
const UNCONCERNED: readonly Request['do'][] = ['watch', 'read-basket', 'settle', 'detach']

interface Listed {
  readonly date: IsoDate
  readonly terms: readonly ReferenceData[]
  readonly instruments: FeedSource['instruments']
  readonly showing: DataSource
}

/** A market at the other end of an OMD-C feed and, perhaps, a FIX session. */
export class AttachedMarket implements ExternalMarket {
  private listed: Listed | null = null
  private looked: {
    readonly day: number
    readonly definitions: number
    readonly orders: number
    readonly at: number
  } | null = null
  /** A session lasts a day, so it is opened only once the feed has told the date. `failure` is why its store could not be. */
  private routing: { readonly path: string; readonly route: Route | null; readonly failure?: string } | null = null
  private readonly announced: WeakSet<Notice> = new WeakSet()
  /** The dealer has agreed to send orders on a live link. */
  private agreed: boolean = false
  /** By a terminal's client id, so that an order which it sends again goes only once. */
  private readonly receipts: Map<string, Reply | Promise<Reply>> = new Map()

  private constructor(
    private readonly plan: LinkPlan,
    private readonly subscription: Subscription,
    private readonly marketHost: MarketHost,
  ) {}

  static async open(plan: LinkPlan, marketHost: MarketHost): Promise<AttachedMarket> {
    return new AttachedMarket(plan, await Subscription.open(plan.omd, marketHost.wall), marketHost)
  }

  get showing(): DataSource | null {
    this.follow()
    return this.listed?.showing ?? null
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

  private follow(): void {
    const { feedState } = this.subscription
    const { looked, route } = this
    const now = {
      day: feedState.day,
      definitions: feedState.definitions,
      orders: route?.blotter.codes.size ?? 0,
      at: this.marketHost.wall(),
    }
    const redefined =
      looked?.definitions !== now.definitions && (!this.listed || now.at - (looked?.at ?? 0) >= RELISTING_MILLISECONDS)
    if (redefined || looked?.day !== now.day || looked.orders !== now.orders) {
      this.relist(looked?.day !== now.day)
      this.looked = now
    }
    for (const notice of feedState.notices.slice(
      feedState.notices.findLastIndex((each) => this.announced.has(each)) + 1,
    )) {
      this.announced.add(notice)
      this.route?.blotter.notices.push(notice)
    }
  }

  answer(envelope: Envelope): Reply | Promise<Reply> | null {
    const { request, clientId = '', onlyAsking } = envelope
    if (UNCONCERNED.includes(request.do)) return null
    if (request.do === 'preview') return done({ previews: request.tried.map(() => null) })
    if (request.do === 'agree-live') {
      this.agreed = true
      return DONE
    }
    if (!isDealing(request)) throw inputError({ cause: request.do === 'explain' ? 'not-on-feed' : 'attached' })
    const reply = this.receipts.get(clientId) ?? (onlyAsking ? NEVER_ARRIVED : this.deal(request))
    if (clientId !== '') this.receipts.set(clientId, reply)
    return reply
  }

  close(): void {
    this.subscription.close()
    this.route?.close()
  }

  private get route(): Route | null {
    return this.routing?.route ?? null
  }

  /** Unless the feed, and any gateway that has answered, have each said that they are the simulator. */
  private get isLive(): boolean {
    return this.subscription.feedState.simulator === null || this.route?.initiator.isSimulator === false
  }

  /** Cancelling is never held up: not by a stale feed, and not by a question. */
  private deal(request: DealingRequest): Reply | Promise<Reply> {
    const { route, listed, subscription } = this
    if (!this.plan.fix) throw inputError({ cause: 'no-gateway' })
    if (request.do !== 'new' && request.do !== 'amend' && request.do !== 'cancel')
      throw inputError({ cause: 'not-routed' })
    if (!route || !listed) throw inputError({ cause: 'gateway-down' })
    if (request.do !== 'cancel' && subscription.isStale) throw inputError({ cause: 'feed-stale' })
    if (request.do !== 'cancel' && this.isLive && !this.agreed) throw inputError({ cause: 'live-unconfirmed' })
    const at = subscription.feedState.simulator === null ? Date.now() : epochAt(listed.date, subscription.feedState.now)
    if (request.do !== 'new') return route.send(request, null, at)
    const { order, ifPhase } = request
    const phase = listed.instruments.get(order.code)?.quote().phase
    if (!phase) return { outcome: 'refused', refusal: { cause: 'unknown-instrument', code: order.code } }
    if (phase !== (ifPhase ?? phase)) return { outcome: 'refused', refusal: { cause: 'phase-changed', phase } }
    if (order.inactive || order.validity || !SECURITIES_TYPES.some((type) => type === order.type))
      return { outcome: 'refused', refusal: { cause: 'futures-only' } }
    return route.send(request, auctionIn(phase), at)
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
    const others = [...(this.route?.blotter.codes ?? [])].filter(
      (code) => !defined.some((terms) => terms.code === code),
    )
    const terms = [...defined, ...others.map((code) => termsFrom(code, undefined, dayFrom(date, [])))]
    if (newDay || rerouted || JSON.stringify(terms) !== JSON.stringify(this.listed?.terms))
      this.listed = this.list(date, terms)
  }

  /** True if it is another session from now on. */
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
    this.route?.close()
    this.agreed = false
    try {
      this.routing = { path, route: new Route(fix, path, this.marketHost.wall) }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.routing = { path, route: null, failure: CATALOGUES.en.fault(error.fault) }
    }
    return true
  }

  private list(date: IsoDate, terms: readonly ReferenceData[]): Listed {
    const [{ feedState }, { route }, live] = [this.subscription, this, randomUUID()]
    const instruments = instrumentsOn(feedState, date, terms)
    const blotter = route?.blotter ?? { fills: [], notices: feedState.notices, history: [] }
    const showing: DataSource = {
      subject: instruments,
      realFeed: true,
      catchUp: () => blotter.fills,
      source: () => ({
        instruments,
        blotter,
        clock: () => ({ now: feedState.now, speed: 1, paused: false, ended: false, signals: [], position: 0 }),
        orders: () => Array.from(route?.blotter.orders.values() ?? [], ({ view }) => view),
      }),
      introduction: () => ({ live, market: externalViewOf(date, this.plan.fix?.broker ?? '', terms), replay: null }),
    }
    return { date, terms, instruments, showing }
  }
}
