import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml'
import { InputError, type Problem } from '#shared/protocol/problem'
import { decodeText, type UserFile } from './decode'
import { FieldError, type Path, type Reader } from './fields'

/** Plenty for anchors used by hand, and far too few for a file built to swell. */
const MAX_ALIASES: number = 10_000

/** Where the deepest part of `path` that exists is written. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents
  let offset = document.contents?.range?.[0] ?? 0
  for (const key of path) {
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : undefined
    node = isSeq(node) ? node.items[Number(key)] : pair?.value
    const written = pair?.key ?? node
    if (!isNode(written)) break
    offset = written.range?.[0] ?? offset
  }
  return offset
}

/** Reads YAML, and so JSON. Scalars stay text, so `00101` keeps its zeros and `31.9` never becomes a float. */
export function readDocument<T>(file: UserFile, read: Reader<T>): T {
  const lineCounter = new LineCounter()
  // Text pasted from mail or the web brings no-break spaces, which YAML does not count as spaces.
  const source = decodeText(file).replaceAll('\u00a0', ' ')
  const options = { schema: 'failsafe', merge: true, lineCounter, prettyErrors: false, logLevel: 'error' } as const
  const document = parseDocument(source, options)

  function fault(offset: number, problem: Problem): InputError {
    const { line } = lineCounter.linePos(Math.min(offset, source.trimEnd().length))
    return new InputError({ file: file.name, line, problem })
  }

  const [error] = document.errors
  if (error) throw fault(error.pos[0], { cause: 'syntax', detail: error.message.replace(/; please use .*/, '') })
  if (document.contents === null) throw fault(0, { cause: 'empty' })

  let value: unknown
  try {
    value = document.toJS({ maxAliasCount: MAX_ALIASES })
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error)
    const alias = /Unresolved alias.*: (.*)$/.exec(detail)?.[1]
    throw fault(alias ? source.indexOf(`*${alias}`) : 0, { cause: 'syntax', detail })
  }

  try {
    return read(value, [])
  } catch (error) {
    throw error instanceof FieldError ? fault(offsetOf(document, error.path), error.problem) : error
  }
}
