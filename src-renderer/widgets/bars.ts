import './bars.css'
import type { CSSProperties } from 'react'
import type { Side } from '#shared/market/order'
import type { BookView } from '#shared/protocol/views'
import type { RowLook } from '../ui/data-table'

/** Both sides share a scale, so that their bars can be compared. */
export function deepest(book: BookView | undefined): number {
  return Math.max(1, ...Object.values(book?.depth ?? {}).flatMap(({ rows }) => rows.map(({ qty }) => qty)))
}

export function barLook(side: Side, qty: number, most: number): RowLook {
  return { className: `bar bar-${side}`, style: { '--bar': `${(100 * qty) / most}%` } as CSSProperties }
}
