import type { BrokerOrder, RecordedAmendment, RecordedOutcome, RecordedStatus } from '#shared/market/broker-record'
import { addDays, type IsoDate } from '#shared/market/date'
import { totalQty } from '#shared/market/order'
import { after, DAY, type Time } from '#shared/market/time'
import type { LoggedStatus } from '#shared/protocol/order-log'
import { AFTER_HOURS_END } from '#shared/rules/futures-hours'
import { averageOf, type LoggedFill, type RowOutcome } from './row-outcome'
import type { Timestamp } from './timestamp'

/** What a row says of its order, but for whose it is. */
export type OrderTerms = Omit<BrokerOrder, 'id' | 'broker' | 'amendments' | 'outcome'>

const RECORDED: Readonly<Record<LoggedStatus, RecordedStatus>> = {
  open: 'open',
  unfilled: 'open',
  'part-filled': 'open',
  filled: 'filled',
  cancelled: 'cancelled',
  'part-cancelled': 'cancelled',
  expired: 'expired',
  rejected: 'rejected',
}

/** One order, and all that a log's rows go on to say of it. */
export class OrderHistory {
  readonly amendments: RecordedAmendment[] = []
  /** A row about it could not be read, so its outcome cannot be trusted. */
  incomplete: boolean = false
  /** It filled or was cancelled on a later day, which is left out. */
  outlivesDay: boolean = false
  /** A row of its own cancels it. */
  cancelRow: boolean = false
  status: LoggedStatus | null = null
  filled: number | null = null
  private readonly fills: LoggedFill[] = []
  private averagePrice: string | null = null
  private rejectText: string | null = null
  private cancelledAt: Time | null = null
  private filledLater: boolean = false

  constructor(
    readonly id: string,
    readonly broker: string | null,
    readonly order: OrderTerms,
  ) {}

  get hasFills(): boolean {
    return this.fills.length > 0
  }

  /** A later row's word replaces an earlier one's, but an order that has ended does not open again. */
  update({ status, filled, averagePrice, rejectText, cancelled, updated }: Partial<RowOutcome>): void {
    if (status && (RECORDED[status] !== 'open' || RECORDED[this.status ?? 'open'] === 'open')) this.status = status
    if (typeof filled === 'number') this.filled = Math.max(filled, this.filled ?? 0)
    this.averagePrice = averagePrice ?? this.averagePrice
    this.rejectText = rejectText ?? this.rejectText
    const when = cancelled ?? updated
    if (when && this.isLater(when)) this.outlivesDay = true
    else if (when) this.cancelledAt ??= this.onItsDay(when)
  }

  fill(fill: LoggedFill | null): void {
    if (!fill) return
    const when = { date: fill.date, time: fill.at }
    if (!this.isLater(when)) this.fills.push({ ...fill, at: this.onItsDay(when) })
    else this.outlivesDay = this.filledLater = true
  }

  /** `listsFills`: the log gives fills or filled quantities, so an order with none had none. */
  toOrder(listsFills: boolean): BrokerOrder {
    const { id, broker, order, amendments } = this
    const { line, date, code, account, side, type, otherType, price, qty, receivedAt, sentAt, unsent } = order
    const { timeResolution, fillOnly } = order
    const outcome = this.outcome(listsFills)
    // Spreading would make a large log's orders several times slower to build.
    return {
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
  }

  private outcome(listsFills: boolean): RecordedOutcome {
    const { fills, order } = this
    const qty = this.amendments.findLast((each) => each.qty !== undefined)?.qty ?? order.qty
    const filled = this.filledQty(qty, listsFills)
    const [only, second] = fills
    // One quantity and price with no time may be the sum and the average of several fills.
    const summary = !order.fillOnly && only?.at === null && !second
    const status = this.statusWith(filled === qty)
    return {
      status,
      filled,
      averagePrice: filled === 0 ? null : ((this.filledLater ? null : this.averagePrice) ?? averageOf(fills)),
      fills: summary ? [] : fills.map(({ at, price, qty }) => ({ at, price, qty })),
      // The same column may say why an order was cancelled.
      rejectText: status === 'rejected' || status === null ? this.rejectText : null,
      cancelledAt: this.cancelledAt,
    }
  }

  private filledQty(qty: number, listsFills: boolean): number | null {
    const { status, fills } = this
    if (this.filledLater) return totalQty(fills)
    // In a log of events, the order's own row was written before its fills.
    if (fills.length > 0) return this.filled || totalQty(fills)
    if (this.filled !== null) return this.filled
    if (status === 'filled') return qty
    if (status === 'part-filled' || status === 'part-cancelled') return null
    return listsFills || status === 'rejected' || status === 'unfilled' ? 0 : null
  }

  private statusWith(whole: boolean): RecordedStatus | null {
    if (this.outlivesDay) return 'open'
    const stated = this.status && RECORDED[this.status]
    if (stated !== null && stated !== 'open') return stated
    if (whole) return 'filled'
    return this.cancelRow || this.cancelledAt !== null ? 'cancelled' : stated
  }

  /** The futures' night runs into the next date. */
  private onItsDay({ date, time }: Pick<Timestamp, 'date' | 'time'>): Time | null {
    const { date: day, sentAt } = this.order
    if (time === null) return null
    const overnight = day && date ? date > day : time < (sentAt ?? 0) && after(time, DAY) <= AFTER_HOURS_END
    return overnight ? after(time, DAY) : time
  }

  private isLater({ date, time }: Pick<Timestamp, 'date' | 'time'>): boolean {
    const day: IsoDate | null = this.order.date
    if (day === null || date === null || date <= day) return false
    const night = time !== null && after(time, DAY) <= AFTER_HOURS_END && !/^\d+$/.test(this.order.code)
    return !(night && date === addDays(day, 1))
  }
}
