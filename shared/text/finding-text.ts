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

export interface ToldStage {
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
  readonly stages: readonly ToldStage[]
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

/** A path would show the client how the broker's computer is laid out. */
export function fileName(path: string): string {
  return printable(path.replace(/^.*[\\/]/, ''), 120)
}

export function sourceName({ name, kind, simulated }: PriceSource, { review }: Catalogue): string {
  return kind === 'typed'
    ? review.kinds.typed
    : review.source(fileName(name), simulated ? review.simulated : review.kinds[kind])
}

/** No finer than the record has it. */
export function recordedTime(at: Time, { timeResolution }: BrokerOrder): string {
  return (timeResolution >= MINUTE && at % MINUTE === 0 ? formatMinute : at % SECOND === 0 ? formatSecond : formatTime)(
    at,
  )
}

type Priced = Pick<Extract<StageFinding, { cause: 'traded-through' }>, 'basis' | 'price'> & {
  readonly at?: Time | null
}

/** A trade's time is given to the minute, since its exact time is another client's. */
function marketSaid({ basis, price, at }: Priced, { words, px, side }: FindingContext): string {
  return words.review.market(basis, px(price), at ? formatMinute(at) : null, side)
}

function refusalSaid(
  finding: Extract<StageFinding, { cause: 'refused' }>,
  { review, words, px }: FindingContext,
): string[] {
  const [{ refusal, lastTrade, certainty }, said] = [finding, words.review]
  const { rejectText } = review.order.outcome
  const recorded = rejectText ? said.refusedSaying(rejectText) : said.refused
  if (!refusal) return [recorded, said.noRuleBroken]
  const rule = said.quoteRules[refusal.cause as keyof typeof said.quoteRules]
  const reason = lastTrade
    ? `${said.farFromMarket(lastTrade.spreads, px(lastTrade.price))}${said.space}${rule}`
    : words.refusal(refusal, px)
  // The record's own words may give another reason, such as the broker's.
  return [
    recorded,
    rejectText
      ? said.alsoBreaks(reason, certainty === 'certain')
      : certainty === 'certain'
        ? reason
        : said.probably(reason),
  ]
}

function queuedSaid(finding: Extract<StageFinding, { cause: 'queued-at-price' }>, telling: FindingContext): string {
  const { words, px, side } = telling
  const [market, said] = [marketSaid(finding, telling), words.review]
  if (finding.stage === 'continuous')
    return finding.basis === 'day-range' ? said.queuedOrLate(market, side) : said.queued(px(finding.price), side)
  if (finding.limit !== null) return said.queuedInAuction(market, side)
  return said.queuedAtAuction(market, side, finding.certainty !== 'unknown')
}

function findingSaid(finding: StageFinding, telling: FindingContext): string[] {
  const { words, px, side } = telling
  const said = words.review
  const inAuction = finding.stage !== 'continuous'
  switch (finding.cause) {
    case 'filled':
      return [said.filled(finding.filled, finding.price)]
    case 'price-not-reached': {
      const { limit, price, basis } = finding
      return inAuction && price !== null
        ? [said.auctionNotReached(marketSaid({ basis, price }, telling), px(limit), side)]
        : [said.notReached(px(limit), price === null ? null : px(price), side, basis === 'day-range')]
    }
    case 'queued-at-price':
      return [queuedSaid(finding, telling), ...(finding.mayHaveEnded ? [said.mayHaveEnded] : [])]
    case 'traded-through':
      return [said.tradedThrough(marketSaid(finding, telling), px(finding.limit), side)]
    case 'timing-unknown':
      return [said.timingUnknown(marketSaid(finding, telling), px(finding.limit), side)]
    case 'no-match':
      return [said.noMatch(finding.certainty === 'certain')]
    case 'refused':
      return refusalSaid(finding, telling)
    case 'fill-not-borne-out':
      return [said.fillNotBorneOut]
    case 'withdrawn':
      return [said.withdrawn]
    case 'not-resting':
      return [said.notResting, ...(finding.certainty === 'unknown' ? [said.wasMarketable] : [])]
    case 'auction-missed':
      return [said.auctionMissed]
    case 'market-closed':
      return [said.marketClosed]
    case 'no-evidence':
      return [said.noEvidence]
  }
}

function ruleOf(stage: Stage, { review: { terms, matchWindows }, words }: FindingContext): string {
  const said = words.review
  const window = stage === 'continuous' ? undefined : matchWindows[stage]
  if (stage === 'continuous' || !window) return said.continuousRule
  const [from, to, random] = [formatMinute(window.from), formatMinute(window.to), RULE_CHANGES['random-pos'].from]
  if (stage === 'closing-auction') return said.auctionRule(stage, RULE_CHANGES.cas.from, from, to)
  if (terms.rules.preOpening === 'random') return said.auctionRule(stage, random, from, to)
  return said.datedRule(
    said.auctionRule(stage, RULE_CHANGES['fixed-pos'].from, from, null),
    addDays(random as IsoDate, -1),
  )
}

/** These give their own rule, or rest on none. */
const RULELESS: readonly StageFinding['cause'][] = [
  'refused',
  'not-resting',
  'market-closed',
  'no-evidence',
  'withdrawn',
  'auction-missed',
]

function stageTold(finding: StageFinding, telling: FindingContext): ToldStage {
  const { words, px, side } = telling
  const [{ stage, cause, certainty, filled, fillPrice, source }, said] = [finding, words.review]
  const isTaken = stage !== 'continuous' && 'basis' in finding && finding.basis !== 'auction'
  const [first = '', ...rest] = findingSaid(finding, telling)
  const sentences = [
    filled > 0 && cause !== 'filled' && said.partFilled(filled),
    first,
    isTaken && said.takenAsAuction(stage === 'opening-auction'),
    ...rest,
  ]
  return {
    stage,
    heading: said.stages[stage],
    certainty,
    what: sentences.filter(Boolean).join(said.space),
    fillPrice: fillPrice === undefined ? null : said.fillPrice(px(fillPrice), side, stage !== 'continuous'),
    rule: RULELESS.includes(cause) ? null : ruleOf(stage, telling),
    evidence: source ? sourceName(source, words) : said.onlyRecord,
  }
}

function conflictSaid(conflict: Conflict, telling: FindingContext): string {
  const { review, words, px, side } = telling
  const said = words.review
  switch (conflict.cause) {
    case 'should-have-filled': {
      const through = said.tradedThrough(marketSaid(conflict, telling), px(conflict.limit), side)
      return [
        said.shouldHaveFilled(through, said.stages[conflict.stage]),
        ...(conflict.byAuctionSize ? [said.rareException(conflict.stage === 'opening-auction')] : []),
      ].join(said.space)
    }
    case 'price-not-traded': {
      const { price, at, range } = conflict
      const own = parsePrice(price ?? '')
      const isInside = range !== null && own !== null && own > range.low && own < range.high
      return said.priceNotTraded(
        price,
        at === null ? null : recordedTime(at, review.order),
        range && [px(range.low), px(range.high)],
        isInside,
      )
    }
    case 'fill-untimely':
      return said.fillUntimely(recordedTime(conflict.at, review.order))
    case 'times-reversed':
      return said.timesReversed(recordedTime(conflict.first, review.order), recordedTime(conflict.second, review.order))
    case 'off-spread':
      return said.offSpread(px(conflict.price))
    case 'beyond-limit':
      return said.beyondLimit(conflict.price, px(conflict.limit))
    case 'volume-not-traded':
      return said.volumeNotTraded(conflict.qty)
    case 'record-inconsistent':
      return said.inconsistent(conflict.filled, conflict.qty)
  }
}

/** The conflicts and the stages, which are all that a whole log's JSON needs. */
export function findingsText(review: OrderReview, words: Catalogue): FindingsText {
  const telling = findingContext(review, words)
  return {
    conflicts: review.conflicts.map((conflict) => conflictSaid(conflict, telling)),
    stages: review.stages.map((finding) => stageTold(finding, telling)),
  }
}
