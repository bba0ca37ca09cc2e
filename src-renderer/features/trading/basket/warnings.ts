import { text } from '#shared/text/catalogue'

/** Lists each warning once, with its rows, so that a common warning does not hide a rare one. */
export function groupedWarnings(
  rows: readonly { readonly line: number; readonly warnings: readonly string[] }[],
): string[] {
  const lines = new Map<string, number[]>()
  for (const { line, warnings } of rows) {
    for (const warning of warnings) {
      const known = lines.get(warning)
      if (known) known.push(line)
      else lines.set(warning, [line])
    }
  }
  return Array.from(lines, ([warning, each]) => text.basket.rowsSay(each, warning))
}
