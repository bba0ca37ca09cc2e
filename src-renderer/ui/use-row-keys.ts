import { type KeyboardEvent, type RefObject, useLayoutEffect, useState } from 'react'
import { isChord } from './keys'

interface RowKeys {
  /** The key of the row that last had the focus. It stays drawn, so that scrolling does not lose the focus. */
  readonly focused: string | null
  onFocus(key: string): void
  onKeyDown(event: KeyboardEvent<HTMLElement>, index: number): void
}

/** Keyboard navigation between a table's rows, including rows that are not rendered yet. */
export function useRowKeys(
  keyAt: (index: number) => string | undefined,
  count: number,
  frame: RefObject<HTMLElement | null>,
): RowKeys {
  const [focused, setFocused] = useState<string | null>(null)
  const [goal, setGoal] = useState<{ readonly index: number; readonly enters: boolean } | null>(null)

  useLayoutEffect(() => {
    const row = goal && frame.current?.querySelector<HTMLElement>(`[data-index="${goal.index}"]`)
    if (!goal || !row) return
    row.focus({ preventScroll: true })
    row.scrollIntoView({ block: 'nearest' })
    // In a table with a current row, moving the focus also chooses the row. Otherwise Enter chooses it.
    if (goal.enters || row.hasAttribute('aria-current')) row.click()
  }, [goal, frame])

  function onKeyDown(event: KeyboardEvent<HTMLElement>, index: number): void {
    const { currentTarget: row, key } = event
    if (event.target !== row || isChord(event)) return
    const page = Math.max(1, Math.floor((frame.current?.clientHeight ?? 0) / row.offsetHeight) - 2)
    const move = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: count, Home: -count, Enter: 0 }[key]
    if (move === undefined) return
    event.preventDefault()
    const next = Math.max(0, Math.min(count - 1, index + move))
    setFocused(keyAt(next) ?? null)
    setGoal({ index: next, enters: key === 'Enter' })
  }

  return { focused, onFocus: setFocused, onKeyDown }
}
