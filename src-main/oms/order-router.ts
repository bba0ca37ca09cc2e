import { present } from '#shared/market/assert'
import { BY_HAND } from '#shared/market/client-order'
import type { NewOrder } from '#shared/market/commands'
import type { Refusal } from '#shared/market/refusal'
import type { DealingReply } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import { permissionsOf } from '#shared/rules/permissions'
import type { DeskFact } from '../history/desk-record'
import type { HeldOrder } from '../history/held-order'
import { proposalOf, withoutStrayPrice } from './checks/proposal'
import { checkRequest } from './checks/request-check'
import type { RiskCheck } from './checks/risk-check'
import { childrenOf, progressOf } from './desk/client-order-state'
import { type Desk, isOverridable } from './desk/desk'
import { type DeskJournal, type ExecutionVenue, replyFor, snapshotOf, type VenueAnswer } from './desk/execution-venue'
import { amendedHeld } from './desk/held-orders'

/** Who a request is from. */
export interface Origin {
  readonly broker: string
  /** Null where the host acts by itself. */
  readonly user: string | null
  /** The refusals that a supervisor has overridden for this request. */
  readonly waived?: readonly Refusal['cause'][]
  /** A refusal with this cause has been recorded already, and a retry need not record it again. */
  readonly knownCause?: Refusal['cause']
}

/** Checks a request, records it, and then holds it or sends it. Dealers and the host's own plans both come through here. */
export class OrderRouter<Answer extends VenueAnswer> {
  constructor(
    private readonly desk: Desk,
    private readonly venue: ExecutionVenue<Answer>,
    private readonly journal: DeskJournal,
    private readonly risk: RiskCheck,
  ) {}

  execute(request: DealingRequest, origin: Origin): Answer | DealingReply {
    const [{ desk, venue }, { broker, user, waived }] = [this, origin]
    const code = this.codeOf(request, broker)
    const refusal =
      venue.check(request, broker) ??
      checkRequest(request, { desk, venue, broker, isByDealer: user !== null }) ??
      this.checkRisk(request, origin)
    if (refusal) {
      if (refusal.cause === origin.knownCause) return { outcome: 'refused', refusal }
      const check = this.record({ kind: 'request', request, refusal, waived }, origin, code)
      return { outcome: 'refused', refusal, ...(check !== null && isOverridable(refusal) && { check }) }
    }
    if (user !== null && (request.do === 'amend' || request.do === 'cancel')) this.takeOverPlan(request.id, origin)
    const id =
      'order' in request ? venue.nextId('order') : request.do === 'manual-trade' ? venue.nextId('trade') : undefined
    this.record({ kind: 'request', request, id, waived }, origin, code)
    return this.route(request, broker, id ?? '')
  }

  /** A held order meets the limits and the prices of the moment when it is due. */
  release(held: HeldOrder): void {
    const { do: _, id, broker, ...order } = held.order
    const request = { do: 'new', order } as const
    const proposal = { code: order.code, order: withoutStrayPrice(order), tried: request }
    const refusal =
      this.venue.check(request, broker) ??
      this.risk.check({ proposal, broker, waived: this.desk.waived.get(id) ?? [], isDue: true })
    this.record({ kind: 'release', id, refusal: refusal ?? undefined }, { broker, user: null }, order.code)
    if (refusal) this.keepHeld({ ...held, withdrawn: true, refusal })
    else void this.venue.send(request, broker, id)
  }

  /** Returns the record's number. Another firm's FIX session is no part of our desk, so it gets null and no record. */
  record(fact: DeskFact, { broker, user }: Origin, code?: string): number | null {
    if (!this.desk.blotters.has(broker)) return null
    const instrument = code === undefined ? undefined : this.venue.instrument(code)
    const record = { ...fact, at: this.venue.now, broker, user, code, market: instrument && snapshotOf(instrument) }
    this.journal.write(record)
    this.desk.apply(record)
    return this.desk.log.length - 1
  }

  private checkRisk(request: DealingRequest, { broker, waived = [] }: Origin): Refusal | null {
    const lotOf = (code: string): number => this.venue.instrument(code)?.terms.lot ?? 1
    const proposal = this.desk.blotters.has(broker) ? proposalOf(request, broker, this.desk, lotOf) : null
    return proposal && this.risk.check({ proposal, broker, waived: [...waived, ...(proposal.parent?.waived ?? [])] })
  }

  private codeOf(request: DealingRequest, broker: string): string | undefined {
    const { blotters, held, clientOrders } = this.desk
    if ('order' in request) return request.order.code
    if ('clientOrder' in request) return request.clientOrder.code
    if ('reference' in request) return clientOrders.get(broker, request.reference)?.order.code
    if ('code' in request) return request.code
    return (blotters.get(broker)?.orders.get(request.id) ?? held.get(request.id)?.order)?.code
  }

  /** Otherwise the plan would undo the dealer's change at once. */
  private takeOverPlan(childId: string, origin: Origin): void {
    const parent = this.desk.clientOrders.parentOf(childId)
    const child = this.desk.blotters.get(origin.broker)?.orders.get(childId)
    const market = child?.status === 'open' ? this.venue.instrument(child.code) : undefined
    if (!parent || parent.cancellation || parent.order.plan.length === 0 || !market || !permissionsOf(market).cancel)
      return
    const request = { do: 'amend-client-order', reference: parent.order.reference, plan: BY_HAND } as const
    this.record({ kind: 'request', request }, origin, parent.order.code)
  }

  private route(request: DealingRequest, broker: string, id: string): Answer | DealingReply {
    const { desk, venue } = this
    switch (request.do) {
      case 'hold': {
        const order: NewOrder = { do: 'new', id, broker, ...request.order }
        const after = venue.instrument(order.code)?.hours.current ?? 0
        const until = request.until ? { phase: request.until, after } : null
        return this.keepHeld({ order, heldAt: venue.now, until, withdrawn: false })
      }
      case 'amend':
      case 'cancel': {
        const held = desk.held.get(request.id)
        if (held?.order.broker !== broker) return venue.send(request, broker, id)
        return this.keepHeld(request.do === 'amend' ? amendedHeld(held, request) : { ...held, withdrawn: true })
      }
      case 'client-order':
        return replyFor(request.clientOrder.reference, null)
      case 'amend-client-order':
      case 'cancel-client-order': {
        const parent = present(desk.clientOrders.get(broker, request.reference), 'the client order')
        const { filled, locked } = progressOf(childrenOf(parent, desk), venue.instrument(parent.order.code))
        return { outcome: 'done', id: request.reference, committed: { filled, locked } }
      }
      default:
        return venue.send(request, broker, id)
    }
  }

  private keepHeld(held: HeldOrder): DealingReply {
    this.journal.writeHeld(held)
    this.desk.applyHeld(held, this.venue.now)
    return replyFor(held.order.id, null)
  }
}
