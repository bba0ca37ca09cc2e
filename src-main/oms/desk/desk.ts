import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import type { SupervisorRequest } from '#shared/protocol/desk-requests'
import { type DeskStatus, NO_DESK_STATUS } from '#shared/protocol/desk-views'
import { AccountBook } from '#shared/risk/account-book'
import type { DeskRecord, MarketSnapshot } from '../../history/desk-record'
import type { HeldOrder } from '../../history/held-order'
import { Blotter, type BlotterObserver } from './blotter'
import { ClientOrderBook } from './client-order-book'
import type { OrderState } from './execution-report'

/** The refusals that a supervisor may override. The exchange's own rules, a stop and a closed day are not among them. */
const OVERRIDABLE: ReadonlySet<string> = new Set<Refusal['cause']>([
  'over-order-limit',
  'over-position-limit',
  'no-valuation-price',
  'credit',
  'holdings',
  'borrow',
  'account-order-limit',
  'account-position-limit',
  'restricted',
])

export function isOverridable({ cause }: Refusal): boolean {
  return OVERRIDABLE.has(cause)
}

/** The same for two requests that would put the same order in the market. Null for other requests. */
function termsOf({ broker, user, request }: Extract<DeskRecord, { kind: 'request' }>): string | null {
  if (user === null || (request.do !== 'new' && request.do !== 'hold' && request.do !== 'manual-trade')) return null
  const { code, side, price, qty, account } = 'order' in request ? request.order : request
  const type = 'order' in request ? request.order.type : request.counterparty
  return [broker, code, side, type, price, qty, account].join('\n')
}

/** An instrument's prices, as a line of a blotter's history is added. Null if they are not known. */
export type SnapshotOf = (code: string, historyLine: number) => MarketSnapshot | null

/** A held order as it was made, or as a later change left it. */
export interface HoldEvent {
  readonly held: HeldOrder
  readonly at: Time
  readonly logLength: number
}

/**
 * The firm's state for one day at one venue: its dealers' blotters, held orders, client orders and accounts. It only adds
 * up records and execution reports, so a replay and a restart rebuild it exactly.
 */
export class Desk implements BlotterObserver {
  log: DeskRecord[] = []
  accounts: AccountBook = AccountBook.EMPTY
  status: DeskStatus = NO_DESK_STATUS
  clientOrders: ClientOrderBook = new ClientOrderBook()
  /** By broker number. */
  readonly blotters: Map<string, Blotter> = new Map()
  /** In the order that they were held. An order leaves when the venue reports it. */
  readonly held: Map<string, HeldOrder> = new Map()
  /** Kept after the release. A journal of the first release has no other record of a hold. */
  holds: HoldEvent[] = []
  /** The numbers of the refusals that a supervisor has not overridden, though one could. */
  readonly openChecks: Set<number> = new Set()
  /** By order id: the refusals that a supervisor has overridden. */
  readonly waived: Map<string, readonly Refusal['cause'][]> = new Map()
  /** By instrument code. Each grows whenever something of the firm's changes in that instrument. */
  readonly revisions: Map<string, number> = new Map()
  /** Grows with every revision, and when the market's timetable moves. */
  version: number = 0
  private readonly checkByTerms: Map<string, number> = new Map()
  private readonly heldByCode: Map<string, Map<string, HeldOrder>> = new Map()

  constructor(readonly snapshotOf: SnapshotOf) {}

  copy(snapshotOf: SnapshotOf): Desk {
    const { log, accounts, status, clientOrders } = this
    const copy = Object.assign(new Desk(snapshotOf), {
      log: [...log],
      holds: [...this.holds],
      accounts,
      status,
      clientOrders: clientOrders.copy(),
    })
    for (const [broker, blotter] of this.blotters) copy.blotters.set(broker, blotter.copy(copy))
    for (const held of this.held.values()) copy.keepHeld(held)
    for (const check of this.openChecks) copy.openChecks.add(check)
    for (const [terms, check] of this.checkByTerms) copy.checkByTerms.set(terms, check)
    for (const [id, causes] of this.waived) copy.waived.set(id, causes)
    for (const code of this.revisions.keys()) copy.touch(code)
    return copy
  }

  addBlotter(broker: string): Blotter {
    const blotter = new Blotter(broker, this)
    this.blotters.set(broker, blotter)
    return blotter
  }

  heldIn(code: string): HeldOrder[] {
    return [...(this.heldByCode.get(code)?.values() ?? [])]
  }

  touch(code: string): void {
    this.revisions.set(code, ++this.version)
  }

  onOrder({ id, code }: OrderState): void {
    if (this.held.delete(id)) this.heldByCode.get(code)?.delete(id)
    this.touch(code)
  }

  applyHeld(held: HeldOrder, at: Time): void {
    const { order, refusal } = held
    this.holds.push({ held, at, logLength: this.log.length })
    this.keepHeld(held)
    // The venue never hears of a held order that a limit stops, so its notice comes from here.
    const notice = refusal && ({ kind: 'refused', at, code: order.code, order: order.id, refusal } as const)
    if (notice) this.blotters.get(order.broker)?.apply({ kind: 'notice', notice })
  }

  apply(record: DeskRecord): void {
    const check = this.log.push(record) - 1
    switch (record.kind) {
      case 'request':
        this.applyRequest(record, check)
        break
      case 'supervision':
        this.applySupervision(record.request, record)
        break
      case 'expiry':
        this.clientOrders.end(record.broker, record.reference, record.why)
        break
      case 'held':
        this.applyHeld(record.held, record.at)
        break
      case 'market':
        if (record.market) this.blotters.get(record.broker)?.markets.set(record.historyLine, record.market)
        break
      case 'release':
        break
    }
    if (record.code !== undefined) this.touch(record.code)
  }

  private keepHeld(held: HeldOrder): void {
    const { id, code } = held.order
    this.held.set(id, held)
    this.heldByCode.set(code, (this.heldByCode.get(code) ?? new Map<string, HeldOrder>()).set(id, held))
    this.touch(code)
  }

  private applyRequest(record: Extract<DeskRecord, { kind: 'request' }>, check: number): void {
    const { request, refusal, waived } = record
    const replaced =
      request.do === 'client-order' && this.clientOrders.get(record.broker, request.clientOrder.reference)
    if (replaced) this.touch(replaced.order.code)
    this.clientOrders.applyRequest(record, check)
    const id = record.id ?? ('id' in request ? request.id : undefined)
    if (waived && !refusal && id !== undefined) this.waived.set(id, [...(this.waived.get(id) ?? []), ...waived])
    const terms = termsOf(record)
    const repeats = terms !== null && this.closeEarlierCheck(terms)
    if (refusal && isOverridable(refusal)) {
      this.openChecks.add(check)
      if (terms !== null) this.checkByTerms.set(terms, check)
    }
    if (refusal || replaced || repeats) this.status = { ...this.status, checksRevision: check + 1 }
  }

  /** A refused order that is tried again replaces its earlier refusal. Overriding both would send it twice. */
  private closeEarlierCheck(terms: string): boolean {
    const earlier = this.checkByTerms.get(terms)
    this.checkByTerms.delete(terms)
    return earlier !== undefined && this.openChecks.delete(earlier)
  }

  private applySupervision(request: SupervisorRequest, { at, user }: DeskRecord): void {
    const revision = this.log.length
    switch (request.do) {
      case 'set-accounts':
        this.accounts = this.accounts.with(request)
        this.status = { ...this.status, accounts: this.accounts.size, accountsRevision: revision }
        break
      case 'override':
        this.openChecks.delete(request.check)
        this.status = { ...this.status, checksRevision: revision }
        this.waiveForPlan(this.log[request.check])
        break
      case 'stop-dealing':
        this.status = { ...this.status, stop: { at, by: user ?? '', reason: request.reason } }
        break
      case 'resume-dealing':
        this.status = { ...this.status, stop: null }
        break
      case 'close-day':
      case 'reopen-day':
        this.status = { ...this.status, dayClosed: request.do === 'close-day' }
        break
    }
    for (const code of this.revisions.keys()) this.touch(code)
  }

  /** A plan's exchange order is not sent again as it was. The plan works out the next one, without that limit. */
  private waiveForPlan(refused: DeskRecord | undefined): void {
    if (refused?.kind !== 'request' || refused.user !== null || !refused.refusal) return
    const { broker, request, refusal } = refused
    if (request.do === 'new' && request.clientOrder) this.clientOrders.waive(broker, request.clientOrder, refusal.cause)
  }
}
