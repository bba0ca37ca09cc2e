import type { Ahead, Explanation, StoryEvent } from '../market/explanation'
import type { Mistake } from '../market/lesson'
import type { Time } from '../market/time'
import { type PriceFormat, priceFormat } from '../rules/terms'
import type { Catalogue } from './catalogue'
import type { Wording } from './wording'

export interface ToldMiss {
  readonly miss: Explanation['misses'][number]
  readonly heading: string
  readonly reasons: readonly string[]
  readonly remedies: readonly string[]
  readonly ahead: Ahead
}

/** An explanation in words, for the terminal, the command line and the client's report to lay out. */
export interface Telling {
  readonly title: string
  readonly instruction: string
  readonly outcome: string
  readonly caveats: readonly string[]
  readonly story: readonly { readonly at: Time; readonly position: number; readonly sentence: string }[]
  readonly misses: readonly ToldMiss[]
  /** How the remedies were proved, if there are any. */
  readonly proof: string | null
  readonly px: PriceFormat
}

function sentenceFor(
  event: StoryEvent,
  { entry }: Explanation,
  words: Catalogue,
  px: PriceFormat,
  wording: Wording,
): string {
  const { explanation } = words
  switch (event.event) {
    case 'accepted':
      return explanation.accepted
    case 'activated':
      return explanation.activated
    case 'amended':
      return explanation.amended(event.qty, event.price && px(event.price), event.keptPlace)
    case 'converted':
      return words.futures.conversion(event.price, event.atCop, px)
    case 'trade':
      return words.blotter.fill(entry.side, event.qty, event.price, px)
    case 'cancelled':
      return words.cancellation(event.why, px)
    case 'refused': {
      // That refusal's own sentence quotes the size of the orders that it met.
      const revealing = wording.discreet && event.refusal.cause === 'all-or-nothing'
      return explanation.refused(
        event.command.do,
        revealing ? explanation.notAllAtOnce : words.refusal(event.refusal, px),
      )
    }
  }
}

export function tell(explained: Explanation, words: Catalogue, reader: 'staff' | 'client' = 'staff'): Telling {
  const { date, until, entry, terms, outcome, story, misses } = explained
  const { explanation } = words
  const px = priceFormat(terms)
  const wording: Wording = { discreet: reader === 'client', simulated: false }
  const instrument = [entry.code, terms?.name].filter(Boolean).join(' ')
  const remedied = misses.some(
    ({ remedies }) => remedies && (remedies.price ?? remedies.before ?? remedies.from) !== null,
  )
  // A change that fills the order in the morning is no news again in the afternoon.
  const said = new Set<string>()
  function remediesOf({ remedies }: ToldMiss['miss']): string[] {
    const fresh = (remedies ? explanation.remedies(remedies, px, wording) : [explanation.unproved]).filter(
      (each) => !said.has(each),
    )
    for (const sentence of fresh) said.add(sentence)
    return fresh
  }
  return {
    title: explanation.title(entry.id, instrument, words.date(date)),
    instruction: explanation.instruction(
      words.ticket.send(entry.side, entry.qty, entry.price && px(entry.price)),
      entry.type,
    ),
    outcome:
      outcome.status === 'filled' && misses.length > 0 ? explanation.filledLater : explanation.outcome(outcome, until),
    caveats: explained.caveats.map((caveat) => explanation.caveats[caveat]),
    story: story.map((event) => ({
      at: event.at,
      position: event.position,
      sentence: sentenceFor(event, explained, words, px, wording),
    })),
    misses: misses.map((miss) => ({
      miss,
      heading: explanation.heading(miss),
      reasons: explanation.miss(miss, px, wording),
      remedies: remediesOf(miss),
      ahead: miss.ahead,
    })),
    proof: remedied ? explanation.replayed : null,
    px,
  }
}

export function mistakeText(mistake: Mistake, words: Catalogue, px: PriceFormat): string {
  return 'refusal' in mistake ? words.refusal(mistake.refusal, px) : words.cancellation(mistake.why, px)
}
