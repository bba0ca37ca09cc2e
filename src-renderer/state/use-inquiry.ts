import { useEffect, useState } from 'react'
import type { Answer } from './connection'
import { LatestOnly } from './latest-only'

interface Inquiry {
  /** The latest, which may be to an earlier question. */
  readonly answer: Answer | null
  readonly waiting: boolean
}

/** Asks again whenever `ask` changes. */
export function useInquiry(ask: (() => Promise<Answer>) | null): Inquiry {
  const [answered, setAnswered] = useState<{ readonly ask: unknown; readonly answer: Answer } | null>(null)
  const [questions] = useState(() => new LatestOnly())
  useEffect(() => {
    if (ask) questions.put(async () => setAnswered({ ask, answer: await ask() }))
    return () => questions.withdraw()
  }, [ask, questions])
  return { answer: ask && (answered?.answer ?? null), waiting: ask !== null && answered?.ask !== ask }
}
