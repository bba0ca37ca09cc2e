/** Stops on a fault in this program. What a user can get wrong is a refusal, never an assertion. */
export function assert(condition: unknown, expectation: string): asserts condition {
  if (!condition) throw new Error(`Broken invariant: ${expectation}`)
}

export function present<T>(value: T | null | undefined, what: string): T {
  assert(value !== null && value !== undefined, `${what} exists`)
  return value
}
