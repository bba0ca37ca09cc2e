function broken(expectation: string): Error {
  return new Error(`Broken invariant: ${expectation}`)
}

/** Stops on a fault in this program. What a user can get wrong is a refusal, never an assertion. */
export function assert(condition: unknown, expectation: string): asserts condition {
  if (!condition) throw broken(expectation)
}

export function present<T>(value: T | null | undefined, what: string): T {
  if (value === null || value === undefined) throw broken(`${what} exists`)
  return value
}
