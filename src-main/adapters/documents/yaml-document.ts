import { Composer, type CST, type Document, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, Parser } from 'yaml'
import { MAX_MEGABYTES } from '#shared/protocol/file-kinds'
import { InputError, type Problem } from '#shared/protocol/problem'
import { messageOf } from '../../platform/log'
import { reportShare } from '../../platform/progress'
import { decodeText, type UserFile } from '../../platform/user-file'
import { FieldError, type Path, type Reader } from './fields'
import { plainJson } from './json-document'
import { plainYaml } from './plain-yaml'

/** Plenty for anchors used by hand, and far too few for a file built to swell. */
const MAX_ALIASES: number = 10_000

/** A scenario needs four. */
const MAX_DEPTH: number = 64

/** In characters. Below this, one reading is quick enough. */
const LONG_SOURCE: number = 250_000

/** The library's own steps, taken by hand so that nesting is refused before it can exhaust the stack. */
function* tokensOf(source: string, lines: LineCounter, tooDeep: (offset: number) => Error): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine)
  lines.addNewLine(0)
  for (const lexeme of new Lexer().lex(source)) {
    yield* parser.next(lexeme)
    reportShare('reading', parser.offset, source.length)
    if (parser.stack.length > MAX_DEPTH) throw tooDeep(parser.offset)
  }
  yield* parser.end()
}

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
  const source = decodeText(file, MAX_MEGABYTES.scenario).replaceAll('\u00a0', ' ')

  const plain =
    plainJson(source, MAX_DEPTH / 2) ?? (source.length > LONG_SOURCE ? plainYaml(source, MAX_DEPTH / 4) : undefined)
  try {
    if (plain) return read(plain, [])
  } catch (error) {
    // It is read again below, which finds the line.
    if (!(error instanceof FieldError)) throw error
  }

  function fault(offset: number, problem: Problem): InputError {
    const { line } = lineCounter.linePos(Math.min(offset, source.trimEnd().length))
    return new InputError({ file: file.name, line, problem })
  }

  const tokens = tokensOf(source, lineCounter, (offset) => fault(offset, { cause: 'too-deep', most: MAX_DEPTH }))
  const [document, second] = new Composer({ schema: 'failsafe', merge: true, logLevel: 'error' }).compose(
    tokens,
    true,
    source.length,
  )
  const [error] = document?.errors ?? []
  if (error) throw fault(error.pos[0], { cause: 'syntax', detail: error.message })
  if (second) throw fault(second.range[0], { cause: 'syntax', detail: 'Source contains multiple documents' })
  if (!document?.contents) throw fault(0, { cause: 'empty' })

  let value: unknown
  try {
    value = document.toJS({ maxAliasCount: MAX_ALIASES })
  } catch (error) {
    const detail = messageOf(error)
    const alias = /Unresolved alias.*: (.*)$/.exec(detail)?.[1]
    throw fault(alias ? source.indexOf(`*${alias}`) : 0, { cause: 'syntax', detail })
  }

  try {
    return read(value, [])
  } catch (error) {
    throw error instanceof FieldError ? fault(offsetOf(document, error.path), error.problem) : error
  }
}
