import { useEffect, useState } from 'react'
import type { Verb } from '#shared/protocol/replies'
import type { Answer } from './connection'
import { LatestOnly } from './latest-only'

interface Inquiry<V extends Verb> {
  /** The latest answer, which may be for an earlier request. */
  readonly answer: Answer<V> | null
  readonly waiting: boolean
}

/** Asks again whenever `ask` changes. */
export function useInquiry<V extends Verb>(ask: (() => Promise<Answer<V>>) | null): Inquiry<V> {
  const [answered, setAnswered] = useState<{ readonly ask: unknown; readonly answer: Answer<V> } | null>(null)
  const [requests] = useState(() => new LatestOnly())
  useEffect(() => {
    if (ask) requests.submit(async () => setAnswered({ ask, answer: await ask() }))
    return () => requests.cancel()
  }, [ask, requests])
  return { answer: ask && (answered?.answer ?? null), waiting: ask !== null && answered?.ask !== ask }
}
