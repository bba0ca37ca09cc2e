import { useEffect, useState } from 'react'
import type { Verb } from '#shared/protocol/replies'
import type { Answer } from './connection'
import { LatestOnly } from './latest-only'

interface Inquiry<V extends Verb> {
  /** The latest, which may be to an earlier question. */
  readonly answer: Answer<V> | null
  readonly waiting: boolean
}

/** Asks again whenever `ask` changes. */
export function useInquiry<V extends Verb>(ask: (() => Promise<Answer<V>>) | null): Inquiry<V> {
  const [answered, setAnswered] = useState<{ readonly ask: unknown; readonly answer: Answer<V> } | null>(null)
  const [questions] = useState(() => new LatestOnly())
  useEffect(() => {
    if (ask) questions.put(async () => setAnswered({ ask, answer: await ask() }))
    return () => questions.withdraw()
  }, [ask, questions])
  return { answer: ask && (answered?.answer ?? null), waiting: ask !== null && answered?.ask !== ask }
}
