import { useEffect, useMemo, useRef, useState } from 'react'

/** After the pointer has been still for this long, the rows can move again. */
const HOLD_MILLISECONDS: number = 2500

export interface StableRow<Row> {
  readonly key: string
  readonly row: Row
  /** It has left the list, and keeps its place only so that the others do not move. */
  readonly gone: boolean
}

/** The rows of `held` in their order with their newest values, then any that have arrived since. */
function keepOrder<Row>(held: readonly StableRow<Row>[], live: readonly StableRow<Row>[]): StableRow<Row>[] {
  const newest = new Map(live.map((each) => [each.key, each]))
  const kept = held.map((each) => newest.get(each.key) ?? { ...each, gone: true })
  for (const { key } of held) newest.delete(key)
  return [...kept, ...newest.values()]
}

interface StableRows<Row> {
  readonly rows: readonly StableRow<Row>[]
  /** True while the pointer is moving over the rows. */
  readonly isHeld: boolean
  hold(): void
  release(): void
}

/**
 * Keeps the row order fixed while the pointer moves over the table or, with `untilLeft`, until it leaves. The values
 * still update.
 */
export function useStableRows<Row>(live: readonly StableRow<Row>[], untilLeft: boolean = false): StableRows<Row> {
  const [held, setHeld] = useState<readonly StableRow<Row>[] | null>(null)
  const timer = useRef<number>(undefined)
  const rows = useMemo(() => (held ? keepOrder(held, live) : live), [held, live])
  useEffect(() => () => clearTimeout(timer.current), [])

  function release(): void {
    clearTimeout(timer.current)
    setHeld(null)
  }

  function hold(): void {
    clearTimeout(timer.current)
    if (!untilLeft) timer.current = window.setTimeout(release, HOLD_MILLISECONDS)
    if (held?.length !== rows.length) setHeld(rows)
  }

  return { rows, isHeld: held !== null, hold, release }
}
