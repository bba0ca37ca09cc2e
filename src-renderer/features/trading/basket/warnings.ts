import { text } from '#shared/text/catalogue'

/** Each warning once, with its rows, so that one said of fifty rows does not bury one said of a single row. */
export function groupedWarnings(
  rows: readonly { readonly line: number; readonly warnings: readonly string[] }[],
): string[] {
  const lines = new Map<string, number[]>()
  for (const { line, warnings } of rows) {
    for (const warning of warnings) {
      const said = lines.get(warning)
      if (said) said.push(line)
      else lines.set(warning, [line])
    }
  }
  return Array.from(lines, ([warning, each]) => text.basket.rowsSay(each, warning))
}
