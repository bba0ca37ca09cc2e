/** A string, with the colon that makes it a name, or else a number or a word. */
const SCALAR: RegExp = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[^\s",:[\]{}]+/g
const PLAIN: RegExp = /^(-?\d+(\.\d+)?|true|false|null)$/

/** Infinite for what is nested too deep. */
function namesIn(value: unknown, depth: number): number {
  if (typeof value !== 'object' || value === null) return 0
  if (depth === 0) return Number.POSITIVE_INFINITY
  const inner = Object.values(value)
  return inner.reduce((sum: number, each) => sum + namesIn(each, depth - 1), Array.isArray(value) ? 0 : inner.length)
}

/**
 * Plain JSON as the YAML reader would give it, with every scalar as its text, in a fraction of the time and memory.
 * Nothing for anything else, or for a repeated name, which that reader will point to.
 */
export function plainJson(source: string, mostDepth: number): object | undefined {
  if (!/^\s*\{/.test(source) || source.includes('"<<"')) return undefined
  let names = 0
  const quoted = source.replace(SCALAR, (scalar, string?: string, colon?: string) => {
    if (colon) names++
    // Any other word is made one that JSON cannot read.
    return string ? scalar : PLAIN.test(scalar) ? `"${scalar}"` : '?'
  })
  try {
    const value: object = JSON.parse(quoted)
    return namesIn(value, mostDepth) === names ? value : undefined
  } catch {
    return undefined
  }
}
