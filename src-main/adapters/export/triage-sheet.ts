import { formatPrice } from '#shared/market/price'
import { formatTime, SECOND } from '#shared/market/time'
import type { TriageRow } from '#shared/protocol/review'
import type { Catalogue } from '#shared/text/catalogue'
import { reasonOf } from '#shared/text/review-text'
import { type Cell, figure, type Sheet } from './sheet-file'

export function triageSheet(rows: readonly TriageRow[], words: Catalogue): Sheet {
  const { columns, names, review } = words
  const cells: readonly (readonly [string, (row: TriageRow) => Cell])[] = [
    [review.headings.verdict, ({ verdict }) => review.verdicts[verdict]],
    [columns.why, (row) => reasonOf(row, words)],
    [review.headings.stage, ({ stage }) => stage && review.stages[stage]],
    [review.headings.certainty, ({ certainty }) => review.certainties[certainty]],
    [columns.order, ({ id }) => id],
    [columns.date, ({ date }) => date],
    [columns.time, ({ at }) => (at === null ? null : formatTime(at))],
    [review.headings.account, ({ account }) => account],
    [columns.code, ({ code }) => code],
    [columns.side, ({ side }) => names.side[side]],
    [columns.type, ({ type }) => type && names.orderType[type]],
    [columns.price, ({ price }) => (price === null ? null : figure(formatPrice(price)))],
    [columns.qty, ({ qty }) => figure(qty)],
    [columns.filled, ({ filled }) => (filled === null ? null : figure(filled))],
    [columns.status, ({ status }) => status && review.statuses[status]],
    [review.headings.delaySeconds, ({ delay }) => (delay === null ? null : figure(delay / SECOND))],
  ]
  return {
    name: review.headings.sheet,
    headings: cells.map(([heading]) => heading),
    rows: rows.map((row) => cells.map(([, cell]) => cell(row))),
  }
}
