import type { Language } from '#shared/market/language'
import { formatTime } from '#shared/market/time'
import type { Explanation } from '#shared/protocol/explanation'
import { inputError } from '#shared/protocol/problem'
import { reportProblem } from '#shared/protocol/replay-problem'
import { CATALOGUES, type Catalogue } from '#shared/text/catalogue'
import { type ExplanationText, explanationText, type MissText } from '#shared/text/explanation-text'
import { count } from '#shared/text/format/numbers'
import style from './client-report.css?raw'
import { element, type Markup, page } from './markup'

/** More lines would not fit on the page. */
const MAX_STORY_LINES: number = 8

function row(cell: 'th' | 'td', first: string, ...figures: readonly string[]): Markup {
  return element('tr', element(cell, first), ...figures.map((figure) => element(`${cell}.figure`, figure)))
}

/** Others' orders appear only as totals of several clients: no id, broker, account or time. */
function missSection({ heading, reasons, remedies, ahead }: MissText, { explanation, columns }: Catalogue): Markup {
  // One group's size can be worked out from the others' and the total, so all are given or none.
  const sized = !ahead.groups.some(({ identifying }) => identifying)
  const headings = row('th', explanation.aheadOfIt, columns.orders, ...(sized ? [columns.qty] : []))
  const groups = ahead.groups.map(({ priority, orders, qty }) =>
    row('td', explanation.priority[priority], count(orders), ...(sized ? [count(qty)] : [])),
  )
  return element(
    'section',
    element('h2', heading),
    ...(reasons.length > 0 ? [element('p', reasons.join(' '))] : []),
    ...(groups.length > 0 ? [element('table.ahead', headings, ...groups)] : []),
    ...remedies.map((remedy) => element('p.remedy', remedy)),
  )
}

function storyTable({ story }: ExplanationText, { explanation }: Catalogue): Markup {
  const rows = story.map(({ at, sentence }) =>
    element('tr', element('td.time', formatTime(at)), element('td', sentence)),
  )
  const extra = rows.length - MAX_STORY_LINES + 1
  if (extra > 1)
    rows.splice(
      MAX_STORY_LINES / 2 - 1,
      extra,
      element('tr', element('td'), element('td.soft', explanation.linesLeftOut(extra))),
    )
  return element('table', ...rows)
}

/** One self-contained page, with no script, font, picture or link. It is refused if the log's record contradicts it. */
export function clientReport(explained: Explanation, language: Language): string {
  const problem = reportProblem(explained)
  if (problem) throw inputError(problem)
  const words = CATALOGUES[language]
  const { explanation } = words
  // A later order with the same id may be another client's.
  const story = explained.story.filter((event) => event.event !== 'refused' || event.refusal.cause !== 'duplicate-id')
  const told = explanationText({ ...explained, story }, words, 'client')
  const simulated = explained.log ? explanation.record.title(told.title) : told.title
  const title = explained.caveats.includes('what-if') ? explanation.whatIfTitle(told.title) : simulated
  const caveats = [told.discrepancy, ...told.caveats].filter((caveat) => caveat !== null)
  return page(
    { language, title, style },
    element('h1', title),
    ...caveats.map((caveat) => element('p.caveat', caveat)),
    element('p', told.instruction),
    ...[told.recorded, told.outcome].filter((line) => line !== null).map((line) => element('p.outcome', line)),
    ...told.misses.map((miss) => missSection(miss, words)),
    element('section', element('h2', told.storyHeading), storyTable(told, words)),
    element('footer', [told.proof, explanation.smallPrint].filter(Boolean).join(' ')),
  )
}
