import { parsePrice } from '../market/price'
import { formatMinute, SECOND, type Time } from '../market/time'
import {
  type Circumstance,
  decidingStage,
  finalQty,
  type OrderReview,
  type Verdict,
  wasSentLate,
} from '../protocol/order-review'
import type { ReviewSummary, TriageRow } from '../protocol/review'
import type { Catalogue } from './catalogue'
import {
  type FindingContext,
  type FindingsText,
  fileName,
  findingContext,
  findingsText,
  recordedTime,
  sourceName,
} from './finding-text'
import { printable } from './format/sentences'

/** The most fills to list. More would hide the conclusion. */
const MAX_FILLS: number = 6

/** A shorter delay is not mentioned, unless it caused a missed fill. */
const NOTABLE_DELAY: number = 5 * SECOND

/** A review in one language's sentences, for the screen, the command line and the client report alike. */
export interface ReviewText extends FindingsText {
  readonly title: string
  readonly instruction: string
  readonly recorded: string
  readonly verdict: Verdict
  readonly headline: string
  /** A short reason, for an explained order. */
  readonly reason: string | null
  /** For the broker's staff, and not for the client. */
  readonly advice: string | null
  readonly needs: readonly string[]
  /** The broker's delay, and what had to be assumed of the order. */
  readonly remarks: readonly string[]
  readonly story: readonly { readonly at: string; readonly sentence: string }[]
  readonly sources: string
}

export function reasonOf({ needs, reason }: TriageRow, { review }: Catalogue): string {
  return needs ? review.shortNeeds[needs] : review.reasons[reason]
}

export function unpricedText({ first, count }: ReviewSummary['unpriced'], { review }: Catalogue): string | null {
  const days = first.map(({ code, date }) => review.codeOn(printable(code, 20), date))
  return count === 0 ? null : review.unpriced(days, count - first.length)
}

function circumstanceText(circumstance: Circumstance, { review, words }: FindingContext): string {
  const phrases = words.review
  const minute = (at: Time | null): string | null => (at === null ? null : formatMinute(at))
  switch (circumstance.cause) {
    case 'held':
      return phrases.held(formatMinute(circumstance.until))
    case 'placed-earlier':
      return phrases.placedEarlier(words.date(circumstance.date), minute(circumstance.until))
    case 'request-barred':
      return phrases.requestNotAllowed(
        circumstance.action,
        recordedTime(circumstance.at, review.order),
        words.names.period[circumstance.phase],
      )
    case 'simulated-prices':
      return phrases.simulatedPrices
    case 'half-day':
      return phrases.halfDay(formatMinute(circumstance.at))
    case 'late-start':
      return phrases.lateStart(minute(circumstance.at))
    case 'early-stop':
      return phrases.earlyStop(formatMinute(circumstance.at))
  }
}

function remarksOf(context: FindingContext): string[] {
  const {
    review: { delay, circumstances },
    words,
    px,
    side,
  } = context
  const phrases = words.review
  const { stage, price } = delay?.missed ?? {}
  const missed =
    stage &&
    price &&
    (stage === 'continuous'
      ? phrases.missedTrade(px(price), side)
      : phrases.missedAuction(phrases.stages[stage], px(price)))
  const delayed =
    delay &&
    (delay.milliseconds >= NOTABLE_DELAY || missed) &&
    [phrases.delay(phrases.duration(delay.milliseconds / SECOND)), missed].filter(Boolean).join(phrases.space)
  return [...(delayed ? [delayed] : []), ...circumstances.map((each) => circumstanceText(each, context))]
}

function storyOf({ review: { order }, words, px }: FindingContext): ReviewText['story'] {
  const { story, statuses } = words.review
  const { receivedAt, sentAt, unsent, placed, amendments, refusedRequests = [], outcome } = order
  const all = outcome.fills.filter(({ date }) => !date)
  const fills = all.length > MAX_FILLS ? all.slice(0, MAX_FILLS - 1) : all
  const lines: (readonly [Time | null, string])[] = [
    [receivedAt, story.received],
    ...refusedRequests.map(({ at, action, text }) => [at, story.requestRefused(action, text)] as const),
    [placed ? null : sentAt, unsent ? story.received : receivedAt === null ? story.entered : story.sent],
    ...amendments.map(
      ({ at, price, qty }) => [at, story.amended(price === undefined ? null : px(price), qty ?? null)] as const,
    ),
    ...fills.map(({ at, qty, price }) => [at, story.fill(qty, price === null ? null : px(price))] as const),
    [fills.length < all.length ? (all.at(-1)?.at ?? null) : null, story.moreFills(all.length - fills.length)],
    [outcome.cancelledAt, story.ended(statuses[outcome.status ?? 'cancelled'])],
  ]
  return lines
    .flatMap(([at, sentence]) => (at === null ? [] : { at, sentence }))
    .sort((a, b) => a.at - b.at)
    .map(({ at, sentence }) => ({ at: recordedTime(at, order), sentence }))
}

function headlineOf(
  review: OrderReview,
  { review: phrases }: Catalogue,
): Pick<ReviewText, 'headline' | 'reason' | 'advice'> {
  const { verdict, conflicts } = review
  if (verdict === 'suspect') {
    const headline = conflicts.some(({ certainty }) => certainty === 'certain')
      ? phrases.headlines.suspect
      : phrases.likelySuspect
    return { headline, reason: null, advice: phrases.escalate }
  }
  if (wasSentLate(review)) return { headline: phrases.sentLate, reason: null, advice: phrases.escalateDelay }
  const deciding = verdict === 'explained' ? decidingStage(review) : undefined
  if (deciding?.cause === 'refused' && !deciding.refusal)
    return { headline: phrases.ownReason, reason: null, advice: null }
  const isLikely = deciding?.certainty !== 'certain' && deciding?.cause !== 'refused'
  const reason = deciding
    ? phrases.inStage(phrases.stages[deciding.stage], phrases.reasons[deciding.cause], isLikely)
    : null
  return { headline: phrases.headlines[verdict], reason, advice: null }
}

/** `log` is the name of the broker's file, or null for an order that was typed in. */
export function reviewText(review: OrderReview, log: string | null, words: Catalogue): ReviewText {
  const { order, terms, verdict, listed } = review
  const context = findingContext(review, words)
  const [phrases, px] = [words.review, context.px]
  const { status, filled, partFilled, averagePrice } = order.outcome
  const average = parsePrice(averagePrice ?? '')
  const type = order.type
    ? words.names.orderType[order.type]
    : order.otherType === undefined
      ? null
      : printable(order.otherType, 40)
  const sources = phrases.sources(
    log && fileName(log),
    review.sources.map((source) => sourceName(source, words)),
  )
  return {
    title: phrases.title(
      printable(order.id, 60),
      printable(`${order.code} ${terms.name}`.trim()),
      words.date(review.date),
    ),
    instruction: phrases.instruction(
      words.names.side[order.side],
      order.qty,
      order.price === null ? null : px(order.price),
      type,
    ),
    recorded: phrases.recorded(
      status === 'open' && (filled || partFilled)
        ? phrases.partFilledStatus
        : status === 'filled' || !status
          ? null
          : phrases.statuses[status],
      filled,
      finalQty(order),
      filled ? (average === null ? averagePrice : px(average)) : null,
    ),
    verdict,
    ...headlineOf(review, words),
    ...findingsText(review, words),
    needs: review.needs.map((need) => phrases.needs[need]),
    remarks: remarksOf(context),
    story: storyOf(context),
    sources: listed
      ? sources
      : [sources, phrases.assumedClass(words.names.instrumentClass[terms.class])].join(phrases.space),
  }
}
