import { z } from 'zod'

const KEY: string = 'uncross.tables'
const TABLES_FORMAT: number = 1

const layout = z.object({
  columnOrder: z.array(z.string()),
  columnVisibility: z.record(z.string(), z.boolean()),
  /** In pixels. */
  columnSizing: z.record(z.string(), z.number().positive()),
})

/** By the table's id. Filters are not kept, since a forgotten one would hide orders. */
const stored = z.object({ format: z.literal(TABLES_FORMAT), tables: z.record(z.string(), layout) })

export type TableLayout = z.infer<typeof layout>
type Store = Pick<Storage, 'getItem' | 'setItem'>

export const DEFAULT_LAYOUT: TableLayout = { columnOrder: [], columnVisibility: {}, columnSizing: {} }

/** Null if what is stored is damaged, or from a later release. */
function tablesIn(store: Store): Map<string, TableLayout> | null {
  const text = store.getItem(KEY)
  try {
    return new Map(text === null ? [] : Object.entries(stored.parse(JSON.parse(text)).tables))
  } catch {
    return null
  }
}

export function storedLayout(table: string, store: Store = localStorage): TableLayout {
  return tablesIn(store)?.get(table) ?? DEFAULT_LAYOUT
}

export function storeLayout(table: string, layout: TableLayout, store: Store = localStorage): void {
  const tables = tablesIn(store)
  // Back up unreadable data before it is overwritten.
  if (!tables) store.setItem(`${KEY}.unreadable`, store.getItem(KEY) ?? '')
  store.setItem(
    KEY,
    JSON.stringify({ format: TABLES_FORMAT, tables: { ...Object.fromEntries(tables ?? []), [table]: layout } }),
  )
}
