import { useEffect, useRef, useState } from 'react'

/** Follows `value`, but changes at most once in that many milliseconds. With none, it is the value itself. */
export function useSettled<T>(value: T, milliseconds: number): T {
  const [settled, setSettled] = useState(value)
  const newest = useRef(value)
  useEffect(() => {
    newest.current = value
  })
  useEffect(() => {
    const timer = milliseconds > 0 ? setInterval(() => setSettled(newest.current), milliseconds) : undefined
    return () => clearInterval(timer)
  }, [milliseconds])
  return milliseconds > 0 ? settled : value
}
