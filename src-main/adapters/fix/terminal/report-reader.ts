import { parseBroker } from '#shared/market/broker'
import type { Cancellation } from '#shared/market/cancellation'
import { hongKongTime } from '#shared/market/date'
import { totalQty } from '#shared/market/order'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import type { DealingReply } from '#shared/protocol/replies'
import type { Fill, Notice, OrderEvent } from '#shared/protocol/views'
import type { ExecutionReport, OrderState } from '../../../oms/desk/execution-report'
import { INTERNAL_CROSS, MATCH_TYPES, ORDER_REJECTS, STATUSES } from '../codes'
import { type Dialect, type FixOrder, partyIn, ROLES } from '../dialect'
import { FieldError } from '../fields'
import type { Frame } from '../frame'
import { type Body, bodyOf, headerOf, isOrderRequest, type OrderRequest } from '../messages'
import { type Effect, ENDED, effectOf, rejectDetailsIn, roughOrderIn } from './reading'

type Report = Body<'report'>

export interface Working {
  view: OrderState
  /** By ExecID. */
  readonly fills: Map<string, Fill>
  readonly auction: FixOrder['auction']
  /** The ClOrdID and the OrderID that the gateway now knows it by. */
  clientId: string
  orderId?: string
  /** Its requests that have not been answered, oldest first. */
  unanswered: readonly OrderRequest[]
}

const UNTOUCHED = {
  filled: 0,
  status: 'open',
  refusal: null,
  cancellation: null,
  converted: null,
  outlook: null,
} as const

/**
 * Turns a FIX session's messages into execution reports. It has no other input, so a day can be restored from the FIX
 * store.
 */
export class ReportReader {
  /** By the ClOrdID that each was entered with. */
  readonly orders: Map<string, Working> = new Map()
  readonly codes: Set<string> = new Set()
  /** How many reports arrived again under a new sequence number. */
  repeats: number = 0
  highestId: number = 0
  private readonly byClientId: Map<string, Working> = new Map()
  private readonly bySeq: Map<number, string> = new Map()
  private readonly reports: Set<string> = new Set()

  /** An order of `houseAccount` is shown with no account. */
  constructor(
    private readonly dialect: Dialect,
    private readonly houseAccount: string | undefined,
    private readonly emit: (report: ExecutionReport) => void,
    private readonly answered: (clientId: string, reply: DealingReply) => void,
  ) {}

  follow(frame: Frame, own: boolean): void {
    const [header, body] = [headerOf(frame), bodyOf(frame)]
    const sent = header instanceof FieldError ? Date.now() : header.sent
    const at = hongKongTime((body && 'at' in body && body.at) || sent)
    if (body instanceof FieldError) this.reportUnaccounted(this.byClientId.get(frame.get(11) ?? ''), frame, at)
    else if (isOrderRequest(body) && own) this.onRequest(body, frame, at)
    else if (own) return
    else if (body?.kind === 'report') this.onReport(body, frame, at)
    else if (body?.kind === 'cancel-reject') this.refuse(body.clientId, rejectDetailsIn(102, frame), at)
    else if (body?.kind === 'business-reject')
      this.refuse(this.bySeq.get(body.refSeq ?? 0) ?? body.refId, rejectDetailsIn(380, frame))
    else if (body?.kind === 'reject') this.refuse(this.bySeq.get(body.refSeq), rejectDetailsIn(373, frame))
  }

  private enter(id: string, { auction, account, ...order }: FixOrder, enteredAt: Time): Working {
    const view = { id, ...order, account: account === this.houseAccount ? undefined : account, enteredAt, ...UNTOUCHED }
    const working = { view, fills: new Map(), auction, clientId: id, unanswered: [] }
    this.orders.set(id, working)
    this.codes.add(order.code)
    this.name(working, id)
    return working
  }

  private name(working: Working, clientId: string): void {
    this.byClientId.set(clientId, working)
    if (/^\d{1,8}$/.test(clientId)) this.highestId = Math.max(this.highestId, Number(clientId))
  }

  /** A finished order has no pending requests. */
  private change(working: Working, change: Partial<OrderState>): void {
    const view = { ...working.view, ...change }
    const unanswered = view.status === 'open' ? working.unanswered : []
    const requestedQtys = unanswered.flatMap((request) => (request.kind === 'amend' ? (request.qty ?? []) : []))
    const pendingQty = requestedQtys.length > 0 ? Math.max(...requestedQtys) : undefined
    working.view = { ...view, awaiting: unanswered.at(-1)?.kind, pendingQty }
    this.emit({ kind: 'order', order: working.view })
  }

  private record({ view }: Working, what: OrderEvent['what'], at: Time): void {
    this.emit({ kind: 'order', order: view, event: { what, at } })
  }

  private notify(notice: Notice): void {
    this.emit({ kind: 'notice', notice })
  }

  /** Warns the dealer about a message that could not be applied to the blotter. */
  private reportUnaccounted(working: Working | null | undefined, frame: Frame, at: Time): void {
    this.notify({
      kind: 'unaccounted',
      at,
      code: working?.view.code ?? null,
      order: working?.view.id ?? null,
      seq: Number(frame.get(34)),
    })
  }

  private onRequest(request: OrderRequest, frame: Frame, at: Time): void {
    const order = request.kind === 'new' ? roughOrderIn(request, frame, this.dialect) : null
    const working =
      request.kind === 'new'
        ? order && this.enter(request.clientId, order, at)
        : this.byClientId.get(request.originalId)
    this.highestId = Math.max(this.highestId, Number(request.clientId) || 0)
    if (!working) return
    working.unanswered = [...working.unanswered, request]
    this.change(working, {})
    this.name(working, request.clientId)
    this.bySeq.set(Number(frame.get(34)), request.clientId)
  }

  private settle(working: Working, request: OrderRequest, refusal?: Refusal): void {
    working.unanswered = working.unanswered.filter((each) => each !== request)
    this.change(working, {})
    this.answered(
      request.clientId,
      refusal ? { outcome: 'refused', refusal } : { outcome: 'done', id: working.view.id },
    )
  }

  /** False if no such request is waiting. */
  private refuse(clientId: string | undefined, details: ReturnType<typeof rejectDetailsIn>, time?: Time): boolean {
    const working = this.byClientId.get(clientId ?? '')
    const request = working?.unanswered.find((each) => each.clientId === clientId)
    if (!working || !request) return false
    const [refusal, at]: [Refusal, Time] = [
      { cause: 'gateway', ...details },
      time ?? (request.at === undefined ? working.view.enteredAt : hongKongTime(request.at)),
    ]
    if (request.kind === 'new') {
      this.change(working, { status: 'rejected', refusal })
      this.record(working, 'rejected', at)
    }
    this.notify({ kind: 'refused', at, code: working.view.code, order: working.view.id, refusal })
    this.settle(working, request, refusal)
    return true
  }

  /** An order that this terminal has no record of is created from the report. */
  private orderOf(report: Report, frame: Frame, at: Time): Working | null {
    const known =
      this.byClientId.get(report.clientId ?? '') ??
      this.byClientId.get(report.originalId ?? '') ??
      [...this.orders.values()].find(({ orderId }) => orderId === report.orderId)
    const order = known ? null : roughOrderIn(report, frame, this.dialect)
    return known ?? (order && this.enter(report.clientId ?? report.orderId, order, at))
  }

  private onReport(report: Report, frame: Frame, at: Time): void {
    const [effect, key] = [effectOf(report), `${report.execId} ${report.execType} ${report.side} ${report.orderId}`]
    if (effect !== 'state' && this.reports.has(key)) this.repeats++
    if (effect === 'pending' || (effect !== 'state' && this.reports.has(key))) return
    this.reports.add(key)
    if (effect === 'rejected' && this.refuse(report.clientId, rejectDetailsIn(103, frame), at)) return
    // The gateway rejected a duplicate of an order. The original is still valid.
    if (effect === 'rejected' && report.reason === ORDER_REJECTS.duplicate) return
    const working = this.orderOf(report, frame, at)
    if (working) this.apply(effect, working, report, frame, at)
    const reportedQty = working && totalQty([...working.fills.values()])
    if (reportedQty !== report.filled) this.reportUnaccounted(working, frame, at)
  }

  private apply(effect: Effect, working: Working, report: Report, frame: Frame, at: Time): void {
    const request = working.unanswered.find(({ clientId }) => clientId === report.clientId)
    const ends = effect === 'cancelled' || effect === 'expired' || (effect !== 'trade' && ENDED.includes(report.status))
    const gateway = { cause: 'gateway', ...rejectDetailsIn(378, frame) } as const
    working.orderId = report.orderId
    if (effect === 'tradeCancelled' || effect === 'tradeCorrected') this.cancelTrade(working, report, at)
    if (effect === 'trade' || effect === 'tradeCorrected') this.fill(working, report, at)
    if (effect === 'replaced' || effect === 'restated') {
      const { price = working.view.price, qty = working.view.qty } = {
        ...request,
        ...(report.price && { price: report.price }),
        ...(report.qty && { qty: report.qty }),
      }
      this.change(working, { price, qty })
      this.record(working, 'amended', at)
    }
    if (effect === 'new') this.record(working, 'entered', at)

    // The gateway's CumQty and LeavesQty override whatever was computed from earlier reports.
    const isFilled = report.filled >= working.view.qty && (report.leaves === 0 || report.status === STATUSES.filled)
    const isSpent = report.leaves === 0 && (effect === 'tradeCancelled' || effect === 'tradeCorrected')
    const cancelled = working.view.status === 'cancelled' && report.leaves === 0
    this.change(working, { filled: report.filled })
    if (isFilled) this.change(working, { status: 'filled', cancellation: null })
    else if ((ends || isSpent) && !cancelled)
      this.end(
        working,
        request?.kind === 'cancel' ? { cause: 'user' } : { ...gateway, expired: effect === 'expired' },
        at,
      )
    else if (report.leaves > 0 && !ends && working.view.status === 'filled') this.change(working, { status: 'open' })

    if (request?.kind === 'amend' && effect === 'replaced') working.clientId = request.clientId
    for (const each of working.unanswered) {
      // Any report on a new order acknowledges it. A failed amendment can also cancel the order.
      const isAnswered =
        each.kind === 'new' || (each === request && (ends || (effect === 'replaced' && each.kind === 'amend')))
      if (isAnswered) this.settle(working, each, ends && each.kind === 'amend' ? gateway : undefined)
    }
  }

  private end(working: Working, why: Cancellation, at: Time): void {
    this.change(working, { status: 'cancelled', cancellation: why })
    this.record(working, 'cancelled', at)
    this.notify({ kind: 'cancelled', at, code: working.view.code, order: working.view.id, why })
  }

  private fill(working: Working, report: Report, at: Time): void {
    const { execId, lastPrice: price, lastQty: qty, matchType, category } = report
    if (!price || !qty) return
    const { id: order, code, side, account } = working.view
    const flag = matchType === MATCH_TYPES.auction ? 'U' : category === INTERNAL_CROSS ? 'Y' : ''
    const counterparty = parseBroker(partyIn(report, ROLES.contraBroker) ?? '')
    const fill = { execId, at, code, order, account, side, price, qty, counterparty, flag, rejectable: null } as const
    working.fills.set(execId, fill)
    this.emit({ kind: 'fill', fill })
  }

  private cancelTrade({ fills }: Working, { execRef = '' }: Report, at: Time): void {
    const fill = fills.get(execRef)
    if (!fill) return
    fills.delete(execRef)
    this.emit({ kind: 'trade-cancelled', fill, at })
  }
}
