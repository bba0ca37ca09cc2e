import { create } from 'zustand'
import type { Phase } from '#shared/market/phase'
import type { BasketRow, ReadBasket } from '#shared/protocol/basket'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf } from '../../../state/connection'
import { formatFor } from '../../../state/selectors'
import { sendFile } from '../../../state/send-file'
import type { Answered } from '../../../state/ticket-draft'
import { requestDealing } from '../../../widgets/live-question'
import type { Reviewed } from './review'

interface Basket extends ReadBasket {
  /** Null is now. */
  readonly when: Phase | null
  readonly sending: boolean
  readonly answer: Answered | null
}

export const useBasket = create<Basket>(() => ({ rows: [], unread: [], when: null, sending: false, answer: null }))

function whyUnread(answer: Answer): string {
  if (answer.outcome !== 'fault' || answer.fault.line === null) return failureOf(answer) ?? ''
  return text.basket.rowsSay([answer.fault.line], text.fault({ ...answer.fault, file: null }))
}

/** The rows in the basket stay if the new ones cannot be read. */
export async function loadBasket(file: File): Promise<void> {
  const answer = await sendFile(file, (sent) => ({ do: 'read-basket', file: sent }))
  if (answer.outcome === 'done') useBasket.setState({ ...answer.basket, answer: null })
  else useBasket.setState({ answer: { failed: true, message: whyUnread(answer) } })
}

export function removeRow(row: BasketRow): void {
  useBasket.setState(({ rows }) => ({ rows: rows.filter((each) => each !== row), answer: null }))
}

/** A row leaves the basket only once the market has taken it, so none is lost and none can go twice. */
export async function sendBasket(reviewed: readonly Reviewed[]): Promise<void> {
  if (useBasket.getState().sending) return
  useBasket.setState({ sending: true })
  const failures = await Promise.all(
    reviewed.map(async ({ row, verdict, order }) => {
      const failure =
        verdict.state === 'ready'
          ? failureOf(await requestDealing(verdict.request), formatFor(order?.code ?? null))
          : verdict.reason
      return failure === null ? [] : [{ row, message: text.basket.rowsSay([row.line], failure) }]
    }),
  )
  const left = failures.flat()
  const message = [text.basket.sent(reviewed.length - left.length, left.length), left[0]?.message]
    .filter(Boolean)
    .join(' ')
  useBasket.setState({ rows: left.map(({ row }) => row), sending: false, answer: { failed: left.length > 0, message } })
}
