import { isManual } from '#shared/market/events'
import type { Time } from '#shared/market/time'
import type { Fill, Notice, OrderEvent } from '#shared/protocol/views'
import type { MarketSnapshot } from '../../history/desk-record'
import type { ExecutionReport, OrderState } from './execution-report'

/** A broker's records as a terminal reads them. Each list only grows, though its last item may be replaced. */
export interface BlotterRecords {
  readonly fills: readonly Fill[]
  readonly notices: readonly Notice[]
  readonly history: readonly OrderEvent[]
}

/** The desk that a blotter belongs to. */
export interface BlotterObserver {
  readonly log: { readonly length: number }
  onOrder(order: OrderState): void
  touch(code: string): void
  snapshotOf(code: string, historyLine: number): MarketSnapshot | null
}

/** A report that the audit trail shows. */
export interface AuditedReport {
  readonly report: ExecutionReport
  /** How many records the desk's log had when it came. That orders the events of one instant. */
  readonly logLength: number
  readonly market: MarketSnapshot | undefined
}

const AUDITED_NOTICES: readonly Notice['kind'][] = ['refused', 'trade-rejected', 'unaccounted']

function isAudited(report: ExecutionReport): boolean {
  if (report.kind === 'notice') return AUDITED_NOTICES.includes(report.notice.kind)
  return report.kind !== 'order' || report.event !== undefined
}

/** One broker's orders, fills and notices for a day, built from execution reports alone. */
export class Blotter implements BlotterRecords {
  readonly orders: Map<string, OrderState> = new Map()
  /** Replaced by a new list when a trade is cancelled. */
  fills: Fill[] = []
  readonly notices: Notice[] = []
  readonly history: OrderEvent[] = []
  /** By line of `history`: the prices at that moment, for the audit trail. */
  readonly markets: Map<number, MarketSnapshot> = new Map()
  /** Empty for a broker that is not the firm's. */
  readonly audited: AuditedReport[] = []
  /** By instrument code, and then by order id. */
  private readonly live: Map<string, Map<string, OrderState>> = new Map()
  private readonly fillsByCode: Map<string, Fill[]> = new Map()
  private readonly rejectedTrades: Set<string> = new Set()

  constructor(
    readonly broker: string,
    private readonly observer?: BlotterObserver,
  ) {}

  copy(observer?: BlotterObserver): Blotter {
    const { fills, notices, history } = this
    const copy = Object.assign(new Blotter(this.broker, observer), {
      fills: [...fills],
      notices: [...notices],
      history: [...history],
      markets: new Map(this.markets),
      audited: [...this.audited],
    })
    for (const id of this.rejectedTrades) copy.rejectedTrades.add(id)
    for (const order of this.orders.values()) copy.keep(order)
    for (const [code, each] of this.fillsByCode) copy.fillsByCode.set(code, [...each])
    return copy
  }

  openOrdersIn(code: string): OrderState[] {
    return this.liveOrdersIn(code).filter(({ status }) => status === 'open')
  }

  /** The open ones and the inactive ones. */
  liveOrdersIn(code: string): OrderState[] {
    return [...(this.live.get(code)?.values() ?? [])]
  }

  validFillsIn(code: string): Fill[] {
    return (this.fillsByCode.get(code) ?? []).filter(({ order }) => !this.rejectedTrades.has(order))
  }

  /** Without the manual trades that a counterparty has rejected. */
  validFills(): Fill[] {
    return this.fills.filter(({ order }) => !this.rejectedTrades.has(order))
  }

  /** Whether another broker reported this manual trade with us. */
  isCounterpartyTo(id: string): boolean {
    return this.fills.some(({ order, rejectable }) => order === id && rejectable !== null)
  }

  apply(report: ExecutionReport): void {
    const [line, logLength] = [this.history.length, this.observer?.log.length]
    this.update(report)
    if (logLength === undefined || !isAudited(report)) return
    const market = this.history.length > line ? this.markets.get(line) : this.marketAtManualTrade(report)
    this.audited.push({ report, logLength, market })
  }

  /** A manual trade has no line of history. Only the simulated exchange reports one. */
  private marketAtManualTrade(report: ExecutionReport): MarketSnapshot | undefined {
    const isRejection = report.kind === 'notice' && report.notice.kind === 'trade-rejected'
    const code = report.kind === 'fill' ? report.fill.code : isRejection ? report.notice.code : null
    return (code && this.observer?.snapshotOf(code, this.history.length)) || undefined
  }

  private update(report: ExecutionReport): void {
    switch (report.kind) {
      case 'order':
        this.keep(report.order)
        this.observer?.onOrder(report.order)
        if (report.event) this.addHistory(report.order, report.event.what, report.event.at)
        break
      case 'fill':
        this.addFill(report.fill)
        break
      case 'trade-cancelled': {
        const { code, order, price, qty, execId } = report.fill
        this.fills = this.fills.filter((fill) => fill.order !== order || fill.execId !== execId)
        this.fillsByCode.set(
          code,
          this.fills.filter((fill) => fill.code === code),
        )
        this.observer?.touch(code)
        this.notices.push({ kind: 'trade-cancelled', at: report.at, code, order, price, qty })
        break
      }
      case 'notice': {
        const { notice } = report
        if (notice.kind === 'trade-rejected' && notice.order !== null) {
          this.rejectedTrades.add(notice.order)
          this.observer?.touch(notice.code ?? '')
        }
        this.notices.push(notice)
        break
      }
    }
  }

  private keep(order: OrderState): void {
    this.orders.set(order.id, order)
    const live = this.live.get(order.code) ?? new Map<string, OrderState>()
    if (order.status === 'open' || order.status === 'inactive') this.live.set(order.code, live.set(order.id, order))
    else live.delete(order.id)
  }

  private addHistory({ id, code, side, price, qty, filled }: OrderState, what: OrderEvent['what'], at: Time): void {
    this.addLine({ at, code, order: id, side, what, price, qty: qty - filled })
  }

  private addLine(line: OrderEvent): void {
    const market = this.observer?.snapshotOf(line.code, this.history.length)
    if (market) this.markets.set(this.history.length, market)
    this.history.push(line)
  }

  private addFill(fill: Fill): void {
    const { at, code, order, side, price, qty } = fill
    const [manual, last] = [isManual(fill.flag), this.notices.at(-1)]
    this.fills.push(fill)
    if (!this.fillsByCode.get(code)?.push(fill)) this.fillsByCode.set(code, [fill])
    this.observer?.touch(code)
    if (!manual) this.addLine({ at, code, order, side, what: 'filled', price, qty })
    // One match can fill an order in many pieces. The dealer gets one notice for them all.
    const continues =
      !manual && last?.kind === 'filled' && last.order === order && last.at === at && last.price === price
    if (continues) this.notices.pop()
    this.notices.push({ at, code, order, side, price, qty: continues ? last.qty + qty : qty, kind: 'filled', manual })
  }
}
