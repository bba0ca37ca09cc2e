import { EVENT_ID, type Event, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml'
import type { Path } from './fields'

/** The parser's events, which refer to `source` by offset. */
export interface ParsedYaml {
  readonly source: string
  readonly events: Event[]
}

const UNPRINTABLE: RegExp = /[^\P{Cc}\t\n]|[\ufffe\uffff]/gu
/** A line that holds only the end of a `[ ]` or `{ }`, and perhaps a comment. */
const CLOSING_LINE: RegExp = /^(?= *[\]}][ \t]*(?:#|$))/gm
const EMPTY_ITEM: RegExp = /^ *-[ \t]*(#.*)?$/m

/**
 * Replaces the characters that js-yaml refuses and Uncross accepts: unprintable ones, and a tab inside a line.
 * The length does not change, so values are still read from the original at the same offsets.
 */
function masked(source: string): string {
  const printable = source.replace(UNPRINTABLE, '_')
  return source.includes('\t') ? printable.replace(/\S[^\n]*/g, (line) => line.replaceAll('\t', ' ')) : printable
}

function parse(source: string, maxDepth: number): ParsedYaml {
  const events = parseEvents(masked(source), { maxDepth })
  // Every scalar is read as text, so a tag such as `!!int` changes nothing.
  for (const event of events) if ('tagStart' in event) event.tagStart = event.tagEnd = -1
  return { source, events }
}

function blockScalarsIn({ events }: ParsedYaml): (readonly [start: number, end: number])[] {
  return events.flatMap((event) =>
    event.type === EVENT_ID.SCALAR &&
    (event.style === SCALAR_STYLE.LITERAL_BLOCK || event.style === SCALAR_STYLE.FOLDED_BLOCK)
      ? [[event.valueStart, event.valueEnd] as const]
      : [],
  )
}

/** People put a closing bracket directly under its field's name. YAML wants it one column further right. */
function parseWithBracketsIndented(source: string, maxDepth: number): ParsedYaml {
  const blocks = blockScalarsIn(parse(source.replace(CLOSING_LINE, ' '), maxDepth))
  // A bracket in a block of text is part of the text, and must not move.
  let [added, next] = [0, 0]
  const indented = source.replace(CLOSING_LINE, (_, offset: number) => {
    const at = offset + added++
    while ((blocks[next]?.[1] ?? Number.POSITIVE_INFINITY) <= at) next++
    return at >= (blocks[next]?.[0] ?? Number.POSITIVE_INFINITY) ? '' : ' '
  })
  return parse(indented, maxDepth)
}

/** Throws a `YAMLException`. Accepts a little more than strict YAML, because users' stored files rely on that. */
export function parseYaml(source: string, maxDepth: number): ParsedYaml {
  try {
    return parse(source, maxDepth)
  } catch (error) {
    if (!(error instanceof YAMLException) || error.reason !== 'deficient indentation') throw error
    return parseWithBracketsIndented(source, maxDepth)
  }
}

function opens({ type }: Event): boolean {
  return type === EVENT_ID.DOCUMENT || type === EVENT_ID.MAPPING || type === EVENT_ID.SEQUENCE
}

/** The index of the first event after the node that starts at `index`. */
export function indexAfter(events: readonly Event[], index: number): number {
  let [next, depth] = [index, 0]
  for (let event = events[next]; event; event = events[next]) {
    next++
    depth += opens(event) ? 1 : event.type === EVENT_ID.POP ? -1 : 0
    if (depth <= 0) break
  }
  return next
}

/** Negative for an event with no text of its own, such as an empty value. */
export function offsetOf(event: Event | undefined): number {
  if (!event || event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) return -1
  if (event.type === EVENT_ID.ALIAS) return event.anchorStart
  return event.type === EVENT_ID.SCALAR ? event.valueStart : event.start
}

/** The index of a list's item, or of a field's name. */
function childIndex({ source, events }: ParsedYaml, parent: number, key: Path[number]): number | undefined {
  const type = events[parent]?.type
  if (type !== EVENT_ID.SEQUENCE && type !== EVENT_ID.MAPPING) return undefined
  for (let index = parent + 1, position = 0; ; index = indexAfter(events, index), position++) {
    const event = events[index]
    if (!event || event.type === EVENT_ID.POP) return undefined
    const found =
      type === EVENT_ID.SEQUENCE
        ? position === key
        : position % 2 === 0 && event.type === EVENT_ID.SCALAR && getScalarValue(source, event) === key
    if (found) return index
  }
}

/** Where the deepest part of `path` that exists is written. */
export function offsetOfPath(parsed: ParsedYaml, path: Path): number {
  const { source, events } = parsed
  let node = 1
  let offset = Math.max(0, offsetOf(events[node]))
  for (const key of path) {
    const child = childIndex(parsed, node, key)
    if (child === undefined) break
    const written = offsetOf(events[child])
    // An empty item has no offset, so the list is searched for it.
    offset = written >= 0 ? written : offset + Math.max(0, source.slice(offset).search(EMPTY_ITEM))
    node = events[node]?.type === EVENT_ID.MAPPING ? child + 1 : child
  }
  return offset
}

/** The offset of the alias that takes the count of values repeated by aliases above `limit`, if one does. */
export function excessAliasOffset({ source, events }: ParsedYaml, limit: number): number | undefined {
  const sizes = new Map<string, number>()
  const open: { readonly anchor: string; readonly before: number }[] = []
  let [values, repeated] = [0, 0]
  for (const event of events) {
    const anchor = 'anchorStart' in event ? source.slice(event.anchorStart, event.anchorEnd) : ''
    if (event.type === EVENT_ID.POP) {
      const closed = open.pop()
      if (closed?.anchor) sizes.set(closed.anchor, values - closed.before)
    } else if (event.type === EVENT_ID.ALIAS) {
      const size = sizes.get(anchor) ?? 1
      values += size
      repeated += size
      if (repeated > limit) return event.anchorStart
    } else {
      if (opens(event)) open.push({ anchor, before: values })
      else if (anchor) sizes.set(anchor, 1)
      values++
    }
  }
  return undefined
}
