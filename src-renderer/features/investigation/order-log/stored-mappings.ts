import { z } from 'zod'
import { logOptions } from '#shared/protocol/log-request'

const KEY: string = 'uncross.log-mappings'
const FORMAT: number = 1
const MAX_KEPT: number = 50

const mapping = z.object({ columns: logOptions.shape.columns, values: logOptions.shape.values })
/** The latest is first. */
const stored = z.object({
  format: z.literal(FORMAT),
  mappings: z.array(mapping.extend({ headings: z.array(z.string()) })),
})

/** The user's choice of meanings for a log's columns and values. */
export type Mapping = z.infer<typeof mapping>
type Stored = z.infer<typeof stored>
type MappingStorage = Pick<Storage, 'getItem' | 'setItem'>

/** Null if the text is damaged, or from a later release. */
function parsed(text: string | null): Stored['mappings'] | null {
  try {
    return text === null ? [] : stored.parse(JSON.parse(text)).mappings
  } catch {
    return null
  }
}

export function sameHeadings(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((heading, place) => heading === b[place])
}

/** The last mapping stored for a log with exactly these headings. */
export function storedMapping(headings: readonly string[], storage: MappingStorage = localStorage): Mapping | null {
  const found = parsed(storage.getItem(KEY))?.find((each) => sameHeadings(each.headings, headings))
  return found ? { columns: found.columns, values: found.values } : null
}

/** Null removes the mapping. */
export function storeMapping(
  headings: readonly string[],
  given: Mapping | null,
  storage: MappingStorage = localStorage,
): void {
  const text = storage.getItem(KEY)
  const known = parsed(text)
  // Back up unreadable data before it is overwritten.
  if (text !== null && !known) storage.setItem(`${KEY}.unreadable`, text)
  const others = (known ?? []).filter((each) => !sameHeadings(each.headings, headings))
  const mappings = [...(given ? [{ headings, ...given }] : []), ...others].slice(0, MAX_KEPT)
  storage.setItem(KEY, JSON.stringify({ format: FORMAT, mappings }))
}
