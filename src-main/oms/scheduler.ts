import { isDeepStrictEqual } from 'node:util'
import { present } from '#shared/market/assert'
import type { Cancellation } from '#shared/market/cancellation'
import { LINK_DELAYS } from '#shared/market/desk-refusal'
import type { Phase } from '#shared/market/phase'
import type { Refusal } from '#shared/market/refusal'
import { after, earliest, NEVER, SECOND, type Time } from '#shared/market/time'
import { InputError } from '#shared/protocol/problem'
import type { Hours } from '#shared/rules/hours'
import { permissionsOf } from '#shared/rules/permissions'
import { dueAt } from '../history/held-order'
import { keyOfParent, type ParentOrder } from './desk/client-order-book'
import { childrenOf, progressOf, statusOf } from './desk/client-order-state'
import type { Desk } from './desk/desk'
import type { ExecutionVenue, VenueAnswer, VenueInstrument, VenueRequest } from './desk/execution-venue'
import type { OrderRouter } from './order-router'
import { nextStep, RETRY } from './plans/next-step'

/** A link that is down may come back at any moment, and an auction will not wait. */
const LINK_RETRY: number = SECOND

/** How an instrument stood when it was last worked. It needs no more work until one of these changes. */
interface Worked {
  readonly revision: number
  readonly phase: Phase
  readonly hours: Hours
  readonly until: Time
}

function linkDelay(error: unknown): Refusal {
  if (!(error instanceof InputError)) throw error
  return { cause: 'link-not-ready', why: LINK_DELAYS.find((each) => each === error.fault.problem.cause) ?? 'other' }
}

/** The host's own work: it releases held orders, follows client orders' plans, and cancels while dealing is stopped. */
export class Scheduler {
  /** By parent key: why a plan cannot send now. It is worked out again after a restart. */
  readonly delays: Map<string, Refusal> = new Map()
  private readonly worked: Map<string, Worked> = new Map()
  /** By order id. A venue that refuses a cancel is not asked again at once. */
  private readonly changedAt: Map<string, { readonly at: Time; readonly verb: string; readonly qty?: number }> =
    new Map()
  private seenVersion: number = 0
  private wakeAt: Time = NEVER

  constructor(
    private readonly desk: Desk,
    private readonly venue: ExecutionVenue,
    private readonly router: OrderRouter<VenueAnswer>,
  ) {}

  /** When `run` next has something to do, unless a phase changes first. */
  get nextAt(): Time {
    return this.desk.version === this.seenVersion ? this.wakeAt : this.venue.now
  }

  run(): void {
    const { desk, venue } = this
    this.seenVersion = desk.version
    this.wakeAt = NEVER
    for (const [code, revision] of desk.revisions) {
      const [market, was] = [venue.instrument(code), this.worked.get(code)]
      if (!market) continue
      const { phase, hours } = market
      const isDone = was?.revision === revision && was.phase === phase && was.hours === hours && venue.now < was.until
      const until = isDone ? was.until : this.work(code)
      if (!isDone) this.worked.set(code, { revision, phase, hours, until })
      this.wakeAt = earliest(this.wakeAt, until)
    }
  }

  /** Prices move with each order that is sent, so they are read again each time. */
  private marketOf(code: string): VenueInstrument {
    return present(this.venue.instrument(code), 'the instrument')
  }

  /** Returns when to look again. */
  private work(code: string): Time {
    let until = this.desk.status.stop ? this.cancelEverything(code) : this.releaseHeld(code)
    for (const parent of this.desk.clientOrders.inInstrument(code)) until = earliest(until, this.follow(parent))
    return until
  }

  private releaseHeld(code: string): Time {
    const market = { now: this.venue.now, listing: () => this.marketOf(code) }
    try {
      for (const held of this.desk.heldIn(code)) if (dueAt(held, market) === market.now) this.router.release(held)
      return NEVER
    } catch (error) {
      linkDelay(error)
      return after(market.now, LINK_RETRY)
    }
  }

  private cancelEverything(code: string): Time {
    const { desk } = this
    const held = desk.heldIn(code).flatMap(({ order, withdrawn }) => (withdrawn ? [] : [order]))
    const mayCancel = permissionsOf(this.marketOf(code)).cancel
    const sent = [...desk.blotters].flatMap(([broker, blotter]) =>
      mayCancel ? blotter.liveOrdersIn(code).flatMap(({ id, awaiting }) => (awaiting ? [] : { id, broker })) : [],
    )
    const delays = [...held, ...sent].map(({ id, broker }) => this.send({ do: 'cancel', id }, broker))
    return delays.length > 0 ? after(this.venue.now, LINK_RETRY) : NEVER
  }

  /** Each step that changes something brings the instrument round again, so one step a turn is enough. */
  private follow(parent: ParentOrder): Time {
    const [{ broker, order, blocked }, { now }] = [parent, this.venue]
    const children = childrenOf(parent, this.desk)
    if (statusOf(parent, progressOf(children)) !== 'open') return NEVER
    const step = nextStep({ parent, children, market: this.marketOf(order.code), now })
    if ('expire' in step) {
      const obstacle = blocked?.refusal ?? this.delays.get(keyOfParent(parent))
      const why: Cancellation = obstacle ? { cause: 'unsent', why: obstacle } : step.expire
      this.router.record({ kind: 'expiry', reference: order.reference, why }, { broker, user: null }, order.code)
      return NEVER
    }
    const delay = 'send' in step ? this.send(step.send, broker, blocked?.refusal.cause) : step.why
    this.setDelay(parent, delay)
    return 'send' in step ? after(now, delay ? LINK_RETRY : RETRY) : step.waitUntil
  }

  /** Returns why the link could not take it, if it could not. */
  private send(request: VenueRequest, broker: string, knownCause?: Refusal['cause']): Refusal | null {
    if ('id' in request && this.wasJustRefused(request.id, request.do, broker)) return null
    try {
      void this.router.execute(request, { broker, user: null, knownCause })
      return null
    } catch (error) {
      if ('id' in request) this.changedAt.delete(request.id)
      return linkDelay(error)
    }
  }

  private wasJustRefused(id: string, verb: string, broker: string): boolean {
    const [last, { now }] = [this.changedAt.get(id), this.venue]
    const qty = this.desk.blotters.get(broker)?.orders.get(id)?.qty
    if (last?.verb === verb && last.qty === qty && now < last.at + RETRY) return true
    this.changedAt.set(id, { at: now, verb, qty })
    return false
  }

  private setDelay(parent: ParentOrder, delay: Refusal | null): void {
    const key = keyOfParent(parent)
    if (isDeepStrictEqual(this.delays.get(key) ?? null, delay)) return
    if (delay) this.delays.set(key, delay)
    else this.delays.delete(key)
    this.desk.touch(parent.order.code)
  }
}
