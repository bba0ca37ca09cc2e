import { useEffect, useMemo, useRef, useState } from 'react'

/** A pointer that has rested this long is parked, not aiming, and the rows go live again. */
const AIM_MILLISECONDS: number = 2500

export interface StillRow<Row> {
  readonly key: string
  readonly row: Row
  /** It has left the list, and keeps its place only so that the others do not move. */
  readonly gone: boolean
}

/** The rows of `held` in their order with their newest values, then any that have arrived since. */
function holdStill<Row>(held: readonly StillRow<Row>[], live: readonly StillRow<Row>[]): StillRow<Row>[] {
  const newest = new Map(live.map((each) => [each.key, each]))
  const kept = held.map((each) => newest.get(each.key) ?? { ...each, gone: true })
  for (const { key } of held) newest.delete(key)
  return [...kept, ...newest.values()]
}

interface Still<Row> {
  readonly rows: readonly StillRow<Row>[]
  /** Whether a pointer is aiming at them. */
  readonly aimedAt: boolean
  hold(): void
  release(): void
}

/** Keeps rows from moving under a pointer that is aiming at them. Their figures stay live. */
export function useStillRows<Row>(live: readonly StillRow<Row>[]): Still<Row> {
  const [held, setHeld] = useState<readonly StillRow<Row>[] | null>(null)
  const timer = useRef<number>(undefined)
  const rows = useMemo(() => (held ? holdStill(held, live) : live), [held, live])
  useEffect(() => () => clearTimeout(timer.current), [])

  function release(): void {
    clearTimeout(timer.current)
    setHeld(null)
  }

  function hold(): void {
    clearTimeout(timer.current)
    timer.current = window.setTimeout(release, AIM_MILLISECONDS)
    if (held?.length !== rows.length) setHeld(rows)
  }

  return { rows, aimedAt: held !== null, hold, release }
}
