import type {
  BrokerOrder,
  RecordedAmendment,
  RecordedOutcome,
  RecordedStatus,
  RefusedRequest,
} from '#shared/market/broker-record'
import { totalQty } from '#shared/market/order'
import type { LoggedStatus } from '#shared/protocol/order-log'
import { type Dated, type Moment, onLastDay, tradingMoment } from './order-day'
import { averageOf, type LoggedFill, type RowOutcome } from './row-outcome'

/** An order's details from one row, without its id and broker. */
export type OrderTerms = Omit<BrokerOrder, 'id' | 'broker' | 'amendments' | 'outcome'>

const RECORDED: Readonly<Record<LoggedStatus, RecordedStatus>> = {
  open: 'open',
  unfilled: 'open',
  'part-filled': 'open',
  filled: 'filled',
  cancelled: 'cancelled',
  'part-cancelled': 'cancelled',
  expired: 'expired',
  'part-expired': 'expired',
  'unfilled-expired': 'expired',
  rejected: 'rejected',
}

/** One order and everything that later rows say about it. */
export class OrderHistory {
  /** A row about it could not be read, so its outcome cannot be trusted. */
  incomplete: boolean = false
  /** The text that could not be read. */
  unread: string = ''
  /** True if the latest row's status is "amended", so the next row may have a new price or quantity. */
  replaced: boolean = false
  /** It filled or was cancelled on a later day, which a replay leaves out. */
  outlivesDay: boolean = false
  /** True if the log has a separate cancel row for it. */
  cancelRow: boolean = false
  status: LoggedStatus | null = null
  filled: number | null = null
  private readonly amendments: Dated<RecordedAmendment>[] = []
  private readonly refusedRequests: Dated<RefusedRequest>[] = []
  private readonly fills: LoggedFill[] = []
  private averagePrice: string | null = null
  private rejectText: string | null = null
  private cancelled: Moment | null = null
  private partFilled: boolean = false
  private filledLater: boolean = false

  constructor(
    readonly id: string,
    readonly broker: string | null,
    readonly order: OrderTerms,
    /** `first`: only the day of entry, for a replay. `assumed`: the log has no dates, and is taken to cover one day. */
    private readonly days: 'first' | 'all' | 'assumed',
  ) {}

  /** As last amended. */
  get terms(): Pick<OrderTerms, 'price' | 'qty'> {
    const { amendments, order } = this
    return {
      price: amendments.findLast(({ price }) => price !== undefined)?.price ?? order.price,
      qty: amendments.findLast(({ qty }) => qty !== undefined)?.qty ?? order.qty,
    }
  }

  get hasEnded(): boolean {
    return RECORDED[this.status ?? 'open'] !== 'open'
  }

  get hasFills(): boolean {
    return this.fills.length > 0
  }

  /** A later row overrides an earlier one, but a finished order does not reopen. */
  update({ status, filled, averagePrice, rejectText, cancelled, updated }: Partial<RowOutcome>): void {
    if (status && (RECORDED[status] !== 'open' || !this.hasEnded)) this.status = status
    this.partFilled ||= status === 'part-filled' || status === 'part-cancelled' || status === 'part-expired'
    if (typeof filled === 'number') this.filled = Math.max(filled, this.filled ?? 0)
    this.averagePrice = averagePrice ?? this.averagePrice
    this.rejectText = rejectText ?? this.rejectText
    const stamp = cancelled ?? updated
    const when = stamp && tradingMoment(this.order, { date: stamp.date, at: stamp.time })
    if (when && this.isCutOff(when)) this.outlivesDay = true
    else if (when && (this.cancelled?.at ?? null) === null) this.cancelled = when
  }

  fill(fill: LoggedFill | null): void {
    if (!fill) return
    const timed = tradingMoment(this.order, fill)
    if (!this.isCutOff(timed)) this.fills.push(timed)
    else this.outlivesDay = this.filledLater = true
  }

  amend(amendment: Dated<RecordedAmendment>): void {
    this.amendments.push(tradingMoment(this.order, amendment))
  }

  refuse(request: Dated<RefusedRequest>): void {
    this.refusedRequests.push(tradingMoment(this.order, request))
  }

  /**
   * `listsFills` is true if the log gives fills or filled quantities. An order with none is then known to be unfilled.
   */
  toOrder(listsFills: boolean): BrokerOrder {
    const { id, broker, order, amendments, refusedRequests, cancelled } = this
    const { line, date, code, account, side, type, otherType, price, qty, receivedAt, sentAt, unsent } = order
    const { timeResolution, fillOnly } = order
    const outcome = this.outcome(listsFills)
    // Spreading would make a large log's orders several times slower to build.
    const entered: BrokerOrder = {
      id,
      line,
      date,
      code,
      broker,
      account,
      side,
      type,
      otherType,
      price,
      qty,
      receivedAt,
      sentAt,
      unsent,
      timeResolution,
      amendments,
      fillOnly,
      outcome,
    }
    if (this.days === 'first') return entered
    return onLastDay(entered, { amendments, refusedRequests, cancelled }, this.days === 'assumed')
  }

  private outcome(listsFills: boolean): RecordedOutcome {
    const { fills, order } = this
    const { qty } = this.terms
    const filled = this.filledQty(qty, listsFills)
    const [only, second] = fills
    // One quantity and price with no time may be the sum and the average of several fills.
    const summary = !order.fillOnly && only?.at === null && !second && (only.date ?? order.date) === order.date
    const status = this.statusWith(filled === qty)
    return {
      status,
      filled,
      averagePrice: filled === 0 ? null : ((this.filledLater ? null : this.averagePrice) ?? averageOf(fills)),
      fills: summary
        ? []
        : fills.map(({ at, price, qty, date }) =>
            this.days === 'first' ? { at, price, qty } : { at, price, qty, date },
          ),
      partFilled: (this.partFilled && status !== 'filled' && !this.filledLater) || undefined,
      // The same column may say why an order was cancelled.
      rejectText: status === 'rejected' || status === null ? this.rejectText : null,
      cancelledAt: this.cancelled?.at ?? null,
    }
  }

  private filledQty(qty: number, listsFills: boolean): number | null {
    const { status, fills } = this
    if (this.filledLater) return totalQty(fills)
    // In a log of events, the order's own row was written before its fills.
    if (fills.length > 0) return this.filled || totalQty(fills)
    if (this.filled !== null) return this.filled
    if (status === 'filled') return qty
    if (this.partFilled) return null
    return listsFills || status === 'rejected' || status === 'unfilled' || status === 'unfilled-expired' ? 0 : null
  }

  private statusWith(whole: boolean): RecordedStatus | null {
    if (this.outlivesDay) return 'open'
    const stated = this.status && RECORDED[this.status]
    if (stated !== null && stated !== 'open') return stated
    if (whole) return 'filled'
    return this.cancelRow || this.cancelled !== null ? 'cancelled' : stated
  }

  private isCutOff({ date }: Moment): boolean {
    return this.days === 'first' && !!date && this.order.date !== null && date > this.order.date
  }
}
