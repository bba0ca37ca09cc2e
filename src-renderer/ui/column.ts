import type { ReactNode } from 'react'

export interface Column<Row> {
  /** Unique in its table. The user's layout is stored under it, so it never changes. */
  readonly id: string
  readonly heading: string
  readonly cell: (row: Row) => ReactNode
  /** What is filtered and copied. It is needed only where `cell` shows its words through a component. */
  readonly text?: (row: Row) => string
  /** In rem, and the least it gets: a figure is never cut short. Columns without one share what is left. */
  readonly width?: number
  /** Users' own words. The column is as wide as the longest in any row, drawn or not, so that it keeps still. */
  readonly fits?: (row: Row) => string
  readonly right?: boolean
  /** What words do when they run out of room. */
  readonly overflow?: 'wraps' | 'elides'
  readonly sortBy?: (row: Row) => string | number
}
