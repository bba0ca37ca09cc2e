import { epochAt, type IsoDate } from '#shared/market/date'
import { SECURITIES_TYPES } from '#shared/market/order'
import { inputError } from '#shared/protocol/problem'
import type { DealingReply } from '#shared/protocol/replies'
import type { PricedInstrument } from '#shared/risk/valuation'
import { auctionIn } from '#shared/rules/permissions'
import type { Route } from '../../adapters/fix/terminal/route'
import type { Subscription } from '../../adapters/omd/terminal/subscription'
import type { Blotter } from '../../oms/blotter'
import type { ExecutionVenue, VenueRequest } from '../../oms/execution-venue'
import type { FeedSource } from './feed-source'

/** The FIX session and the feed of one trading day. */
export interface GatewayDay {
  readonly route: Route
  readonly date: IsoDate
  readonly instruments: FeedSource['instruments']
}

export interface GatewayLink {
  readonly subscription: Subscription
  /** Null until the feed has given the date and the session's store is open. */
  readonly day: GatewayDay | null
  /** The link may be a real one, and the dealer has not yet agreed to deal on it. */
  readonly needsAgreement: boolean
}

/** A FIX gateway as the OMS sees it, priced by an OMD-C feed. */
export class GatewayVenue implements ExecutionVenue<DealingReply | Promise<DealingReply>> {
  constructor(private readonly link: GatewayLink) {}

  blotter(): Blotter {
    return this.today().route.blotter
  }

  instrument(code: string): PricedInstrument | undefined {
    const instrument = this.today().instruments.get(code)
    return instrument && { ...instrument.quote(), terms: instrument.terms }
  }

  /** A feed does not carry the whole auction book. */
  iepWith(): null {
    return null
  }

  /** A cancel is always sent, even if the feed is stale or the dealer has not agreed to live orders. */
  send(request: VenueRequest): DealingReply | Promise<DealingReply> {
    const [{ route, date }, { subscription, needsAgreement }] = [this.today(), this.link]
    if (request.do !== 'new' && request.do !== 'amend' && request.do !== 'cancel')
      throw inputError({ cause: 'not-routed' })
    if (request.do !== 'cancel' && subscription.isStale) throw inputError({ cause: 'feed-stale' })
    if (request.do !== 'cancel' && needsAgreement) throw inputError({ cause: 'live-unconfirmed' })
    const at = subscription.feedState.simulator === null ? Date.now() : epochAt(date, subscription.feedState.now)
    if (request.do !== 'new') return route.send(request, null, at)
    const { order, ifPhase } = request
    const phase = this.instrument(order.code)?.phase
    if (!phase) return { outcome: 'refused', refusal: { cause: 'unknown-instrument', code: order.code } }
    if (phase !== (ifPhase ?? phase)) return { outcome: 'refused', refusal: { cause: 'phase-changed', phase } }
    if (order.inactive || order.validity || !SECURITIES_TYPES.some((type) => type === order.type))
      return { outcome: 'refused', refusal: { cause: 'futures-only' } }
    return route.send(request, auctionIn(phase), at)
  }

  private today(): GatewayDay {
    const { day } = this.link
    if (!day) throw inputError({ cause: 'gateway-down' })
    return day
  }
}
