import { epochAt, type IsoDate } from '#shared/market/date'
import { SECURITIES_TYPES } from '#shared/market/order'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import { inputError } from '#shared/protocol/problem'
import type { DealingRequest } from '#shared/protocol/requests'
import { auctionIn } from '#shared/rules/permissions'
import type { Route } from '../../adapters/fix/terminal/route'
import type { Subscription } from '../../adapters/omd/terminal/subscription'
import type { InstrumentSource } from '../../market-data/instrument-source'
import type { Desk } from '../../oms/desk/desk'
import type { ExecutionVenue, VenueAnswer, VenueInstrument, VenueRequest } from '../../oms/desk/execution-venue'

/** The market data beside a gateway. */
export interface GatewayFeed {
  readonly subscription: Subscription
  /** The link may be a real one, and the dealer has not yet agreed to deal on it. */
  readonly needsAgreement: boolean
  instrument(code: string): VenueInstrument | undefined
}

/** The BCAN that HKEX reserves for an order of several clients. */
const AGGREGATED: string = '2'

const known: WeakMap<InstrumentSource, { readonly revision: number; readonly state: VenueInstrument }> = new WeakMap()

/** A quote is costly to build, and the checks ask for hundreds at a time. */
export function stateOf(instrument: InstrumentSource): VenueInstrument {
  const [was, revision, hours] = [known.get(instrument), instrument.revision(), instrument.hours()]
  if (was?.revision === revision && was.state.hours === hours) return was.state
  const state = { ...instrument.quote(), terms: instrument.terms, hours }
  known.set(instrument, { revision, state })
  return state
}

/** A FIX gateway as the OMS sees it, priced by an OMD-C feed. */
export class GatewayVenue implements ExecutionVenue {
  /** `sync` puts the desk's records on the disk. */
  constructor(
    private readonly route: Route,
    private readonly desk: Desk,
    private readonly date: IsoDate,
    private readonly feed: GatewayFeed,
    private readonly sync: () => void,
  ) {}

  get now(): Time {
    return this.feed.subscription.feedState.now
  }

  instrument(code: string): VenueInstrument | undefined {
    return this.feed.instrument(code)
  }

  /** A feed does not carry the whole auction book. */
  iepWith(): null {
    return null
  }

  /** A cancel always goes, even if the feed is stale or the dealer has not agreed to live orders. */
  check(request: DealingRequest): Refusal | null {
    const isHeld = 'id' in request && this.desk.held.has(request.id)
    const goesNow = request.do === 'new' || ('id' in request && !isHeld)
    if (goesNow && !this.route.initiator.session.loggedOn) throw inputError({ cause: 'gateway-down' })
    if (request.do === 'cancel' || request.do === 'cancel-client-order') return null
    if (goesNow && this.feed.subscription.isStale) throw inputError({ cause: 'feed-stale' })
    if (this.feed.needsAgreement) throw inputError({ cause: 'live-unconfirmed' })
    if (request.do === 'client-order') {
      const { account, shares } = request.clientOrder
      this.route.checkAccount(this.wireAccount(account, shares?.[0]?.account))
    }
    if (!('order' in request)) return null
    const [{ order }, phase] = [request, this.instrument(request.order.code)?.phase]
    if (!phase) return { cause: 'unknown-instrument', code: order.code }
    if (request.do === 'new' && phase !== (request.ifPhase ?? phase)) return { cause: 'phase-changed', phase }
    if (order.inactive || order.validity || !SECURITIES_TYPES.some((type) => type === order.type))
      return { cause: 'futures-only' }
    this.route.checkAccount(this.wireAccountOf(request))
    return null
  }

  nextId(): string {
    return this.route.takeId()
  }

  send(request: VenueRequest, _: string, id: string): VenueAnswer {
    if (request.do !== 'new' && request.do !== 'amend' && request.do !== 'cancel')
      throw inputError({ cause: 'not-routed' })
    const { simulator, now } = this.feed.subscription.feedState
    const at = simulator === null ? Date.now() : epochAt(this.date, now)
    this.sync()
    if (request.do !== 'new') return this.route.send(request, null, at)
    const order = { ...request.order, account: this.wireAccountOf(request) }
    return this.route.send({ do: 'new', order }, auctionIn(this.instrument(order.code)?.phase ?? 'closed'), at, id)
  }

  private wireAccountOf(request: Extract<DealingRequest, { do: 'new' | 'hold' }>): string | undefined {
    const reference = request.do === 'new' ? request.clientOrder : undefined
    const parent =
      reference === undefined ? undefined : this.desk.clientOrders.get(this.route.blotter.broker, reference)
    return this.wireAccount(request.order.account, parent?.order.shares?.[0]?.account)
  }

  /** OCG-C takes a BCAN in place of an account. `firstOfBlock` is set for a block, which takes that account's CE number. */
  private wireAccount(account: string | undefined, firstOfBlock: string | undefined): string | undefined {
    if (!this.route.takesBcan) return account
    const named = firstOfBlock ?? account
    const bcan = this.desk.accounts.account(named)?.bcan ?? named
    return firstOfBlock === undefined ? bcan : bcan?.replace(/(?<=\.)\d+$/, AGGREGATED)
  }
}
