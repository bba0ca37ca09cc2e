const WHOLE: Intl.NumberFormat = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 })
const SHORT: Intl.NumberFormat = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 })

export function count(value: number): string {
  return WHOLE.format(value)
}

/** 230K, 1.2M: only where the exact figure is shown elsewhere. */
export function shortCount(value: number): string {
  return SHORT.format(value)
}

/** Puts thousands separators into a decimal string, which may be too long for a number. */
export function grouped(decimal: string): string {
  return decimal.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
}

/** Rising whole numbers, with three or more in a row given by their ends. */
export function runsOf(numbers: readonly number[]): string[] {
  const runs: number[][] = []
  for (const number of numbers) {
    const run = runs.at(-1)
    if (run?.at(-1) === number - 1) run.push(number)
    else runs.push([number])
  }
  return runs.flatMap((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.map(String)))
}
