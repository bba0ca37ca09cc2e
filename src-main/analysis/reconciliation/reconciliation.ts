import type { RecordedOutcome } from '#shared/market/broker-record'
import { differs, type LogCheck, type RecordCheck } from '#shared/market/record-check'
import type { Note } from '#shared/protocol/note'
import type { LogRecord } from '../../history/derivation'
import { type Played, tradesByOrder } from '../../simulation/play'
import { averagesOf, discrepanciesBetween } from './discrepancies'

function saysAnything({
  status,
  filled,
  averagePrice,
  fills,
  cancelledAt,
  partFilled,
  unread,
}: RecordedOutcome): boolean {
  return (
    (status ?? filled ?? averagePrice ?? cancelledAt ?? unread ?? null) !== null ||
    fills.length > 0 ||
    partFilled === true
  )
}

/** `wholeDay` returns the finished replay. It is not called if the log has no outcomes. */
export function checkLog(
  outcomes: ReadonlyMap<string, RecordedOutcome>,
  wholeDay: () => Played,
  skippedRows: number = 0,
): LogRecord {
  const skipped = skippedRows > 0 && { skippedRows }
  if (outcomes.size === 0) return { orders: [], differing: [], ...skipped }
  const played = wholeDay()
  const { orders, listings, now } = played.exchange
  const fills = tradesByOrder(played)
  const checks: LogRecord['orders'][number][] = []
  const differing = new Map<string, number>()
  for (const order of orders.values()) {
    const { id, code } = order
    const outcome = outcomes.get(id)
    if (!outcome || !saysAnything(outcome)) continue
    const simulated = { order, fills: fills.get(id) ?? [], closedAt: listings.get(code)?.phaseSince ?? now }
    const discrepancies = discrepanciesBetween(outcome, simulated)
    const averages = discrepancies.includes('price') && averagesOf(outcome, simulated.fills)
    checks.push({ id, outcome, discrepancies, ...(averages && { averages }) })
    if (discrepancies.length > 0) differing.set(code, (differing.get(code) ?? 0) + 1)
  }
  return { orders: checks, differing: Array.from(differing, ([code, orders]) => ({ code, orders })), ...skipped }
}

/** Compares a log's recorded outcomes with the outcomes of its replay. */
export class Reconciliation {
  private readonly checks: ReadonlyMap<string, RecordCheck>
  /** Order ids, in order of entry. */
  private readonly differing: readonly string[]

  constructor(readonly log: LogRecord) {
    this.checks = new Map(log.orders.map(({ id, ...check }) => [id, check]))
    this.differing = log.orders.filter(differs).map(({ id }) => id)
  }

  /** How many replayed orders have an outcome in the log, and how many of those end differently in the replay. */
  get counts(): { readonly recorded: number; readonly differing: number } {
    return { recorded: this.checks.size, differing: this.differing.length }
  }

  get note(): Note {
    const [[id], { recorded, differing }] = [this.differing, this.counts]
    if (id !== undefined) return { cause: 'record-differs', orders: differing, recorded, id }
    const unread = this.log.orders.filter(({ outcome }) => outcome.unread !== undefined).length
    if (unread > 0) return { cause: 'record-unread', orders: unread }
    if (this.log.differing.length > 0) return { cause: 'record-differs-elsewhere' }
    return recorded > 0 ? { cause: 'record-agrees', recorded } : { cause: 'no-record' }
  }

  recordOf(id: string): RecordCheck | undefined {
    return this.checks.get(id)
  }

  logCheckOf(id: string, code: string): LogCheck {
    const record = this.recordOf(id) ?? null
    const own = Number(differs(record))
    const { differing, skippedRows } = this.log
    const othersDiffering = {
      instrument: (differing.find((each) => each.code === code)?.orders ?? 0) - own,
      log: differing.reduce((sum, { orders }) => sum + orders, 0) - own,
    }
    return { record, othersDiffering, ...(skippedRows ? { skippedRows } : {}) }
  }
}
