import { formatTime } from '#shared/market/time'
import type { Ahead, Explanation } from '#shared/protocol/explanation'
import type { PriceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { explanationText, type MissText } from '#shared/text/explanation-text'
import { count } from '#shared/text/format/numbers'
import { figures, textTable, words } from './text-table'

function rivalsTable({ nearest, orders }: Ahead, px: PriceFormat): string {
  const { columns, explanation, names } = text
  return textTable(explanation.ordersAhead(nearest.length, orders), nearest, [
    words(columns.order, ({ id }) => id),
    words(columns.broker, ({ broker }) => broker),
    words(columns.time, ({ queuedAt }) => formatTime(queuedAt)),
    figures(columns.price, ({ price }) => (price === null ? names.atAuction : px(price))),
    figures(columns.qty, ({ qty }) => count(qty)),
    words(explanation.whyAhead, ({ priority }) => explanation.priority[priority]),
  ])
}

function missSection({ heading, reasons, remedies, ahead }: MissText, px: PriceFormat): string {
  const body = [...reasons, ...remedies, rivalsTable(ahead, px)].filter(Boolean).join('\n')
  return `${heading}\n${body.replace(/^/gm, '  ')}`
}

export function explanationReport(explained: Explanation): string {
  const { title, discrepancy, instruction, recorded, outcome, caveats, storyHeading, story, misses, proof, px } =
    explanationText(explained, text)
  return [
    [title, discrepancy, instruction, recorded, outcome, ...caveats].filter(Boolean).join('\n'),
    [storyHeading, ...story.map(({ at, sentence }) => `  ${formatTime(at)}  ${sentence}`)].join('\n'),
    ...misses.map((miss) => missSection(miss, px)),
    ...(proof ? [proof] : []),
  ].join('\n\n')
}
