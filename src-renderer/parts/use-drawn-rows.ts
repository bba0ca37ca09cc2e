import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import type { RefObject } from 'react'

/** A table of up to this many rows is drawn whole, so that all of it can be found and read aloud. */
const MOST_WHOLE: number = 40
const ROW_REMS: number = 1.45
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

/** Which of a long table's rows to draw: those in sight, and those that are `kept` wherever it is scrolled to. */
export function useDrawnRows(count: number, frame: RefObject<HTMLElement | null>, kept: readonly number[]): Drawn {
  const enabled = count > MOST_WHOLE
  const rem = enabled ? Number.parseFloat(getComputedStyle(document.documentElement).fontSize) : 0
  const virtualizer = useVirtualizer({
    enabled,
    count,
    overscan: SPARE_ROWS,
    useFlushSync: false,
    getScrollElement: () => frame.current,
    estimateSize: () => ROW_REMS * rem,
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), ...kept])].sort((a, b) => a - b),
  })
  if (!enabled) return { drawn: Array.from({ length: count }, (_, index) => ({ index, gap: 0 })), rest: 0 }
  const items = virtualizer.getVirtualItems()
  return {
    drawn: items.map(({ index, start }, place) => ({ index, gap: start - (items[place - 1]?.end ?? 0) })),
    rest: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0),
    measure: virtualizer.measureElement,
  }
}
