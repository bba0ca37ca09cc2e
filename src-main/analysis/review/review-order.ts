import type { BrokerOrder } from '#shared/market/broker-record'
import { PRICE_SCALE } from '#shared/market/price'
import {
  type Conflict,
  type Finding,
  finalQty,
  isFilledInFull,
  type MissingFact,
  type OrderReview,
  STAGES,
  type Stage,
  type StageFinding,
  type Verdict,
} from '#shared/protocol/order-review'
import { FIRST_DATE } from '#shared/rules/rulebook'
import { isDaily } from '../../market-data/day-prices'
import { auctionFinding } from './auction-stage'
import { brokerDelay } from './broker-delay'
import { circumstancesOf } from './circumstances'
import { continuousFinding } from './continuous-stage'
import { checkFills, type FillCheck, type StageFill } from './fills'
import type { MarketFinding, OrderCase } from './order-case'
import { recordConflicts } from './record-conflicts'
import { refusalFinding } from './refused-order'

/** A daily file whose prices differ from the record's by this ratio is assumed to be adjusted for a split. */
const SPLIT_RATIO: number = 1.5

type Outcome = Pick<OrderReview, 'conflicts' | 'stages' | 'needs'>
type StageOfMarket = MarketFinding & { readonly stage: Stage }

function stageAt({ order, market: { day } }: OrderCase): Stage {
  const at = order.sentAt ?? order.outcome.fills[0]?.at ?? day.continuous.from
  if (at < day.continuous.from && day.auctions['opening-auction']) return 'opening-auction'
  return at >= day.continuous.to && day.auctions['closing-auction'] ? 'closing-auction' : 'continuous'
}

function inOneStage(orderCase: OrderCase, finding: Finding): Outcome {
  const stages = [{ ...finding, stage: stageAt(orderCase), filled: 0 }]
  return { conflicts: [], stages, needs: finding.needs ? [finding.needs] : [] }
}

function unknown(orderCase: OrderCase, needs: MissingFact): Outcome {
  return inOneStage(orderCase, {
    cause: needs === 'next-day' ? 'market-closed' : 'no-evidence',
    certainty: 'unknown',
    needs,
  })
}

/** What the market did in each stage in which the record says the order was live. */
function marketStages(orderCase: OrderCase): StageOfMarket[] {
  const { order, life, market } = orderCase
  return STAGES.flatMap((stage) => {
    if (stage !== 'continuous') {
      const presence = life.presenceIn(stage)
      const took = presence.was === 'surely' || presence.was === 'likely'
      return took ? Object.assign(auctionFinding(stage, orderCase, presence), { stage }) : []
    }
    const { from, to } = life.recorded
    const rested = market.day.sessions.some((session) => from < session.to && to >= session.from && to >= from)
    return rested && order.type !== 'at-auction' ? Object.assign(continuousFinding(orderCase), { stage }) : []
  })
}

function filledStage(stage: Stage, { qty, price, certain, source }: StageFill): StageFinding {
  return { stage, cause: 'filled', price, filled: qty, certainty: certain ? 'certain' : 'inferred', source }
}

function withFill(finding: StageOfMarket, fill: StageFill | undefined): StageFinding {
  if (!fill) return Object.assign(finding, { filled: 0 })
  // A fill shows that the order reached the market, so the trades near it are taken to be its own.
  const isOwnTrade =
    finding.cause === 'price-not-reached' ||
    (finding.cause === 'timing-unknown' && finding.at === null && finding.basis === 'trade')
  return isOwnTrade
    ? filledStage(finding.stage, { ...fill, certain: false })
    : Object.assign(finding, { filled: fill.qty })
}

function conflictOf(finding: StageOfMarket): Conflict[] {
  if (finding.cause !== 'traded-through' || !finding.due) return []
  const { stage, limit, price, basis, at, due } = finding
  return [
    {
      cause: 'should-have-filled',
      stage,
      limit,
      price,
      basis,
      at,
      certainty: due.certainty,
      byAuctionSize: due.byAuctionSize,
    },
  ]
}

/** For a fully filled order: the stages up to its last fill. */
function filledOutcome({ order }: OrderCase, found: readonly StageOfMarket[], fills: FillCheck): Outcome {
  const last = STAGES.findLast((stage) => fills.byStage[stage])
  const isTimed = order.outcome.fills.length > 0 && order.outcome.fills.every(({ at }) => at !== null)
  const before = (stage: Stage): boolean => last !== undefined && STAGES.indexOf(stage) < STAGES.indexOf(last)
  // Only a timed fill shows that the order was still waiting when the market passed it.
  const overdue = isTimed
    ? found.filter(({ stage }) => stage === 'continuous' || before(stage)).flatMap(conflictOf)
    : []
  const stages = STAGES.flatMap((stage): StageFinding | [] => {
    const [fill, finding] = [fills.byStage[stage], found.find((each) => each.stage === stage)]
    if (fill) return filledStage(stage, fill)
    const isSettled =
      finding && (isTimed || ['price-not-reached', 'no-match', 'queued-at-price'].includes(finding.cause))
    return isSettled && before(stage) ? withFill(finding, undefined) : []
  })
  return { conflicts: [...fills.conflicts, ...overdue], stages, needs: fills.needs ? [fills.needs] : [] }
}

function shortOutcome({ life }: OrderCase, found: readonly StageOfMarket[], fills: FillCheck): Outcome {
  const stages: StageFinding[] = []
  for (const stage of STAGES) {
    const [fill, finding] = [fills.byStage[stage], found.find((each) => each.stage === stage)]
    // If the cancellation time is unknown, a later stage is reported only if it could change the answer.
    const mayHaveEnded = life.end.missingFact === 'cancel-time' && stages.length > 0 && !fill && !finding?.due
    const isMoot = mayHaveEnded && (!finding?.needs || stages.some(({ needs }) => needs))
    if (finding && !isMoot) stages.push(withFill(finding, fill))
    else if (fill) stages.push(filledStage(stage, fill))
  }
  const needs = [...stages.map((each) => each.needs), fills.needs].filter((each) => each !== undefined)
  return { conflicts: [...fills.conflicts, ...found.flatMap(conflictOf)], stages, needs }
}

/** A missing fact that could explain an apparent conflict with the market. */
function possibleCauseOf({ order, market }: OrderCase): MissingFact | null {
  const [finest] = market.indexes
  const close = finest && isDaily(finest.prices) ? finest.bars[0]?.close : undefined
  const own = Number(order.outcome.averagePrice) * PRICE_SCALE || order.outcome.fills[0]?.price || order.price
  if (close && own && Math.max(close / own, own / close) >= SPLIT_RATIO) return 'unadjusted-prices'
  // Odd lots trade outside the main book, at different prices.
  return finalQty(order) % market.lot === 0 ? null : 'board-lot'
}

function outcomeOf(orderCase: OrderCase): Outcome {
  const { order, life, market } = orderCase
  const { status, filled } = order.outcome
  if (!/^\d+$/.test(order.code)) return unknown(orderCase, 'futures-rules')
  if (market.day.date < FIRST_DATE) return unknown(orderCase, 'earlier-rules')
  if (status === 'rejected' && !filled) return inOneStage(orderCase, refusalFinding(orderCase))
  if (life.entry === null || market.day.sessions.length === 0) return unknown(orderCase, 'next-day')
  if (life.missedItsAuction && !filled)
    return inOneStage(orderCase, { cause: 'auction-missed', certainty: 'unknown', needs: 'order-type' })

  const found = order.fillOnly ? [] : marketStages(orderCase)
  if (filled === null && (status === null || status === 'open' || order.outcome.partFilled))
    return { conflicts: [], stages: found.map((each) => withFill(each, undefined)), needs: ['outcome'] }
  const isFull = isFilledInFull(order)
  const fills = checkFills(orderCase, isFull && !life.isAssumed ? found.find(({ due }) => due)?.due : undefined)
  const outcome = (isFull ? filledOutcome : shortOutcome)(orderCase, found, fills)
  const possibleCause = outcome.conflicts.length > 0 ? possibleCauseOf(orderCase) : null
  if (possibleCause) return unknown(orderCase, possibleCause)
  if (outcome.stages.length > 0) return outcome

  const [conflict, needs] = [fills.conflicts[0], fills.needs]
  const finding: Finding = conflict
    ? { cause: 'fill-not-borne-out', certainty: conflict.certainty, source: market.indexes[0]?.prices.source }
    : needs
      ? { cause: 'no-evidence', certainty: 'unknown', needs }
      : { cause: 'withdrawn', certainty: 'inferred' }
  return { ...inOneStage(orderCase, finding), conflicts: outcome.conflicts }
}

function verdictOf(conflicts: readonly Conflict[], { needs }: Outcome, order: BrokerOrder): Verdict {
  if (conflicts.length > 0) return 'suspect'
  return needs.length > 0 ? 'unknown' : isFilledInFull(order) ? 'filled' : 'explained'
}

/** The first conflict, and the first that is certain. More would only repeat them. */
function leading(conflicts: readonly Conflict[]): Conflict[] {
  const certain = conflicts.find(({ certainty }) => certainty === 'certain')
  return conflicts.filter((each, index) => index === 0 || each === certain)
}

/** Reviews one order of a broker's record against the market's prices. */
export function reviewOrder(orderCase: OrderCase): OrderReview {
  const { order, life, market } = orderCase
  const outcome = outcomeOf(orderCase)
  const conflicts = leading([...recordConflicts(orderCase), ...outcome.conflicts])
  const verdict = verdictOf(conflicts, outcome, order)
  const { auctions } = market.day
  return {
    order,
    date: market.day.date,
    terms: market.day.terms,
    listed: market.listed,
    matchWindows: {
      'opening-auction': auctions['opening-auction']?.match,
      'closing-auction': auctions['closing-auction']?.match,
    },
    verdict,
    conflicts,
    stages: outcome.stages,
    needs: verdict === 'unknown' ? [...new Set(outcome.needs)] : [],
    delay: brokerDelay(orderCase),
    limit: life.limits.at(-1)?.limit ?? null,
    circumstances: circumstancesOf(orderCase),
    sources: market.indexes.map(({ prices }) => prices.source),
  }
}
