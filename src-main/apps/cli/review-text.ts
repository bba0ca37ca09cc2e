import { formatPrice } from '#shared/market/price'
import { formatSecond, SECOND } from '#shared/market/time'
import { VERDICTS } from '#shared/protocol/order-review'
import type { ReviewedOrder, ReviewSummary, TriageRow } from '#shared/protocol/review'
import { text } from '#shared/text/catalogue'
import type { StageText } from '#shared/text/finding-text'
import { count } from '#shared/text/format/numbers'
import { harmless } from '#shared/text/format/sentences'
import { reasonOf, reviewText, unpricedText } from '#shared/text/review-text'
import { tallyOf } from '../../analysis/review/triage'
import { figures, type TextColumn, textTable, words } from './text-table'

/** More rows would push the cases to escalate off the screen. */
const MAX_ROWS: number = 200

function triageColumns(rows: readonly TriageRow[]): TextColumn<TriageRow>[] {
  const { columns, names, review } = text
  const all: (TextColumn<TriageRow> | false)[] = [
    words(review.headings.verdict, ({ verdict }) => review.verdicts[verdict]),
    words(columns.order, ({ id }) => harmless(id)),
    rows.some(({ date }) => date !== rows[0]?.date) && words(columns.date, ({ date }) => date),
    words(columns.time, ({ at }) => (at === null ? names.none : formatSecond(at))),
    words(columns.code, ({ code }) => harmless(code)),
    words(columns.side, ({ side }) => names.side[side]),
    figures(columns.price, ({ price, type }) =>
      price !== null ? formatPrice(price) : type === 'at-auction' ? names.atAuction : names.none,
    ),
    figures(columns.qty, ({ qty }) => count(qty)),
    figures(columns.filled, ({ filled }) => (filled === null ? names.none : count(filled))),
    rows.some(({ delay }) => delay !== null) &&
      figures(review.headings.delay, ({ delay }) => (delay === null ? names.none : review.duration(delay / SECOND))),
    words(columns.why, (row) => reasonOf(row, text)),
    words(review.headings.certainty, ({ certainty }) => review.certainties[certainty]),
  ]
  return all.filter((column) => column !== false)
}

export function triageText(rows: readonly TriageRow[], unpriced: ReviewSummary['unpriced']): string {
  const { review } = text
  const verdicts = tallyOf(rows)
  const tally = VERDICTS.map((verdict) => review.tallied(review.verdicts[verdict], verdicts[verdict]))
  const shown = rows.slice(0, MAX_ROWS)
  const after = [
    rows.length > shown.length && review.moreRows(rows.length - shown.length),
    unpricedText(unpriced, text),
    review.seeOrder,
  ]
  return [textTable(review.tally(tally), shown, triageColumns(shown)), after.filter(Boolean).join('\n')].join('\n\n')
}

function block(heading: string, lines: readonly (string | null | false)[]): string {
  return [heading, ...lines.flatMap((line) => (line ? `  ${line}` : []))].join('\n')
}

function stageBlock({ heading, certainty, what, fillPrice, rule, evidence }: StageText): string {
  const { review } = text
  const grounds = [rule && review.labelled(review.rule, rule), review.labelled(review.evidence, evidence)]
  return block(review.labelled(heading, review.certainties[certainty]), [what, fillPrice, ...grounds])
}

export function orderText({ review: reviewed, log }: ReviewedOrder): string {
  const { review } = text
  const told = reviewText(reviewed, log, text)
  const needs = told.needs.map((need) => review.labelled(review.informationNeeded, need))
  return [
    told.title,
    block(review.labelled(review.verdicts[told.verdict], told.headline), [
      told.reason,
      ...told.conflicts,
      told.advice,
      ...needs,
      ...told.remarks,
    ]),
    block(review.story.heading, [
      told.instruction,
      told.recorded,
      ...told.story.map(({ at, sentence }) => `${at}  ${sentence}`),
    ]),
    ...told.stages.map(stageBlock),
    told.sources,
  ].join('\n\n')
}
