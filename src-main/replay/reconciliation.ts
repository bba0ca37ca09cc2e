import type { RecordedOutcome } from '#shared/market/broker-record'
import { differs, type LogCheck, type RecordCheck } from '#shared/market/record-check'
import type { Note } from '#shared/protocol/note'
import { discrepanciesBetween } from './discrepancies'
import { type Played, tradesByOrder } from './play'

function saysAnything({ status, filled, averagePrice, fills, cancelledAt }: RecordedOutcome): boolean {
  return (status ?? filled ?? averagePrice ?? cancelledAt) !== null || fills.length > 0
}

export const NO_OUTCOMES: ReadonlyMap<string, RecordedOutcome> = new Map()

/** A log's recorded outcomes, set beside those of its replay. */
export class Reconciliation {
  private readonly checks: Map<string, RecordCheck> = new Map()
  /** Order ids, in the order of the day. */
  private readonly differing: string[] = []
  private readonly differingByCode: Map<string, number> = new Map()

  /** `wholeDay` is the replay at its end. It is not asked for if the log has no outcomes. */
  constructor(outcomes: ReadonlyMap<string, RecordedOutcome>, wholeDay: () => Played) {
    if (outcomes.size === 0) return
    const played = wholeDay()
    const { orders, listings, now } = played.exchange
    const fills = tradesByOrder(played)
    for (const order of orders.values()) {
      const { id, code } = order
      const outcome = outcomes.get(id)
      if (!outcome || !saysAnything(outcome)) continue
      const simulated = { order, fills: fills.get(id) ?? [], closedAt: listings.get(code)?.phaseSince ?? now }
      const check = { outcome, discrepancies: discrepanciesBetween(outcome, simulated) }
      this.checks.set(id, check)
      if (!differs(check)) continue
      this.differing.push(id)
      this.differingByCode.set(code, (this.differingByCode.get(code) ?? 0) + 1)
    }
  }

  /** How many of the replayed orders have an outcome in the log, and how many of those end otherwise. */
  get counts(): { readonly recorded: number; readonly differing: number } {
    return { recorded: this.checks.size, differing: this.differing.length }
  }

  get note(): Note {
    const [[id], { recorded, differing }] = [this.differing, this.counts]
    if (id !== undefined) return { cause: 'record-differs', orders: differing, recorded, id }
    return recorded > 0 ? { cause: 'record-agrees', recorded } : { cause: 'no-record' }
  }

  recordOf(id: string): RecordCheck | undefined {
    return this.checks.get(id)
  }

  logCheckOf(id: string, code: string): LogCheck {
    const record = this.recordOf(id) ?? null
    const own = Number(differs(record))
    const othersDiffering = {
      instrument: (this.differingByCode.get(code) ?? 0) - own,
      log: this.differing.length - own,
    }
    return { record, othersDiffering }
  }
}
