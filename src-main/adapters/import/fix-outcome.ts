import type { RecordedOutcome, RecordedStatus } from '#shared/market/broker-record'
import { hongKongDate, hongKongTime, type IsoDate } from '#shared/market/date'
import { totalQty } from '#shared/market/order'
import { parsePrice } from '#shared/market/price'
import type { Time } from '#shared/market/time'
import { EXEC_TYPES, STATUSES } from '../fix/codes'
import type { Frame } from '../fix/frame'
import { averageOf, type LoggedFill } from './row-outcome'

const DONE_FOR_DAY: string = '3'
/** By OrdStatus, and by the ExecType of the same value. */
const ENDINGS: ReadonlyMap<string | undefined, RecordedStatus> = new Map([
  [STATUSES.filled, 'filled'],
  [STATUSES.cancelled, 'cancelled'],
  [STATUSES.rejected, 'rejected'],
  [STATUSES.expired, 'expired'],
  [DONE_FOR_DAY, 'expired'],
])
/** FIX 4.2 reports a trade as a part fill or a fill. */
const TRADES: readonly unknown[] = [EXEC_TYPES.trade, EXEC_TYPES.tradeCorrected, STATUSES.partlyFilled, STATUSES.filled]

function amountIn(frame: Frame, tag: 6 | 31): string | null {
  const value = frame.get(tag) ?? ''
  return /^\d+(\.\d+)?$/.test(value) && Number(value) > 0 ? value : null
}

/** What a gateway's execution reports say happened to one order. */
export class FixOutcome {
  cancelledOn: IsoDate | null = null
  private status: RecordedStatus = 'open'
  private filled: number | null = null
  private averagePrice: string | null = null
  private rejectText: string | null = null
  private cancelledAt: Time | null = null
  /** By ExecID, so that a resent report counts once and a trade can be cancelled. */
  private readonly fills: Map<string, LoggedFill> = new Map()

  /** `dated` gives each fill its date. */
  recorded(dated: boolean): RecordedOutcome {
    const fills = [...this.fills.values()]
    const filled = this.filled ?? totalQty(fills)
    return {
      status: this.status,
      filled,
      averagePrice: filled === 0 ? null : (this.averagePrice ?? (totalQty(fills) === filled ? averageOf(fills) : null)),
      fills: fills.map(({ at, price, qty, date }) => ({ at, price, qty, ...(dated && { date }) })),
      rejectText: this.rejectText,
      cancelledAt: this.cancelledAt,
    }
  }

  report(frame: Frame, instant: number | undefined): void {
    const [kind, at] = [frame.get(150), instant === undefined ? null : hongKongTime(instant)]
    const date = instant === undefined ? null : hongKongDate(instant)
    const ending = ENDINGS.get(frame.get(39) ?? kind)
    const undoes = kind === EXEC_TYPES.tradeCancelled || kind === EXEC_TYPES.tradeCorrected || frame.get(20) === '1'
    if (undoes) this.fills.delete(frame.get(19) ?? '')
    const [qty, total, amount] = [Number(frame.get(32)), Number(frame.get(14)), amountIn(frame, 31)]
    if (TRADES.includes(kind) && qty > 0 && frame.get(20) !== '1') {
      const price = amount === null ? null : parsePrice(amount)
      this.fills.set(frame.get(17) ?? `${total} ${at}`, { at, date, qty, amount, price })
    }
    // A resent report must not reduce the filled quantity.
    if (total >= (undoes ? 0 : (this.filled ?? 0))) [this.filled, this.averagePrice] = [total, amountIn(frame, 6)]
    this.status = ending ?? (undoes && this.status === 'filled' ? 'open' : this.status)
    if (ending === 'cancelled') {
      this.cancelledAt ??= at
      this.cancelledOn ??= date
    }
    if (ending === 'rejected') this.rejectText = frame.get(58) ?? frame.get(1328) ?? null
  }
}
