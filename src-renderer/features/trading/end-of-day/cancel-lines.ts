import { MAX_BASKET_ROWS } from '#shared/protocol/basket'
import type { WorkingOrderLine } from '#shared/protocol/desk-views'
import type { DealingRequest } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { failureOf, request } from '../../../state/connection'

function cancelOf({ id, isClientOrder }: WorkingOrderLine): DealingRequest {
  return isClientOrder ? { do: 'cancel-client-order', reference: id } : { do: 'cancel', id }
}

/** Returns what the dealer must be told, or null if all were cancelled. */
export async function cancelLines(lines: readonly WorkingOrderLine[]): Promise<string | null> {
  const words = text.endOfDay.dialog
  const failures: { readonly id: string; readonly why: string }[] = []
  for (let from = 0; from < lines.length; from += MAX_BASKET_ROWS) {
    const part = lines.slice(from, from + MAX_BASKET_ROWS)
    const answer = await request({ do: 'batch', requests: part.map(cancelOf) })
    if (answer.outcome !== 'done') return failureOf(answer)
    for (const [index, reply] of answer.replies.entries()) {
      const locked = reply.outcome === 'done' ? reply.committed?.locked : 0
      const why = locked ? words.locked(locked) : failureOf(reply)
      if (why) failures.push({ id: part[index]?.id ?? '', why })
    }
  }
  const [first] = failures
  return first ? words.notCancelled(failures.length, first.id, first.why) : null
}
