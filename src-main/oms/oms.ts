import type { Time } from '#shared/market/time'
import type { SupervisorRequest } from '#shared/protocol/desk-requests'
import { inputError } from '#shared/protocol/problem'
import type { DealingReply, Reply } from '#shared/protocol/replies'
import type { DealingRequest, Envelope } from '#shared/protocol/requests'
import type { RateLimiter } from '../platform/rate-limiter'
import { type LimitsOf, RiskCheck } from './checks/risk-check'
import type { Desk } from './desk/desk'
import type { DeskJournal, ExecutionVenue, VenueAnswer } from './desk/execution-venue'
import { OrderRouter } from './order-router'
import { Receipts, receiptKey } from './receipts'
import { Scheduler } from './scheduler'
import { refusedCheck, workingOrders } from './supervision'

export const NEVER_ARRIVED: DealingReply = { outcome: 'fault', fault: inputError({ cause: 'never-arrived' }).fault }
export const THROTTLED: DealingReply = { outcome: 'fault', fault: inputError({ cause: 'too-fast' }).fault }

/** A terminal's seat, or a FIX session. The host has already checked what it may do. */
export interface OrderSender {
  readonly broker: string
  /** Its name in the audit trail. */
  readonly user: string
  /** Null if it may send at any rate. */
  readonly throttle: RateLimiter | null
}

export type RequestIds = Pick<Envelope, 'clientId' | 'onlyAsking'>

/** The one path for an order: duplicate check, throttle, risk limits, hold, and then the venue. */
export class Oms<Answer extends VenueAnswer = VenueAnswer> {
  readonly receipts: Receipts<Answer | DealingReply> = new Receipts()
  readonly risk: RiskCheck
  readonly scheduler: Scheduler
  private readonly router: OrderRouter<Answer>

  constructor(
    readonly desk: Desk,
    readonly venue: ExecutionVenue<Answer>,
    private readonly journal: DeskJournal,
    limitsOf: LimitsOf,
  ) {
    this.risk = new RiskCheck(desk, venue, limitsOf)
    this.router = new OrderRouter(desk, venue, journal, this.risk)
    this.scheduler = new Scheduler(desk, venue, this.router)
  }

  /** When `work` must next be called. It must also be called when a phase changes. */
  get nextAt(): Time {
    return this.scheduler.nextAt
  }

  submit(
    request: DealingRequest,
    { broker, user, throttle }: OrderSender,
    ids: RequestIds = {},
  ): Answer | DealingReply {
    const earlier = this.answerRepeat(broker, ids)
    if (earlier) return earlier
    if (throttle?.take() === false) return THROTTLED
    const answer = this.router.execute(request, { broker, user })
    this.journal.flush()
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

  supervise(request: SupervisorRequest, supervisor: Pick<OrderSender, 'broker' | 'user'>): Answer | Reply {
    const answer = this.carryOut(request, supervisor)
    this.journal.flush()
    return answer
  }

  /** Sends whatever is due. */
  work(): void {
    this.scheduler.run()
    this.journal.flush()
  }

  private carryOut(request: SupervisorRequest, { broker, user }: Pick<OrderSender, 'broker' | 'user'>): Answer | Reply {
    const { desk, venue, router } = this
    const orders = request.do === 'close-day' ? workingOrders(desk).length : 0
    if (orders > 0) return { outcome: 'refused', refusal: { cause: 'orders-working', orders } }
    if (request.do !== 'override') {
      router.record({ kind: 'supervision', request }, { broker, user })
      return { outcome: 'done' }
    }
    const [refused, record] = [refusedCheck(request.check, desk, venue.now), desk.log[request.check]]
    if (!refused || record?.kind !== 'request') return { outcome: 'refused', refusal: { cause: 'not-overridable' } }
    // A link that is down throws here, before the override is used up.
    venue.check(refused.request, record.broker)
    router.record({ kind: 'supervision', request }, { broker, user }, record.code)
    if (record.user === null) return { outcome: 'done' }
    const waived = [...(record.waived ?? []), refused.refusal.cause]
    return router.execute(refused.request, { broker: record.broker, user: record.user, waived })
  }
}
