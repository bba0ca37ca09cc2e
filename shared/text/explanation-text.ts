import type { Mistake } from '../market/lesson'
import { differs } from '../market/record-check'
import { formatTime, type Time } from '../market/time'
import type { Ahead, Caveat, Explanation, StoryEvent } from '../protocol/explanation'
import { type PriceFormat, priceFormat } from '../rules/reference-data'
import type { Catalogue } from './catalogue'
import type { Wording } from './format/wording'

export interface MissText {
  readonly miss: Explanation['misses'][number]
  readonly heading: string
  readonly reasons: readonly string[]
  readonly remedies: readonly string[]
  readonly ahead: Ahead
}

/** An explanation in words, for the terminal, the command line and the client's report to lay out. */
export interface ExplanationText {
  readonly title: string
  /** Says that a replayed log differs from its own record. It is shown first. */
  readonly discrepancy: string | null
  readonly instruction: string
  /** What a replayed log says happened to the order. */
  readonly recorded: string | null
  readonly outcome: string
  readonly caveats: readonly string[]
  readonly storyHeading: string
  readonly story: readonly { readonly at: Time; readonly position: number; readonly sentence: string }[]
  readonly misses: readonly MissText[]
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
      return wording.simulated
        ? explanation.record.fill(event.qty, px(event.price))
        : words.blotter.fill(entry.side, event.qty, event.price, px)
    case 'cancelled':
      return words.cancellation(event.why, px)
    case 'refused': {
      // The usual sentence for this refusal would reveal the size of other clients' orders.
      const revealing = wording.forClient && event.refusal.cause === 'all-or-nothing'
      return explanation.refused(
        event.command.do,
        revealing ? explanation.notAllAtOnce : words.refusal(event.refusal, px),
      )
    }
  }
}

function discrepancyIn({ log, entry }: Explanation, { explanation: { record } }: Catalogue): string | null {
  if (!log) return null
  if (log.record && differs(log.record)) return record.differs(log.record.discrepancies)
  const { instrument } = log.othersDiffering
  return instrument > 0 ? record.othersInInstrument(instrument, entry.code) : null
}

export function caveatText(
  caveat: Caveat,
  { drawn = [], rulesOf }: Explanation,
  { explanation, date }: Catalogue,
): string {
  if (caveat === 'what-if' && rulesOf) return explanation.underOtherRules(date(rulesOf))
  if (caveat === 'drawn-instant' && drawn.length > 0) return explanation.drawn(drawn.map((at) => formatTime(at)))
  return explanation.caveats[caveat]
}

function logCaveats({ log, outcome }: Explanation, { explanation: { record } }: Catalogue): string[] {
  if (!log) return []
  const { status, cancelledAt } = log.record?.outcome ?? {}
  return [
    record.onlyReplayed,
    log.skippedRows !== undefined && record.skipped(log.skippedRows),
    status === 'cancelled' && cancelledAt === null && outcome.expired && record.cancelTimeUnknown,
    log.othersDiffering.instrument === 0 && log.othersDiffering.log > 0 && record.othersElsewhere,
  ].filter((caveat) => caveat !== false)
}

export function explanationText(
  explained: Explanation,
  words: Catalogue,
  reader: 'staff' | 'client' = 'staff',
): ExplanationText {
  const { date, until, entry, terms, outcome, story, misses, log } = explained
  const { explanation } = words
  const { record } = explanation
  const px = priceFormat(terms)
  const wording: Wording = { forClient: reader === 'client', simulated: log !== undefined }
  const instrument = [entry.code, terms?.name].filter(Boolean).join(' ')
  const remedied = misses.some(
    ({ remedies }) => remedies && (remedies.price ?? remedies.before ?? remedies.from) !== null,
  )
  // Each remedy is given only once, even if it applies to several misses.
  const seen = new Set<string>()
  function remediesOf({ remedies }: MissText['miss']): string[] {
    const fresh = (remedies ? explanation.remedies(remedies, px, wording) : [explanation.unproved]).filter(
      (each) => !seen.has(each),
    )
    for (const sentence of fresh) seen.add(sentence)
    return fresh
  }
  const amended = story.findLast((event) => event.event === 'amended')
  const amendment = amended ? explanation.lastAmended(amended.qty, amended.price && px(amended.price)) : ''
  const ending =
    outcome.status === 'filled' && misses.length > 0 ? explanation.filledLater : explanation.outcome(outcome, until)
  return {
    title: explanation.title(entry.id, instrument, words.date(date)),
    discrepancy: discrepancyIn(explained, words),
    instruction: explanation.instruction(
      words.ticket.send(entry.side, entry.qty, entry.price && px(entry.price)),
      entry.type,
      amendment,
    ),
    recorded: log ? (log.record ? record.recorded(log.record.outcome) : record.notRecorded) : null,
    outcome: log ? record.simulated(ending) : ending,
    caveats: [
      ...explained.caveats.map((caveat) => caveatText(caveat, explained, words)),
      ...logCaveats(explained, words),
    ],
    storyHeading: log ? record.story : explanation.story,
    story: story.map((event) => ({
      at: event.at,
      position: event.position,
      sentence: sentenceFor(event, explained, words, px, wording),
    })),
    misses: misses.map((miss) => ({
      miss,
      heading: log ? record.heading(explanation.heading(miss)) : explanation.heading(miss),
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
