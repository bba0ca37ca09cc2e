import { useEffect, useState } from 'react'
import type { Preview } from '#shared/market/preview'
import type { DealingRequest, TriedOrder } from '#shared/protocol/requests'
import { request } from '../../../state/connection'

const NONE_YET: readonly (Preview | null)[] = []

export function canBeTried(dealing: DealingRequest): dealing is TriedOrder {
  return dealing.do === 'new' || dealing.do === 'amend'
}

/**
 * The engine's previews of these orders, requested again whenever `market` changes. A preview for an earlier order is
 * never returned.
 */
export function usePreviews(tried: readonly TriedOrder[], market: unknown): readonly (Preview | null)[] {
  const question = JSON.stringify(tried)
  const [answered, setAnswered] = useState({ question: '', previews: NONE_YET })
  useEffect(() => {
    const orders = JSON.parse(question) as TriedOrder[]
    if (orders.length === 0) return
    void request({ do: 'preview', tried: orders }).then((answer) => {
      setAnswered({ question, previews: (answer.outcome === 'done' && answer.previews) || NONE_YET })
    })
  }, [question, market])
  return answered.question === question ? answered.previews : NONE_YET
}
