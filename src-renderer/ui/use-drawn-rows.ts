import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { type RefObject, useCallback, useEffect, useLayoutEffect, useRef } from 'react'

/** A table of up to this many rows is not virtualised, so that page search and screen readers can reach every row. */
const MAX_WHOLE: number = 40
/** Until a row has been measured. */
const ROW_PIXELS: number = 18
const SPARE_ROWS: number = 6

interface DrawnRow {
  readonly index: number
  /** In pixels: the rows before it that are not drawn. */
  readonly gap: number
}

interface Drawn {
  readonly drawn: readonly DrawnRow[]
  /** The gap after the last. */
  readonly rest: number
  /** For each row's element, which must have its index as `data-index`. Missing while the table is drawn whole. */
  readonly measure?: (row: HTMLElement | null) => void
}

/** Keeps a table scrolled to its end when rows turn out taller than estimated. Stops when the row count changes. */
function useHeldAtEnd(frame: RefObject<HTMLElement | null>, height: number, count: number): void {
  const atEnd = useRef(false)
  useLayoutEffect(() => {
    atEnd.current = false
  }, [count])
  useEffect(() => {
    const list = frame.current
    function note(): void {
      atEnd.current = list !== null && list.scrollTop > 0 && list.scrollHeight - list.scrollTop - list.clientHeight < 2
    }
    list?.addEventListener('scroll', note, { passive: true })
    return () => list?.removeEventListener('scroll', note)
  }, [frame])
  useLayoutEffect(() => {
    if (height > 0 && atEnd.current) frame.current?.scrollTo({ top: frame.current.scrollHeight })
  }, [frame, height])
}

/** Chooses which rows of a long table to render: the visible ones, and the `kept` ones at any scroll position. */
export function useDrawnRows(
  rows: readonly { readonly key: string }[],
  frame: RefObject<HTMLElement | null>,
  kept: readonly number[],
): Drawn {
  const count = rows.length
  const enabled = count > MAX_WHOLE
  // The first measured height is the estimate for all unmeasured rows. It is fixed, because a change would move the
  // visible rows.
  const usual = useRef<number | null>(null)
  const virtualizer = useVirtualizer({
    enabled,
    count,
    overscan: SPARE_ROWS,
    useFlushSync: false,
    getScrollElement: () => frame.current,
    estimateSize: () => usual.current ?? ROW_PIXELS,
    // Use the observer's measurement. Reading a new row's height directly would force an extra layout.
    measureElement(row, entry, { indexFromElement, measurementsCache }) {
      const height = entry?.borderBoxSize[0]?.blockSize
      if (height) usual.current ??= height
      return height ?? measurementsCache[indexFromElement(row)]?.size ?? ROW_PIXELS
    },
    // A new function here makes the virtualiser recompute every row's position.
    getItemKey: useCallback((index: number) => rows[index]?.key ?? index, [rows, usual.current]),
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), ...kept])].sort((a, b) => a - b),
  })
  // The browser's scroll anchoring already adjusts the position.
  virtualizer.shouldAdjustScrollPositionOnItemSizeChange = () => false
  useHeldAtEnd(frame, virtualizer.getTotalSize(), count)
  if (!enabled) return { drawn: Array.from({ length: count }, (_, index) => ({ index, gap: 0 })), rest: 0 }
  const items = virtualizer.getVirtualItems()
  return {
    drawn: items.map(({ index, start }, place) => ({ index, gap: start - (items[place - 1]?.end ?? 0) })),
    rest: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0),
    measure: virtualizer.measureElement,
  }
}
