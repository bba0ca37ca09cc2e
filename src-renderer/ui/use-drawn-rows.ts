import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { type RefObject, useCallback, useEffect, useLayoutEffect, useRef } from 'react'

/** A table of up to this many rows is drawn whole, so that all of it can be found and read aloud. */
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

/** Rows may turn out taller than was guessed, and a reader who went to the end should still be there, until more are listed. */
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

/** Which of a long table's rows to draw: those in sight, and those that are `kept` wherever it is scrolled to. */
export function useDrawnRows(
  rows: readonly { readonly key: string }[],
  frame: RefObject<HTMLElement | null>,
  kept: readonly number[],
): Drawn {
  const count = rows.length
  const enabled = count > MAX_WHOLE
  // The first row to be measured stands for all that have not been. If it changed, the rows being read would move.
  const usual = useRef<number | null>(null)
  const virtualizer = useVirtualizer({
    enabled,
    count,
    overscan: SPARE_ROWS,
    useFlushSync: false,
    getScrollElement: () => frame.current,
    estimateSize: () => usual.current ?? ROW_PIXELS,
    // Asking a new row for its height would lay the page out an extra time. The observer tells it soon enough.
    measureElement(row, entry, { indexFromElement, measurementsCache }) {
      const height = entry?.borderBoxSize[0]?.blockSize
      if (height) usual.current ??= height
      return height ?? measurementsCache[indexFromElement(row)]?.size ?? ROW_PIXELS
    },
    // Another function has it work out every row's place again.
    getItemKey: useCallback((index: number) => rows[index]?.key ?? index, [rows, usual.current]),
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), ...kept])].sort((a, b) => a - b),
  })
  // The browser's own anchoring does that.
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
