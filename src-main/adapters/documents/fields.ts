import { closest, distance } from 'fastest-levenshtein'
import type { Problem, ValueKind } from '#shared/protocol/problem'
import { type JsonSchema, refTo } from './json-schema'

export type Path = readonly (string | number)[]

/** A problem at a place in a document whose line is not known yet. */
export class FieldError extends Error {
  constructor(
    readonly path: Path,
    readonly problem: Problem,
  ) {
    super(problem.cause)
  }
}

/** Reads one value of a document in which every scalar is still the text that was typed. */
export type Parse<T> = (value: unknown, path: Path) => T

/** Reads a value and describes it. The published JSON Schema is put together from these descriptions. */
export interface Reader<T> extends Parse<T> {
  readonly schema: JsonSchema
  /** Whether a file may leave the field out. */
  readonly isOptional: boolean
}

/** Adds the description to `parse` itself, so pass a new function. */
export function reader<T>(schema: JsonSchema, parse: Parse<T>, isOptional: boolean = false): Reader<T> {
  return Object.assign(parse, { schema, isOptional })
}

/** Reads as `read` does, and then checks or converts the result. */
export function refine<T, Result>(read: Reader<T>, convert: (given: T, path: Path) => Result): Reader<Result> {
  return reader(read.schema, (value, path) => convert(read(value, path), path), read.isOptional)
}

/** An optional field that is left unread, because reading it needs other fields' values. */
export function deferred({ schema }: Reader<unknown>): Reader<unknown> {
  return reader(schema, (value) => value, true)
}

export function fieldName(path: Path): string {
  return path.filter((key) => typeof key === 'string').at(-1) ?? ''
}

function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && /^(|~|null)$/i.test(value.trim()))
}

function wrongValue(value: unknown, path: Path, wanted: ValueKind): FieldError {
  const field = fieldName(path)
  if (value === undefined) return new FieldError(path, { cause: 'missing-field', field })
  return new FieldError(path, { cause: 'wrong-value', field, value: typeof value === 'string' ? value : null, wanted })
}

/** The choice that `typed` is most likely a mistyping of. */
function suggest(typed: string, choices: readonly string[]): string | null {
  const lower = typed.slice(0, 64).toLowerCase()
  const lowered = choices.map((choice) => choice.toLowerCase())
  const nearest = closest(lower, lowered)
  const near = distance(lower, nearest) <= Math.max(2, Math.floor(nearest.length / 3)) && lower.length > 1
  return near ? (choices[lowered.indexOf(nearest)] ?? null) : null
}

/** A Chinese input method types full-width digits and letters. */
function plain(text: string): string {
  return text.normalize('NFKC').trim()
}

export function scalar<T>(
  wanted: ValueKind,
  parse: (text: string) => T | null,
  schema: JsonSchema = refTo('text'),
): Reader<T> {
  return reader(schema, (value, path) => {
    const parsed = typeof value === 'string' ? parse(wanted === 'text' ? value.trim() : plain(value)) : null
    if (parsed === null) throw wrongValue(value, path, wanted)
    return parsed
  })
}

export const line: Reader<string> = scalar('text', (text) => (/^\P{Cc}{1,200}$/u.test(text) ? text : null))

export function choice<const T extends string>(choices: readonly T[]): Reader<T> {
  return reader({ enum: choices }, (value, path) => {
    const typed = line(value, path)
    const found = choices.find((each) => each.toLowerCase() === plain(typed).toLowerCase())
    if (found) return found
    const suggestion = suggest(typed, choices)
    throw new FieldError(path, { cause: 'unknown-choice', field: fieldName(path), value: typed, suggestion, choices })
  })
}

export function optional<T, Fallback>(read: Reader<T>, fallback: Fallback): Reader<T | Fallback> {
  return reader(read.schema, (value, path) => (isBlank(value) ? fallback : read(value, path)), true)
}

export function listOf<T>(read: Reader<T>): Reader<T[]> {
  return reader({ type: 'array', items: read.schema }, (value, path) => {
    if (!Array.isArray(value)) throw wrongValue(value, path, 'list')
    return value.map((item, index) => read(item, [...path, index]))
  })
}

export function mapping(value: unknown, path: Path): Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw wrongValue(value, path, 'fields')
  return value as Record<string, unknown>
}

/** A field that is not among `known` is an error, since a mistyped name would otherwise do nothing. */
export function checkNames(given: object, known: readonly string[], path: Path): void {
  const field = Object.keys(given).find((name) => !known.includes(name))
  if (field === undefined) return
  if (/^\d[\d.]*$/.test(field)) throw new FieldError([...path, field], { cause: 'split-number', rest: field })
  throw new FieldError([...path, field], { cause: 'unknown-field', field, suggestion: suggest(field, known), known })
}

export type Shape<T> = { readonly [Field in keyof T]: Reader<T[Field]> }

export function fields<T>(shape: Shape<T>): Reader<T> {
  const readers: [string, Reader<unknown>][] = Object.entries(shape)
  const known = Object.keys(shape)
  const schema = {
    type: 'object',
    required: readers.filter(([, read]) => !read.isOptional).map(([name]) => name),
    properties: Object.fromEntries(readers.map(([name, read]) => [name, read.schema])),
    additionalProperties: false,
  }
  return reader(schema, (value, path) => {
    const given = mapping(value, path)
    checkNames(given, known, path)
    const result: Record<string, unknown> = {}
    for (const [name, read] of readers) {
      const field = read(given[name], [...path, name])
      if (field !== undefined) result[name] = field
    }
    return result as T
  })
}
