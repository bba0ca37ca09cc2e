import type { BrokerOrder } from '../market/broker-record'
import { addDays, type IsoDate } from '../market/date'
import { bookSide, type Side } from '../market/order'
import { parsePrice } from '../market/price'
import type { PriceSource } from '../market/price-source'
import { formatMinute, formatSecond, formatTime, MINUTE, SECOND, type Time } from '../market/time'
import type { Certainty, Conflict, OrderReview, Stage, StageFinding } from '../protocol/order-review'
import { type PriceFormat, priceFormat } from '../rules/reference-data'
import { RULE_CHANGES } from '../rules/rulebook'
import type { Catalogue } from './catalogue'
import { printable } from './format/sentences'

export interface StageText {
  readonly stage: Stage
  readonly heading: string
  readonly certainty: Certainty
  readonly what: string
  readonly fillPrice: string | null
  readonly rule: string | null
  readonly evidence: string
}

export interface FindingsText {
  readonly conflicts: readonly string[]
  readonly stages: readonly StageText[]
}

export interface FindingContext {
  readonly review: OrderReview
  readonly words: Catalogue
  readonly px: PriceFormat
  readonly side: Side
}

export function findingContext(review: OrderReview, words: Catalogue): FindingContext {
  return { review, words, px: priceFormat(review.terms), side: bookSide(review.order.side) }
}

/** Removes the folder, so that a client report does not reveal the broker's file paths. */
export function fileName(path: string): string {
  return printable(path.replace(/^.*[\\/]/, ''), 120)
}

export function sourceName({ name, kind, simulated }: PriceSource, { review }: Catalogue): string {
  return kind === 'typed'
    ? review.kinds.typed
    : review.source(fileName(name), simulated ? review.simulated : review.kinds[kind])
}

/** Formats a time with no more precision than the record has. */
export function recordedTime(at: Time, { timeResolution }: BrokerOrder): string {
  return (timeResolution >= MINUTE && at % MINUTE === 0 ? formatMinute : at % SECOND === 0 ? formatSecond : formatTime)(
    at,
  )
}

type Priced = Pick<Extract<StageFinding, { cause: 'traded-through' }>, 'basis' | 'price'> & {
  readonly at?: Time | null
}

/** A trade's time is given only to the minute, because the exact time is another client's information. */
function marketText({ basis, price, at }: Priced, { words, px, side }: FindingContext): string {
  return words.review.market(basis, px(price), at ? formatMinute(at) : null, side)
}

function refusalText(
  finding: Extract<StageFinding, { cause: 'refused' }>,
  { review, words, px }: FindingContext,
): string[] {
  const [{ refusal, lastTrade, certainty }, phrases] = [finding, words.review]
  const { rejectText } = review.order.outcome
  const recorded = rejectText ? phrases.refusedSaying(rejectText) : phrases.refused
  if (!refusal) return [recorded, phrases.noRuleBroken]
  const rule = phrases.quoteRules[refusal.cause as keyof typeof phrases.quoteRules]
  const reason = lastTrade
    ? `${phrases.farFromMarket(lastTrade.spreads, px(lastTrade.price))}${phrases.space}${rule}`
    : words.refusal(refusal, px)
  // The record's own words may give another reason, such as the broker's.
  return [
    recorded,
    rejectText
      ? phrases.alsoBreaks(reason, certainty === 'certain')
      : certainty === 'certain'
        ? reason
        : phrases.probably(reason),
  ]
}

function queuedText(finding: Extract<StageFinding, { cause: 'queued-at-price' }>, context: FindingContext): string {
  const { words, px, side } = context
  const [market, phrases] = [marketText(finding, context), words.review]
  if (finding.stage === 'continuous')
    return finding.basis === 'day-range' ? phrases.queuedOrLate(market, side) : phrases.queued(px(finding.price), side)
  if (finding.limit !== null) return phrases.queuedInAuction(market, side)
  return phrases.queuedAtAuction(market, side, finding.certainty !== 'unknown')
}

function findingText(finding: StageFinding, context: FindingContext): string[] {
  const { words, px, side } = context
  const phrases = words.review
  const inAuction = finding.stage !== 'continuous'
  switch (finding.cause) {
    case 'filled':
      return [phrases.filled(finding.filled, finding.price)]
    case 'price-not-reached': {
      const { limit, price, basis } = finding
      return inAuction && price !== null
        ? [phrases.auctionNotReached(marketText({ basis, price }, context), px(limit), side)]
        : [phrases.notReached(px(limit), price === null ? null : px(price), side, basis === 'day-range')]
    }
    case 'queued-at-price':
      return [queuedText(finding, context), ...(finding.mayHaveEnded ? [phrases.mayHaveEnded] : [])]
    case 'traded-through':
      return [phrases.tradedThrough(marketText(finding, context), px(finding.limit), side)]
    case 'timing-unknown':
      return [phrases.timingUnknown(marketText(finding, context), px(finding.limit), side)]
    case 'no-match':
      return [phrases.noMatch(finding.certainty === 'certain')]
    case 'refused':
      return refusalText(finding, context)
    case 'fill-not-borne-out':
      return [phrases.fillMismatch]
    case 'withdrawn':
      return [phrases.withdrawn]
    case 'not-resting':
      return [phrases.notResting, ...(finding.certainty === 'unknown' ? [phrases.wasMarketable] : [])]
    case 'auction-missed':
      return [phrases.auctionMissed]
    case 'market-closed':
      return [phrases.marketClosed]
    case 'no-evidence':
      return [phrases.noEvidence]
  }
}

function ruleOf(stage: Stage, { review: { terms, matchWindows }, words }: FindingContext): string {
  const phrases = words.review
  const window = stage === 'continuous' ? undefined : matchWindows[stage]
  if (stage === 'continuous' || !window) return phrases.continuousRule
  const [from, to, random] = [formatMinute(window.from), formatMinute(window.to), RULE_CHANGES['random-pos'].from]
  if (stage === 'closing-auction') return phrases.auctionRule(stage, RULE_CHANGES.cas.from, from, to)
  if (terms.rules.preOpening === 'random') return phrases.auctionRule(stage, random, from, to)
  return phrases.datedRule(
    phrases.auctionRule(stage, RULE_CHANGES['fixed-pos'].from, from, null),
    addDays(random as IsoDate, -1),
  )
}

/** No rule is quoted for these causes: they state their own rule, or need none. */
const RULELESS: readonly StageFinding['cause'][] = [
  'refused',
  'not-resting',
  'market-closed',
  'no-evidence',
  'withdrawn',
  'auction-missed',
]

function stageText(finding: StageFinding, context: FindingContext): StageText {
  const { words, px, side } = context
  const [{ stage, cause, certainty, filled, fillPrice, source }, phrases] = [finding, words.review]
  const isTaken = stage !== 'continuous' && 'basis' in finding && finding.basis !== 'auction'
  const [first = '', ...rest] = findingText(finding, context)
  const sentences = [
    filled > 0 && cause !== 'filled' && phrases.partFilled(filled),
    first,
    isTaken && phrases.takenAsAuction(stage === 'opening-auction'),
    ...rest,
  ]
  return {
    stage,
    heading: phrases.stages[stage],
    certainty,
    what: sentences.filter(Boolean).join(phrases.space),
    fillPrice: fillPrice === undefined ? null : phrases.fillPrice(px(fillPrice), side, stage !== 'continuous'),
    rule: RULELESS.includes(cause) ? null : ruleOf(stage, context),
    evidence: source ? sourceName(source, words) : phrases.onlyRecord,
  }
}

function conflictText(conflict: Conflict, context: FindingContext): string {
  const { review, words, px, side } = context
  const phrases = words.review
  switch (conflict.cause) {
    case 'should-have-filled': {
      const through = phrases.tradedThrough(marketText(conflict, context), px(conflict.limit), side)
      return [
        phrases.shouldHaveFilled(through, phrases.stages[conflict.stage]),
        ...(conflict.byAuctionSize ? [phrases.rareException(conflict.stage === 'opening-auction')] : []),
      ].join(phrases.space)
    }
    case 'price-not-traded': {
      const { price, at, range } = conflict
      const own = parsePrice(price ?? '')
      const isInside = range !== null && own !== null && own > range.low && own < range.high
      return phrases.priceNotTraded(
        price,
        at === null ? null : recordedTime(at, review.order),
        range && [px(range.low), px(range.high)],
        isInside,
      )
    }
    case 'fill-untimely':
      return phrases.fillUntimely(recordedTime(conflict.at, review.order))
    case 'times-reversed':
      return phrases.timesReversed(
        recordedTime(conflict.first, review.order),
        recordedTime(conflict.second, review.order),
      )
    case 'off-spread':
      return phrases.offSpread(px(conflict.price))
    case 'beyond-limit':
      return phrases.beyondLimit(conflict.price, px(conflict.limit))
    case 'volume-not-traded':
      return phrases.volumeNotTraded(conflict.qty)
    case 'record-inconsistent':
      return phrases.inconsistent(conflict.filled, conflict.qty)
  }
}

/** The conflicts and the stages, which are all that a whole log's JSON needs. */
export function findingsText(review: OrderReview, words: Catalogue): FindingsText {
  const context = findingContext(review, words)
  return {
    conflicts: review.conflicts.map((conflict) => conflictText(conflict, context)),
    stages: review.stages.map((finding) => stageText(finding, context)),
  }
}
