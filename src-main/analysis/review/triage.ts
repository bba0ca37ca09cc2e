import {
  decidingStage,
  finalQty,
  type OrderReview,
  VERDICTS,
  type Verdict,
  wasSentLate,
} from '#shared/protocol/order-review'
import type { TriageRow } from '#shared/protocol/review'

export function triageRow(review: OrderReview, index: number): TriageRow {
  const { order, date, verdict, conflicts, stages, needs, delay } = review
  const { id, sentAt, account, code, side, type, outcome } = order
  const [conflict, deciding] = [conflicts.at(-1), decidingStage(review)]
  // The result is certain only if every stage is certain.
  const isCertain = stages.every(({ certainty }) => certainty === 'certain')
  return {
    index,
    id,
    date,
    at: order.placed ? null : (sentAt ?? outcome.fills[0]?.at ?? null),
    account,
    code,
    side,
    type,
    price: review.limit,
    qty: finalQty(order),
    filled: outcome.filled,
    status: outcome.status,
    delay: delay?.milliseconds ?? null,
    verdict,
    reason: conflict?.cause ?? (wasSentLate(review) ? 'sent-late' : (deciding?.cause ?? 'no-evidence')),
    needs: needs[0] ?? null,
    stage: conflict ? ('stage' in conflict ? conflict.stage : null) : (deciding?.stage ?? null),
    certainty: conflict?.certainty ?? (verdict === 'unknown' ? 'unknown' : isCertain ? 'certain' : 'inferred'),
  }
}

/** The cases to escalate come first, and then the broker's own delays. Otherwise rows keep the record's order. */
export function mostUrgentFirst(rows: readonly TriageRow[]): TriageRow[] {
  const urgency = ({ verdict, reason }: TriageRow): number => (reason === 'sent-late' ? 0.5 : VERDICTS.indexOf(verdict))
  return [...rows].sort((a, b) => urgency(a) - urgency(b))
}

export function tallyOf(rows: readonly TriageRow[]): Record<Verdict, number> {
  const tally = { suspect: 0, unknown: 0, explained: 0, filled: 0 }
  for (const { verdict } of rows) tally[verdict]++
  return tally
}
