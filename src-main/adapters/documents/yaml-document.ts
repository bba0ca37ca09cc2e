import { constructFromEvents, FAILSAFE_SCHEMA, mapTag, mergeTag, type Schema, YAMLException } from 'js-yaml'
import { MAX_MEGABYTES } from '#shared/protocol/file-kinds'
import { InputError, type Problem } from '#shared/protocol/problem'
import { decodeText, type UserFile } from '../../platform/user-file'
import { FieldError, type Parse } from './fields'
import { excessAliasOffset, indexAfter, offsetOf, offsetOfPath, type ParsedYaml, parseYaml } from './yaml-events'

/** How many values aliases may repeat in total. Nested aliases can make a small file expand without end. */
const MAX_REPEATED_VALUES: number = 10_000_000

/** A scenario needs five levels. */
const MAX_DEPTH: number = 64

/** Every scalar stays text, so `00101` keeps its zeros and `31.9` never becomes a float. */
const TEXT_ONLY: Schema = FAILSAFE_SCHEMA.withTags(mergeTag, {
  ...mapTag,
  // A stray `?` or `}` can make a name that is not text. It is then reported as an unknown field, with a line.
  addPair: (fields, name, value) => mapTag.addPair(fields, typeof name === 'string' ? name : '?', value),
})

/** Clearer words for the parser's most common errors. It notices them on a later line than the mistake. */
const DETAILS: ReadonlyMap<string, string> = new Map([
  ['deficient indentation', 'A quote or bracket above this line is not closed, or this line is not indented enough'],
  [
    'can not read a block mapping entry; a multiline key may not be an implicit key',
    'A line just above this one has no ": " after its name, has an open quote, or is not indented enough',
  ],
])

function lineAt(source: string, offset: number): number {
  return source.slice(0, Math.min(offset, source.trimEnd().length)).split('\n').length
}

/** Reads YAML or JSON. Throws an `InputError` with the file, the line and the cause. */
export function readDocument<T>(file: UserFile, read: Parse<T>): T {
  // Text pasted from mail or the web has no-break spaces, which YAML does not count as spaces.
  const text = decodeText(file, MAX_MEGABYTES.scenario).replaceAll('\u00a0', ' ')
  let parsed: ParsedYaml = { source: text, events: [] }

  function fault(offset: number, problem: Problem): InputError {
    return new InputError({ file: file.name, line: lineAt(parsed.source, offset), problem })
  }

  try {
    parsed = parseYaml(text, MAX_DEPTH)
    const { source, events } = parsed
    if (events.length === 0) throw fault(0, { cause: 'empty' })
    const second = indexAfter(events, 0)
    if (second < events.length) {
      const offset = offsetOf(events[second + 1])
      throw fault(offset < 0 ? source.length : offset, {
        cause: 'syntax',
        detail: 'Source contains multiple documents',
      })
    }
    const excess = source.includes('*') ? excessAliasOffset(parsed, MAX_REPEATED_VALUES) : undefined
    if (excess !== undefined) throw fault(excess, { cause: 'syntax', detail: 'Aliases repeat too many values' })
    const [value] = constructFromEvents(events, { source, schema: TEXT_ONLY, maxTotalMergeKeys: MAX_REPEATED_VALUES })
    return read(value, [])
  } catch (error) {
    if (error instanceof FieldError) throw fault(offsetOfPath(parsed, error.path), error.problem)
    if (!(error instanceof YAMLException)) throw error
    const { reason, mark } = error
    const problem: Problem = reason.includes('maxDepth')
      ? { cause: 'too-deep', most: MAX_DEPTH }
      : { cause: 'syntax', detail: DETAILS.get(reason) ?? reason }
    throw new InputError({ file: file.name, line: Math.min((mark?.line ?? 0) + 1, lineAt(text, text.length)), problem })
  }
}
