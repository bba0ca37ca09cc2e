import type { BrokerOrder } from '../market/broker-record'
import { addDays, type IsoDate } from '../market/date'
import { bookSide, type Side } from '../market/order'
import { parsePrice } from '../market/price'
import type { PriceSource } from '../market/price-source'
import {
  type Certainty,
  type Conflict,
  decidingStage,
  finalQty,
  type OrderReview,
  type Stage,
  type StageFinding,
  type Verdict,
} from '../market/review'
import { formatMinute, formatSecond, formatTime, MINUTE, SECOND, type Time } from '../market/time'
import type { ReviewSummary, TriageRow } from '../protocol/review'
import { RULE_CHANGES } from '../rules/rulebook'
import { type PriceFormat, priceFormat } from '../rules/terms'
import type { Catalogue } from './catalogue'
import { printable } from './sentences'

/** With more, the fills would crowd out the answer. */
const MOST_FILLS: number = 6

/** A shorter delay that missed nothing shows only in the record's own times. */
const NOTABLE_DELAY: number = 5 * SECOND

export interface ToldStage {
  readonly stage: Stage
  readonly heading: string
  readonly certainty: Certainty
  readonly what: string
  readonly fillPrice: string | null
  readonly rule: string | null
  readonly evidence: string
}

/** A review in one language's sentences, for the screen, the command line and the client report alike. */
export interface ToldReview {
  readonly title: string
  readonly instruction: string
  readonly recorded: string
  readonly verdict: Verdict
  readonly headline: string
  /** In a few words, for an order that is explained. */
  readonly reason: string | null
  readonly conflicts: readonly string[]
  readonly needs: readonly string[]
  /** The broker's delay, and what had to be assumed of the order. */
  readonly remarks: readonly string[]
  readonly stages: readonly ToldStage[]
  readonly story: readonly { readonly at: string; readonly sentence: string }[]
  readonly sources: string
}

interface Telling {
  readonly review: OrderReview
  readonly words: Catalogue
  readonly px: PriceFormat
  readonly side: Side
}

function tellingOf(review: OrderReview, words: Catalogue): Telling {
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

export function reasonOf({ needs, reason }: TriageRow, { review }: Catalogue): string {
  return needs ? review.shortNeeds[needs] : review.reasons[reason]
}

export function unpricedSaid({ first, count }: ReviewSummary['unpriced'], { review }: Catalogue): string | null {
  const days = first.map(({ code, date }) => review.codeOn(printable(code, 20), date))
  return count === 0 ? null : review.unpriced(days, count - first.length)
}

/** No finer than the record has it. */
function recordedTime(at: Time, { timeResolution }: BrokerOrder): string {
  return (timeResolution >= MINUTE && at % MINUTE === 0 ? formatMinute : at % SECOND === 0 ? formatSecond : formatTime)(
    at,
  )
}

type Priced = Pick<Extract<StageFinding, { cause: 'traded-through' }>, 'basis' | 'price'> & {
  readonly at?: Time | null
}

/** A trade's time is given to the minute, since its exact time is another client's. */
function marketSaid({ basis, price, at }: Priced, { words, px, side }: Telling): string {
  return words.review.market(basis, px(price), at ? formatMinute(at) : null, side)
}

function refusalSaid(finding: Extract<StageFinding, { cause: 'refused' }>, { review, words, px }: Telling): string[] {
  const [{ refusal, lastTrade, certainty }, said] = [finding, words.review]
  const { rejectText } = review.order.outcome
  const recorded = rejectText ? said.refusedSaying(rejectText) : said.refused
  if (!refusal) return [recorded, said.noRuleBroken]
  const rule = said.quoteRules[refusal.cause as keyof typeof said.quoteRules]
  const reason = lastTrade
    ? `${said.farFromMarket(lastTrade.spreads, px(lastTrade.price))}${said.space}${rule}`
    : words.refusal(refusal, px)
  return [recorded, certainty === 'certain' ? reason : said.probably(reason)]
}

function findingSaid(finding: StageFinding, telling: Telling): string[] {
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
      if (!inAuction) return [said.queued(px(finding.price), side)]
      return [
        (finding.limit === null ? said.queuedAtAuction : said.queuedInAuction)(marketSaid(finding, telling), side),
      ]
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
      return [said.notResting]
    case 'market-closed':
      return [said.marketClosed]
    case 'no-evidence':
      return [said.noEvidence]
  }
}

function ruleOf(stage: Stage, { review: { terms, matchWindows }, words }: Telling): string {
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
]

function stageTold(finding: StageFinding, telling: Telling): ToldStage {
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

function conflictSaid(conflict: Conflict, telling: Telling): string {
  const { review, words, px, side } = telling
  const said = words.review
  switch (conflict.cause) {
    case 'should-have-filled': {
      const through = said.tradedThrough(marketSaid(conflict, telling), px(conflict.limit), side)
      const mayBeExcepted =
        conflict.certainty === 'inferred' && conflict.stage !== 'continuous' && review.heldUntil === null
      return [
        said.shouldHaveFilled(through, said.stages[conflict.stage]),
        ...(mayBeExcepted ? [said.rareException(conflict.stage === 'opening-auction')] : []),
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
    case 'beyond-limit':
      return said.beyondLimit(conflict.price, px(conflict.limit))
    case 'volume-not-traded':
      return said.volumeNotTraded(conflict.qty)
    case 'record-inconsistent':
      return said.inconsistent(conflict.filled, conflict.qty)
  }
}

function remarksOf({ review: { delay, heldUntil }, words, px, side }: Telling): string[] {
  const said = words.review
  const { stage, price } = delay?.missed ?? {}
  const missed =
    stage &&
    price &&
    (stage === 'continuous' ? said.missedTrade(px(price), side) : said.missedAuction(said.stages[stage], px(price)))
  const delayed =
    delay &&
    (delay.milliseconds >= NOTABLE_DELAY || missed) &&
    [said.delay(said.duration(delay.milliseconds / SECOND)), missed].filter(Boolean).join(said.space)
  return [delayed, heldUntil !== null && said.held(formatMinute(heldUntil))].filter((each) => typeof each === 'string')
}

function storyOf({ review: { order }, words, px }: Telling): ToldReview['story'] {
  const { story, statuses } = words.review
  const { receivedAt, sentAt, unsent, amendments, outcome } = order
  const fills = outcome.fills.length > MOST_FILLS ? outcome.fills.slice(0, MOST_FILLS - 1) : outcome.fills
  const lines: (readonly [Time | null, string])[] = [
    [receivedAt, story.received],
    [sentAt, unsent ? story.received : receivedAt === null ? story.entered : story.sent],
    ...amendments.map(
      ({ at, price, qty }) => [at, story.amended(price === undefined ? null : px(price), qty ?? null)] as const,
    ),
    ...fills.map(({ at, qty, price }) => [at, story.fill(qty, price === null ? null : px(price))] as const),
    [
      fills.length < outcome.fills.length ? (outcome.fills.at(-1)?.at ?? null) : null,
      story.moreFills(outcome.fills.length - fills.length),
    ],
    [outcome.cancelledAt, story.ended(statuses[outcome.status ?? 'cancelled'])],
  ]
  return lines
    .flatMap(([at, sentence]) => (at === null ? [] : { at, sentence }))
    .sort((a, b) => a.at - b.at)
    .map(({ at, sentence }) => ({ at: recordedTime(at, order), sentence }))
}

/** The conflicts and the stages, which are all that a whole log's JSON needs. */
export function tellFindings(review: OrderReview, words: Catalogue): Pick<ToldReview, 'conflicts' | 'stages'> {
  const telling = tellingOf(review, words)
  return {
    conflicts: review.conflicts.map((conflict) => conflictSaid(conflict, telling)),
    stages: review.stages.map((finding) => stageTold(finding, telling)),
  }
}

/** `log` is the name of the broker's file, or null for an order that was typed in. */
export function tellReview(review: OrderReview, log: string | null, words: Catalogue): ToldReview {
  const { order, terms, verdict, conflicts, listed } = review
  const telling = tellingOf(review, words)
  const [said, px] = [words.review, telling.px]
  const { status, filled, averagePrice } = order.outcome
  const type = order.type
    ? words.names.orderType[order.type]
    : order.otherType === undefined
      ? null
      : printable(order.otherType, 40)
  const deciding = (verdict === 'explained' && decidingStage(review)) || null
  const isLikely = verdict === 'suspect' && conflicts.every(({ certainty }) => certainty === 'inferred')
  const sources = said.sources(
    log && fileName(log),
    review.sources.map((source) => sourceName(source, words)),
  )
  return {
    title: said.title(
      printable(order.id, 60),
      printable(`${order.code} ${terms.name}`.trim()),
      words.date(review.date),
    ),
    instruction: said.instruction(
      words.names.side[order.side],
      order.qty,
      order.price === null ? null : px(order.price),
      type,
    ),
    recorded: said.recorded(
      status === 'filled' || !status ? null : said.statuses[status],
      filled,
      finalQty(order),
      filled ? averagePrice : null,
    ),
    verdict,
    headline: isLikely ? said.likelySuspect : said.headlines[verdict],
    reason:
      deciding &&
      said.inStage(
        said.stages[deciding.stage],
        said.reasons[deciding.cause],
        deciding.certainty !== 'certain' && deciding.cause !== 'refused',
      ),
    ...tellFindings(review, words),
    needs: review.needs.map((need) => said.needs[need]),
    remarks: remarksOf(telling),
    story: storyOf(telling),
    sources: listed ? sources : [sources, said.assumedClass(words.names.instrumentClass[terms.class])].join(said.space),
  }
}
