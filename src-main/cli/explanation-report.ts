import type { Miss, Remedies, Rival, StoryEvent } from '#shared/market/explanation'
import { formatTime } from '#shared/market/time'
import { type PriceFormat, priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/numbers'
import type { Explanation } from '../explain/explain'
import { figures, textTable, words } from './text-table'

const MOST_RIVALS: number = 20

/** One sweep or match can fill an order in many pieces, which are told as one. */
function joinFills(story: readonly StoryEvent[]): StoryEvent[] {
  const joined: StoryEvent[] = []
  for (const event of story) {
    const last = joined.at(-1)
    if (event.event === 'trade' && last?.event === 'trade' && last.at === event.at && last.price === event.price)
      joined[joined.length - 1] = { ...last, qty: last.qty + event.qty }
    else joined.push(event)
  }
  return joined
}

function sentenceFor(event: StoryEvent, { entry }: Explanation, px: PriceFormat): string {
  const { explanation } = text
  switch (event.event) {
    case 'accepted':
      return explanation.accepted
    case 'activated':
      return explanation.activated
    case 'amended':
      return explanation.amended(event.qty, event.price && px(event.price), event.keptPlace)
    case 'converted':
      return text.futures.conversion(event.price, event.atCop, px)
    case 'trade':
      return text.blotter.fill(entry.side, event.qty, event.price, px)
    case 'cancelled':
      return text.cancellation(event.why, px)
    case 'refused':
      return explanation.refused(event.command.do, text.refusal(event.refusal, px))
  }
}

function rivalsTable(ahead: readonly Rival[], px: PriceFormat): string {
  const { columns, explanation, names } = text
  return textTable(explanation.rivals(Math.min(ahead.length, MOST_RIVALS), ahead.length), ahead.slice(0, MOST_RIVALS), [
    words(columns.order, ({ id }) => id),
    words(columns.broker, ({ broker }) => broker),
    words(columns.time, ({ queuedAt }) => formatTime(queuedAt)),
    figures(columns.price, ({ price }) => (price === null ? names.atAuction : px(price))),
    figures(columns.qty, ({ qty }) => count(qty)),
    words(explanation.whyAhead, ({ priority }) => explanation.priority[priority]),
  ])
}

function missSection(miss: Miss & { readonly remedies: Remedies }, px: PriceFormat): string {
  const { explanation } = text
  const sentences = [...explanation.miss(miss, px), ...explanation.remedies(miss.remedies, miss, px)]
  return [
    explanation.heading(miss),
    ...sentences.map((sentence) => `  ${sentence}`),
    rivalsTable(miss.ahead, px).replace(/^(?=.)/gm, '  '),
  ]
    .filter(Boolean)
    .join('\n')
}

export function explanationReport(explained: Explanation): string {
  const { date, entry, terms, order, story, misses, withCrowd } = explained
  const { explanation } = text
  const px = priceFormat(terms)
  const remedied = misses.some(({ remedies }) => (remedies.price ?? remedies.before) !== null)
  const instrument = [entry.code, terms?.name].filter(Boolean).join(' ')
  return [
    [
      explanation.title(entry.id, instrument, text.date(date)),
      explanation.instruction(text.ticket.send(entry.side, entry.qty, entry.price && px(entry.price)), entry.type),
      explanation.outcome(order.status, order.filled, order.qty),
    ].join('\n'),
    [
      explanation.story,
      ...joinFills(story).map((event) => `  ${formatTime(event.at)}  ${sentenceFor(event, explained, px)}`),
    ].join('\n'),
    ...misses.map((miss) => missSection(miss, px)),
    ...(remedied ? [withCrowd ? explanation.replayedWithCrowd : explanation.replayed] : []),
  ].join('\n\n')
}
