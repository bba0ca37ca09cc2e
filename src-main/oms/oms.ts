import type { NewOrder } from '#shared/market/commands'
import type { Refusal } from '#shared/market/refusal'
import { inputError } from '#shared/protocol/problem'
import type { DealingReply } from '#shared/protocol/replies'
import type { DealingRequest, Envelope } from '#shared/protocol/requests'
import { hasLimits, type RiskLimits } from '#shared/risk/limits'
import { checkSide } from '#shared/rules/order-shape'
import type { RateLimiter } from '../platform/rate-limiter'
import { type ExecutionVenue, replyFor } from './execution-venue'
import type { HeldOrders } from './held-orders'
import { Receipts, receiptKey } from './receipts'
import { checkRisk } from './risk-check'

export const NEVER_ARRIVED: DealingReply = { outcome: 'fault', fault: inputError({ cause: 'never-arrived' }).fault }
export const THROTTLED: DealingReply = { outcome: 'fault', fault: inputError({ cause: 'too-fast' }).fault }

/** A terminal's seat, or a FIX session. The host has already checked that it may deal. */
export interface OrderSender {
  readonly broker: string
  /** Null if it may send at any rate. */
  readonly throttle: RateLimiter | null
}

export type RequestIds = Pick<Envelope, 'clientId' | 'onlyAsking'>
export type LimitsOf = (broker: string) => RiskLimits

/** The one path for an order: duplicate check, throttle, risk limits, hold, and then the venue. */
export class Oms<Answer extends DealingReply | Promise<DealingReply>> {
  readonly receipts: Receipts<Answer | DealingReply> = new Receipts()

  /** Without `held`, no order can be held. */
  constructor(
    private readonly venue: ExecutionVenue<Answer>,
    private readonly limitsOf: LimitsOf,
    private readonly held?: HeldOrders,
  ) {}

  submit(request: DealingRequest, { broker, throttle }: OrderSender, ids: RequestIds = {}): Answer | DealingReply {
    const earlier = this.answerRepeat(broker, ids)
    if (earlier) return earlier
    if (throttle?.take() === false) return THROTTLED
    const refusal = this.checkSide(request) ?? this.checkRisk(request, broker)
    const answer = refusal ? ({ outcome: 'refused', refusal } as const) : this.route(request, broker)
    if (ids.clientId !== undefined) this.receipts.add(receiptKey(broker, ids.clientId), answer)
    return answer
  }

  /**
   * The first answer to a request that has come before. If a terminal only asks after an order that never came, that is
   * recorded as its answer, so that a late copy is not carried out.
   */
  answerRepeat(broker: string, { clientId, onlyAsking }: RequestIds): Answer | DealingReply | undefined {
    if (clientId === undefined) return onlyAsking ? NEVER_ARRIVED : undefined
    const key = receiptKey(broker, clientId)
    if (onlyAsking) this.receipts.add(key, NEVER_ARRIVED)
    return this.receipts.get(key)
  }

  /** Checks a held order against the limits and prices of the moment when it is due. Later held orders have their turn. */
  checkRelease({ do: _, id: __, broker, ...order }: NewOrder): Refusal | null {
    return checkRisk({ do: 'new', order }, { venue: this.venue, broker, limits: this.limitsOf(broker), held: [] })
  }

  /** The engine still takes a short sell of a future, because stored scenarios may have one. */
  private checkSide(request: DealingRequest): Refusal | null {
    if (!('order' in request)) return null
    const terms = this.venue.instrument(request.order.code)?.terms
    return terms ? checkSide(request.order, terms) : null
  }

  private checkRisk(request: DealingRequest, broker: string): Refusal | null {
    const limits = this.limitsOf(broker)
    if (!hasLimits(limits)) return null
    return checkRisk(request, { venue: this.venue, broker, limits, held: this.held?.viewsFor(broker) ?? [] })
  }

  private route(request: DealingRequest, broker: string): Answer | DealingReply {
    const { held, venue } = this
    if (request.do === 'hold') {
      if (!held) throw inputError({ cause: 'not-routed' })
      return held.hold(request, broker)
    }
    if (request.do === 'amend' || request.do === 'cancel') {
      const order = held?.orders.get(request.id)
      if (held && order?.order.broker === broker)
        return replyFor(request.id, request.do === 'amend' ? held.amend(order, request) : held.withdraw(order))
    }
    return venue.send(request, broker)
  }
}
