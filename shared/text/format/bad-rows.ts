import type { BadRow, Problem } from '../../protocol/problem'

/** Groups rows by their error sentence. */
export function bySentence(rows: readonly BadRow[], sentence: (problem: Problem) => string): [string, number[]][] {
  const lines = new Map<string, number[]>()
  for (const { line, problem } of rows) {
    const message = sentence(problem)
    lines.set(message, [...(lines.get(message) ?? []), line])
  }
  return [...lines]
}

/** Rising numbers, with each run as `4–9`. */
export function ranges(lines: readonly number[]): string[] {
  const runs: [number, number][] = []
  for (const line of lines) {
    const run = runs.at(-1)
    if (run && line <= run[1] + 1) run[1] = line
    else runs.push([line, line])
  }
  return runs.map(([from, to]) => (from === to ? String(from) : `${from}–${to}`))
}
