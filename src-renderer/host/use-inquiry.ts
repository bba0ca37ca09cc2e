import { useEffect, useRef, useState } from 'react'
import type { Answer } from './connection'

interface Inquiry {
  /** The latest, which may be to an earlier question. */
  readonly answer: Answer | null
  readonly waiting: boolean
}

/** Asks again whenever `ask` changes. One question is out at a time, and those overtaken meanwhile are never put. */
export function useInquiry(ask: (() => Promise<Answer>) | null): Inquiry {
  const [answered, setAnswered] = useState<{ readonly ask: unknown; readonly answer: Answer } | null>(null)
  const line = useRef<Promise<unknown>>(Promise.resolve())
  useEffect(() => {
    let wanted = true
    line.current = line.current.then(async () => wanted && ask && setAnswered({ ask, answer: await ask() }))
    return () => {
      wanted = false
    }
  }, [ask])
  return { answer: ask && (answered?.answer ?? null), waiting: ask !== null && answered?.ask !== ask }
}
