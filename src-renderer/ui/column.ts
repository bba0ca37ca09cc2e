import type { ReactNode } from 'react'

export interface Column<Row> {
  /** Unique in its table. The user's layout is stored under it, so it never changes. */
  readonly id: string
  readonly heading: string
  readonly cell: (row: Row) => ReactNode
  /** What is filtered and copied. It is needed only where `cell` shows its words through a component. */
  readonly text?: (row: Row) => string
  /** The minimum width in rem, so that a figure is never clipped. Columns without one share the remaining space. */
  readonly width?: number
  /**
   * For user-entered text. The column fits the longest value in any row, so that its width does not change on
   * scrolling.
   */
  readonly fits?: (row: Row) => string
  readonly right?: boolean
  /** What words do when they run out of room. */
  readonly overflow?: 'wraps' | 'elides'
  readonly sortBy?: (row: Row) => string | number
}
