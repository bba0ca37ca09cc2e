function broken(expectation: string): Error {
  return new Error(`Broken invariant: ${expectation}`)
}

/** Throws on a bug in this program. A user's mistake must be a refusal, never an assertion. */
export function assert(condition: unknown, expectation: string): asserts condition {
  if (!condition) throw broken(expectation)
}

export function present<T>(value: T | null | undefined, what: string): T {
  if (value === null || value === undefined) throw broken(`${what} exists`)
  return value
}
