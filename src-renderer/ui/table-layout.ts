import { z } from 'zod'

const KEY: string = 'uncross.tables'
const BACKUP_KEY: string = `${KEY}.unreadable`
const TABLES_FORMAT: number = 1

export const MIN_COLUMN_PIXELS: number = 24

/** Leaves out the entries that are not valid, and keeps the rest. */
function validEntries<T>(value: z.ZodType<T>): z.ZodType<Record<string, T>> {
  return z
    .record(z.string(), z.unknown())
    .catch({})
    .transform((entries) =>
      Object.fromEntries(
        Object.entries(entries).flatMap(([key, each]) => {
          const parsed = value.safeParse(each)
          return parsed.success ? [[key, parsed.data]] : []
        }),
      ),
    )
}

const layout = z.object({
  columnOrder: z.array(z.string()).catch([]),
  columnVisibility: validEntries(z.boolean()),
  /** In pixels. */
  columnSizing: validEntries(z.number().transform((pixels) => Math.max(pixels, MIN_COLUMN_PIXELS))),
})

/** By the table's id. Filters are not kept, since a forgotten one would hide orders. */
const stored = z.object({ format: z.literal(TABLES_FORMAT), tables: validEntries(layout) })

export type TableLayout = z.infer<typeof layout>
type Store = Pick<Storage, 'getItem' | 'setItem'>

export const DEFAULT_LAYOUT: TableLayout = { columnOrder: [], columnVisibility: {}, columnSizing: {} }

/** Null if what is stored is damaged, or from a later release. */
function tablesIn(text: string | null): Map<string, TableLayout> | null {
  try {
    return new Map(text === null ? [] : Object.entries(stored.parse(JSON.parse(text)).tables))
  } catch {
    return null
  }
}

export function storedLayout(table: string, store: Store = localStorage): TableLayout {
  const layoutIn = (key: string): TableLayout | undefined => tablesIn(store.getItem(key))?.get(table)
  // The backup may hold layouts that an earlier release could not read.
  return layoutIn(KEY) ?? layoutIn(BACKUP_KEY) ?? DEFAULT_LAYOUT
}

export function storeLayout(table: string, changed: TableLayout, store: Store = localStorage): void {
  const text = store.getItem(KEY)
  const tables = tablesIn(text)
  // Back up unreadable data before it is overwritten.
  if (!tables) store.setItem(BACKUP_KEY, text ?? '')
  const all = { ...Object.fromEntries(tables ?? []), [table]: layout.parse(changed) }
  store.setItem(KEY, JSON.stringify({ format: TABLES_FORMAT, tables: all }))
}
