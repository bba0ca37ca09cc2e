import { parseBroker } from '#shared/market/broker'
import type { Cancellation } from '#shared/market/cancellation'
import { hongKongTime } from '#shared/market/date'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import type { Reply } from '#shared/protocol/messages'
import type { Fill, Notice, OrderEvent, OrderView } from '#shared/protocol/views'
import type { Blotter } from '../../session/feed'
import { EXEC_TYPES, INTERNAL_CROSS, MATCH_TYPES, STATUSES } from '../codes'
import { codeIn, type Dialect, type FixOrder, orderIn, partyIn, ROLES, sideIn } from '../dialect'
import { FieldFlaw } from '../fields'
import type { Frame } from '../frame'
import { attempt, type Body, headerOf, type OrderRequest, soundBodyOf } from '../messages'

type Report = Body<'report'>

export interface Working {
  view: OrderView
  readonly auction: FixOrder['auction']
  /** The ClOrdID and the OrderID that the gateway now knows it by. */
  clientId: string
  orderId?: string
}

interface Asked {
  readonly request: OrderRequest
  readonly working: Working
}

/** The request that a message has answered, and how. */
export interface Answered {
  readonly clientId: string
  readonly reply: Reply
}

function saidIn(reasonTag: number, frame: Frame): { readonly reason: string | null; readonly words: string | null } {
  const reason = frame.get(reasonTag)
  return { reason: reason ? `${reasonTag}=${reason}` : null, words: frame.get(1328) ?? frame.get(58) ?? null }
}

/** A dealer's orders as their FIX session tells them. It is made only of the session's messages, so a restart loses none of it. */
export class FixBlotter implements Blotter {
  /** By the ClOrdID that each was entered with. */
  readonly orders: Map<string, Working> = new Map()
  readonly codes: Set<string> = new Set()
  /** Another list after a trade is cancelled. */
  fills: (Fill & { readonly execId: string })[] = []
  readonly notices: Notice[] = []
  readonly history: OrderEvent[] = []
  /** Reports that came a second time under a new number. */
  repeats: number = 0
  highestId: number = 0
  private readonly byClientId: Map<string, Working> = new Map()
  private readonly unanswered: Map<string, Asked> = new Map()
  private readonly bySeq: Map<number, string> = new Map()
  private readonly execIds: Set<string> = new Set()

  /** `house` is the account that stands for none. */
  constructor(
    private readonly dialect: Dialect,
    private readonly house: string | undefined,
  ) {}

  follow(frame: Frame, own: boolean): Answered | null {
    const [header, body] = [headerOf(frame), soundBodyOf(frame)]
    if (header instanceof FieldFlaw || !body) return null
    const at = hongKongTime(('at' in body && body.at) || header.sent)
    if (own && (body.kind === 'new' || body.kind === 'amend' || body.kind === 'cancel'))
      this.ask(body, frame, header.seq, at)
    if (own) return null
    switch (body.kind) {
      case 'report':
        return this.hearReport(body, frame, at)
      case 'cancel-reject':
        return this.refuse(body.clientId, { cause: 'gateway', ...saidIn(102, frame) }, at)
      case 'business-reject':
        return this.refuse(this.bySeq.get(body.refSeq ?? 0) ?? body.refId, { cause: 'gateway', ...saidIn(380, frame) })
      case 'reject':
        return this.refuse(this.bySeq.get(body.refSeq), { cause: 'gateway', ...saidIn(373, frame) })
      default:
        return null
    }
  }

  private enter(id: string, { auction, account, ...order }: FixOrder, enteredAt: Time): Working {
    const blank = {
      filled: 0,
      status: 'open',
      refusal: null,
      cancellation: null,
      converted: null,
      outlook: null,
    } as const
    const working = {
      view: { id, ...order, account: account === this.house ? undefined : account, enteredAt, ...blank },
      auction,
      clientId: id,
    }
    this.orders.set(id, working)
    this.codes.add(order.code)
    this.byClientId.set(id, working)
    if (/^\d{1,8}$/.test(id)) this.highestId = Math.max(this.highestId, Number(id))
    return working
  }

  /** For an order whose type this mapping cannot read. Its fills must still be seen. */
  private roughly(written: Parameters<typeof orderIn>[0], frame: Frame): FixOrder | null {
    const read = attempt(() => orderIn(written, frame, this.dialect))
    const { price = null, qty = 0 } = written
    const rough =
      read instanceof FieldFlaw
        ? attempt(
            (): FixOrder => ({
              code: codeIn(written),
              side: sideIn(written),
              type: price ? 'limit' : 'at-auction',
              price,
              qty,
              auction: null,
            }),
          )
        : read
    return rough instanceof FieldFlaw ? null : rough
  }

  private ask(request: OrderRequest, frame: Frame, seq: number, at: Time): void {
    const order = request.kind === 'new' ? this.roughly(request, frame) : null
    const working =
      request.kind === 'new'
        ? order && this.enter(request.clientId, order, at)
        : this.byClientId.get(request.originalId)
    this.highestId = Math.max(this.highestId, Number(request.clientId) || 0)
    if (!working) return
    working.view = { ...working.view, awaiting: request.kind }
    this.byClientId.set(request.clientId, working)
    this.unanswered.set(request.clientId, { request, working })
    this.bySeq.set(seq, request.clientId)
  }

  private settle(clientId: string | undefined): Asked | undefined {
    const asked = this.unanswered.get(clientId ?? '')
    if (!asked) return undefined
    this.unanswered.delete(asked.request.clientId)
    const still = [...this.unanswered.values()].findLast(({ working }) => working === asked.working)
    asked.working.view = { ...asked.working.view, awaiting: still?.request.kind }
    return asked
  }

  private refuse(clientId: string | undefined, refusal: Refusal, time?: Time): Answered | null {
    const asked = this.settle(clientId)
    if (!asked) return null
    const { request, working } = asked
    const at = time ?? (request.at === undefined ? working.view.enteredAt : hongKongTime(request.at))
    if (request.kind === 'new') this.change(working, { status: 'rejected', refusal }, 'rejected', at)
    this.notices.push({ kind: 'refused', at, code: working.view.code, order: working.view.id, refusal })
    return { clientId: request.clientId, reply: { outcome: 'refused', refusal } }
  }

  private change(
    working: Working,
    change: Partial<OrderView>,
    what: OrderEvent['what'],
    at: Time,
    traded?: Pick<OrderEvent, 'price' | 'qty'>,
  ): void {
    working.view = { ...working.view, ...change }
    const { id, code, side, price, qty, filled } = working.view
    this.history.push({ at, code, order: id, side, what, price, qty: qty - filled, ...traded })
  }

  /** One that this terminal did not send, or has no record of, is taken from the report itself. */
  private orderOf(report: Report, frame: Frame, at: Time): Working | null {
    const known =
      this.byClientId.get(report.clientId ?? '') ??
      this.byClientId.get(report.originalId ?? '') ??
      [...this.orders.values()].find(({ orderId }) => orderId === report.orderId)
    const order = known ? null : this.roughly(report, frame)
    return known ?? (order && this.enter(report.clientId ?? report.orderId, order, at))
  }

  private hearReport(report: Report, frame: Frame, at: Time): Answered | null {
    const { execType, execId, clientId } = report
    // The others say only that something is pending, or repeat an order's state.
    if (!Object.values<string>(EXEC_TYPES).includes(execType)) return null
    const key = `${execId} ${execType} ${report.side} ${report.orderId}`
    if (this.execIds.has(key)) this.repeats++
    if (this.execIds.has(key)) return null
    this.execIds.add(key)
    if (execType === EXEC_TYPES.rejected) return this.refuse(clientId, { cause: 'gateway', ...saidIn(103, frame) }, at)
    const working = this.orderOf(report, frame, at)
    if (!working) return null

    const kind = this.unanswered.get(clientId ?? '')?.request.kind
    const ends = execType === EXEC_TYPES.cancelled || execType === EXEC_TYPES.expired
    const answers = kind === 'new' || ends || (kind === 'amend' && execType === EXEC_TYPES.replaced)
    const asked = answers ? this.settle(clientId) : undefined
    working.orderId = report.orderId
    if (asked && !ends) working.clientId = asked.request.clientId
    if (execType === EXEC_TYPES.new) this.change(working, {}, 'entered', at)
    else if (execType === EXEC_TYPES.trade) this.fill(working, report, at)
    else if (execType === EXEC_TYPES.tradeCancelled) this.cancelTrade(working, report, frame, at)
    else if (ends)
      this.end(
        working,
        kind === 'cancel'
          ? { cause: 'user' }
          : { cause: 'gateway', expired: execType === EXEC_TYPES.expired, ...saidIn(378, frame) },
        at,
      )
    else
      this.restate(
        working,
        { ...asked?.request, ...(report.price && { price: report.price }), ...(report.qty && { qty: report.qty }) },
        report,
        at,
      )
    if (!asked) return null
    // An amendment that fails can take the order with it.
    const reply: Reply =
      ends && kind === 'amend'
        ? { outcome: 'refused', refusal: { cause: 'gateway', ...saidIn(378, frame) } }
        : { outcome: 'done', id: working.view.id }
    return { clientId: asked.request.clientId, reply }
  }

  private restate(working: Working, terms: Pick<Report, 'price' | 'qty'>, { status }: Report, at: Time): void {
    const { price = working.view.price, qty = working.view.qty } = terms
    this.change(working, { price, qty, ...(status === STATUSES.filled && { status: 'filled' }) }, 'amended', at)
  }

  private end(working: Working, why: Cancellation, at: Time): void {
    this.change(working, { status: 'cancelled', cancellation: why }, 'cancelled', at)
    this.notices.push({ kind: 'cancelled', at, code: working.view.code, order: working.view.id, why })
  }

  private fill(working: Working, report: Report, at: Time): void {
    const { execId, lastPrice: price, lastQty: qty, filled, leaves, matchType, category } = report
    if (!price || !qty) return
    const { id: order, code, side, account, status } = working.view
    const flag = matchType === MATCH_TYPES.auction ? 'U' : category === INTERNAL_CROSS ? 'Y' : ''
    const counterparty = parseBroker(partyIn(report, ROLES.contraBroker) ?? '')
    this.fills.push({ execId, at, code, order, account, side, price, qty, counterparty, flag, rejectable: null })
    this.change(
      working,
      { filled, status: leaves === 0 && filled >= working.view.qty ? 'filled' : status },
      'filled',
      at,
      { price, qty },
    )
    // One match can fill an order in many pieces; the dealer is told once.
    const last = this.notices.at(-1)
    const before =
      last?.kind === 'filled' && last.order === order && last.at === at && last.price === price ? last.qty : 0
    if (before > 0) this.notices.pop()
    this.notices.push({ kind: 'filled', at, code, order, side, price, qty: before + qty, manual: false })
  }

  /** The shares do not go back into the order. */
  private cancelTrade(working: Working, { execRef }: Report, frame: Frame, at: Time): void {
    const struck = this.fills.find(({ execId, order }) => execId === execRef && order === working.view.id)
    if (!struck) return
    const { code, order, price, qty } = struck
    this.fills = this.fills.filter((fill) => fill !== struck)
    const spent =
      working.view.status === 'filled' &&
      ({ status: 'cancelled', cancellation: { cause: 'gateway', expired: false, ...saidIn(378, frame) } } as const)
    working.view = { ...working.view, filled: working.view.filled - qty, ...spent }
    this.notices.push({ kind: 'trade-cancelled', at, code, order, price, qty })
  }
}
