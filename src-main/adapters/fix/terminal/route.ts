import { BCAN } from '#shared/market/client-account'
import type { Auction } from '#shared/market/phase'
import { inputError } from '#shared/protocol/problem'
import type { DealingReply } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import type { LinkHealth } from '#shared/protocol/wire'
import { Blotter } from '../../../oms/desk/blotter'
import type { ExecutionReport } from '../../../oms/desk/execution-report'
import type { WallClock } from '../../../platform/market-clock'
import { type FixOrder, isOcg, namingFields, orderFields, pairsOf, party, ROLES } from '../dialect'
import type { Body, OrderRequest } from '../messages'
import { FixStore } from '../store'
import { type Gateway, Initiator } from './initiator'
import { ReportReader, type Working } from './report-reader'

export type RoutedRequest = Extract<DealingRequest, { do: 'new' | 'amend' | 'cancel' }>

const UNANSWERED: DealingReply = { outcome: 'fault', fault: inputError({ cause: 'gateway-unanswered' }).fault }
const NOTHING_TO_DISCLOSE: Body<'new'>['disclosure'] = [{ type: '100', instruction: '1' }]

/** The desk's side of a route. */
interface RouteDesk {
  readonly blotter: Blotter
  /** By order id: the account that the dealer named, where the gateway was given a BCAN. */
  readonly accounts: ReadonlyMap<string, string | undefined>
}

function withOwnAccount(report: ExecutionReport, accounts: RouteDesk['accounts']): ExecutionReport {
  if (report.kind === 'order' && accounts.has(report.order.id))
    return { ...report, order: { ...report.order, account: accounts.get(report.order.id) } }
  if (report.kind === 'fill' && accounts.has(report.fill.order))
    return { ...report, fill: { ...report.fill, account: accounts.get(report.fill.order) } }
  return report
}

/** Routes a dealer's orders to the market through FIX, for one day. */
export class Route {
  readonly blotter: Blotter
  readonly reader: ReportReader
  readonly initiator: Initiator
  private readonly waiting: Map<string, (reply: DealingReply) => void> = new Map()

  constructor(
    private readonly gateway: Gateway,
    path: string,
    wall: WallClock,
    { blotter, accounts }: RouteDesk = { blotter: new Blotter(gateway.broker), accounts: new Map() },
  ) {
    const store = new FixStore(path, gateway.compId)
    this.blotter = blotter
    this.reader = new ReportReader(
      gateway.dialect,
      gateway.houseAccount,
      (report) => blotter.apply(withOwnAccount(report, accounts)),
      (clientId, reply) => {
        this.waiting.get(clientId)?.(reply)
        this.waiting.delete(clientId)
      },
    )
    for (const { frame, own } of store.business) this.reader.follow(frame, own)
    this.initiator = new Initiator(gateway, store, wall, (frame) => this.reader.follow(frame, false))
  }

  get health(): LinkHealth {
    const { counts, ...health } = this.initiator.session.health
    const repeated = (counts.repeated ?? 0) + this.reader.repeats
    return { ...health, counts: repeated > 0 ? { ...counts, repeated } : counts }
  }

  /** Resolves with the gateway's answer, however many reconnections that takes. `at` is in milliseconds since 1970. */
  send(request: RoutedRequest, auction: Auction | null, at: number, id?: string): DealingReply | Promise<DealingReply> {
    const { session } = this.initiator
    if (!session.loggedOn) throw inputError({ cause: 'gateway-down' })
    const clientId = id ?? this.takeId()
    const working = request.do === 'new' ? undefined : this.reader.orders.get(request.id)
    const body: OrderRequest | undefined =
      request.do === 'new'
        ? { kind: 'new', clientId, at, ...this.particulars({ ...request.order, auction }) }
        : working && this.change(request, working, clientId, at)
    if (!body) return { outcome: 'refused', refusal: { cause: 'unknown-order', id: 'id' in request ? request.id : '' } }
    const seq = session.store.nextOut
    session.send({ ...body, tags: [...(body.tags ?? []), ...pairsOf(this.gateway.dialect.always)] })
    const frame = session.store.sentAs(seq)
    if (!frame) throw inputError({ cause: 'gateway-down' })
    this.reader.follow(frame, true)
    return new Promise((resolve) => this.waiting.set(clientId, resolve))
  }

  get takesBcan(): boolean {
    return isOcg(this.gateway.dialect)
  }

  /** A ClOrdID that nothing has had today. A held order takes its id long before it is sent. */
  takeId(): string {
    this.reader.highestId = Math.max(this.reader.highestId + 1, this.gateway.firstOrderId)
    return String(this.reader.highestId)
  }

  avoidId(id: string): void {
    this.reader.highestId = Math.max(this.reader.highestId, Number(id) || 0)
  }

  /** Throws an `InputError` if the gateway would not take an order for this account. */
  checkAccount(account: string | undefined = this.gateway.houseAccount): void {
    if (this.takesBcan && account !== undefined && !BCAN.test(account)) throw inputError({ cause: 'needs-bcan' })
  }

  close(): void {
    this.initiator.close()
    for (const resolve of this.waiting.values()) resolve(UNANSWERED)
  }

  private change(
    request: Exclude<RoutedRequest, { do: 'new' }>,
    working: Working,
    clientId: string,
    at: number,
  ): OrderRequest {
    const { view, auction, orderId, unanswered } = working
    // FIX chains OrigClOrdID to the latest request, even if that request is not yet accepted.
    const originalId = unanswered.findLast(({ kind }) => kind === 'amend')?.clientId ?? working.clientId
    const ids = { clientId, originalId, orderId, at }
    if (request.do === 'cancel')
      return {
        kind: 'cancel',
        ...ids,
        ...namingFields({ ...view, auction }, this.gateway.broker, this.gateway.dialect),
      }
    const { price = view.price, qty = view.qty } = request
    return { kind: 'amend', ...ids, ...this.particulars({ ...view, auction, price, qty }) }
  }

  private particulars(order: FixOrder): Omit<Body<'new'>, 'kind' | 'clientId'> {
    const { broker, dialect, houseAccount } = this.gateway
    const fields = { ...orderFields(order, broker, dialect), capacity: order.account === undefined ? 'P' : 'A' }
    const account = order.account ?? houseAccount
    if (!isOcg(dialect)) return { ...fields, account }
    this.checkAccount(account)
    const client = account === undefined ? [] : [party(ROLES.bcan, account)]
    return { ...fields, parties: [...(fields.parties ?? []), ...client], disclosure: NOTHING_TO_DISCLOSE }
  }
}
