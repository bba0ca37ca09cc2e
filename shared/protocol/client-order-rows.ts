import type { Problem } from './problem'

/** In the order of the columns on screen. */
export const CLIENT_ORDER_FIELDS = [
  'reference',
  'received',
  'account',
  'code',
  'side',
  'qty',
  'price',
  'plan',
  'block',
] as const

export type ClientOrderField = (typeof CLIENT_ORDER_FIELDS)[number]

/** A client order as text that a dealer can edit. A side is its name in this protocol, if it could be read. */
export type ClientOrderCells = Readonly<Record<ClientOrderField, string>>

export interface ClientOrderRow {
  readonly line: number
  readonly cells: ClientOrderCells
  /** What is wrong with the row in its file, where the cells do not show it. */
  readonly problem?: Problem
}

export interface ReadClientOrders {
  readonly rows: readonly ClientOrderRow[]
  /** The headings that were not recognised. */
  readonly unread: readonly string[]
  /** It has a column that only a file of client orders has, and none that reports an outcome. */
  readonly isClientOrders: boolean
}
