/** A JSON Schema (draft 7), or a part of one. */
export type JsonSchema = Readonly<Record<string, unknown>>

/** The kinds of value that a schema defines once and then refers to by name. */
export type Definition = 'text' | 'whole' | 'price' | 'time' | 'flag' | 'words'

export function refTo(name: Definition): JsonSchema {
  return { $ref: `#/definitions/${name}` }
}
