import type { Language } from '#shared/market/language'
import { type Debrief, mistakesIn, type Result } from '#shared/market/lesson'
import { inLanguage } from '#shared/market/localised'
import { formatMoney, NO_MONEY } from '#shared/market/money'
import { totalQty } from '#shared/market/order'
import { CATALOGUES } from '#shared/text/catalogue'
import { type Cell, figure, type Sheet } from './sheet-file'

function cellsOf(result: Result): Cell[] {
  const { name, broker, score, checks, fills } = result
  const gain = fills.reduce((sum, fill) => sum.plus(fill.gain ?? 0), NO_MONEY)
  const figures = [
    totalQty(fills),
    formatMoney(gain),
    mistakesIn(result),
    ...checks.map(({ passed }) => Number(passed)),
  ]
  return [name, broker, score === null ? null : figure(score), ...figures.map(figure)]
}

/** A row for each trainee, and a column for each check: 1 if it was passed. */
export function resultsSheet({ results }: Debrief, language: Language): Sheet {
  const { columns, lessons } = CATALOGUES[language]
  const checks = results[0]?.checks.map(({ says }) => inLanguage(says, language)) ?? []
  const headings = [
    columns.name,
    columns.broker,
    lessons.score,
    columns.filled,
    lessons.gain,
    lessons.mistakes,
    ...checks,
  ]
  return { name: lessons.debrief, headings, rows: results.map(cellsOf) }
}
