import { useEffect, useRef, useState } from 'react'

/** Throttles `value` to one change in that many milliseconds. Zero means no throttle. */
export function useThrottled<T>(value: T, milliseconds: number): T {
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
