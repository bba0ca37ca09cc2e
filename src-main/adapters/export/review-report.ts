import type { Language } from '#shared/market/language'
import type { ReviewedOrder } from '#shared/protocol/review'
import { priceFormat } from '#shared/rules/reference-data'
import { CATALOGUES, type Catalogue } from '#shared/text/catalogue'
import type { StageText } from '#shared/text/finding-text'
import { type ReviewText, reviewText } from '#shared/text/review-text'
import pageStyle from './client-report.css?raw'
import { element, type Markup, page } from './markup'
import { orderChartFigure } from './order-chart-svg'
import reviewStyle from './review-report.css?raw'

function paragraphs(name: string, lines: readonly (string | null | false)[]): Markup[] {
  return lines.flatMap((line) => (line ? element(name, line) : []))
}

function finding({ verdict, headline, reason, conflicts, needs, remarks }: ReviewText, { review }: Catalogue): Markup {
  const settling = needs.map((need) => review.labelled(review.informationNeeded, need))
  const lines = [reason, ...conflicts, verdict === 'suspect' && review.toBeChecked, ...settling, ...remarks]
  return element('div.finding', element(`p.${verdict}`, headline), ...paragraphs('p', lines))
}

function stageSection(
  { heading, certainty, what, fillPrice, rule, evidence }: StageText,
  { review }: Catalogue,
): Markup {
  const grounds = [rule && review.labelled(review.rule, rule), review.labelled(review.evidence, evidence)]
  return element(
    'section',
    element('h2', heading, element('span', review.certainties[certainty])),
    element('p', what),
    ...paragraphs('p.remedy', [fillPrice]),
    element('p.soft', grounds.filter(Boolean).join(review.space)),
  )
}

/** One self-contained page for the client. The only market data in it is published prices, to the minute. */
export function reviewReport({ review, chart, log }: ReviewedOrder, language: Language): string {
  const words = CATALOGUES[language]
  const told = reviewText(review, log, words)
  const story = told.story.map(({ at, sentence }) => element('tr', element('td.time', at), element('td', sentence)))
  return page(
    { language, title: told.title, style: `${pageStyle}\n${reviewStyle}` },
    element('h1', told.title),
    finding(told, words),
    element('p', [told.instruction, told.recorded].join(words.review.space)),
    element('table', ...story),
    ...(chart ? [orderChartFigure(chart, words, priceFormat(review.terms))] : []),
    ...told.stages.map((stage) => stageSection(stage, words)),
    element('footer', [told.sources, words.review.smallPrint].join(words.review.space)),
  )
}
