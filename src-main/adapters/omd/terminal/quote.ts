import type { AuctionLimits, Candidate, StageOne } from '#shared/market/auction'
import type { CoolingOff } from '#shared/market/cooling-off'
import type { Day } from '#shared/market/day'
import { formatMoney, moneyOf } from '#shared/market/money'
import { bySide, SIDES } from '#shared/market/order'
import type { Phase } from '#shared/market/phase'
import type { Band, Price } from '#shared/market/price'
import type { MissingFeedField, Quote } from '#shared/protocol/views'
import { CAS_LIMIT_PERCENT, casLimits } from '#shared/rules/auction-limits'
import { auctionIn } from '#shared/rules/permissions'
import type { ReferenceData } from '#shared/rules/reference-data'
import { SURPLUS, SUSPENSION } from '../codes'
import type { FeedState } from './feed-state'
import type { Security } from './security'
import { phaseIn, type SessionStatus } from './sessions'
import { coolingOffFrom } from './vcm'

const STAGE_TWO: readonly Phase[] = ['pos-no-cancel', 'pos-random-matching', 'cas-no-cancel', 'cas-random-close']

function bandOf(lower: Price | null | undefined, upper: Price | null | undefined): Band | null {
  return lower && upper ? { lower, upper } : null
}

function phaseOf(security: Security, session: SessionStatus | undefined, terms: ReferenceData, day: Day): Phase {
  const phase = session && phaseIn(session, terms, day)
  const suspended = security.said('security-status')?.suspension === SUSPENSION.suspended
  return suspended && phase !== 'closed' ? 'suspended' : (phase ?? 'closed')
}

function indicativeOf(security: Security): Candidate | null {
  const [iep, imbalance] = [security.said('iep'), security.said('imbalance')]
  if (!iep?.price) return null
  return {
    price: iep.price,
    ...bySide((side) => iep.qty + (imbalance?.direction === SURPLUS[side] ? imbalance.qty : 0)),
  }
}

/**
 * Before the open, stage 1 is in the definition. At the close the feed replaces it with stage 2, so it is calculated.
 */
function stageOneOf(security: Security, phase: Phase, terms: ReferenceData): StageOne | null {
  const [definition, said] = [security.said('security-definition'), security.said('reference-price')]
  const inPos = auctionIn(phase) === 'pos'
  if (!inPos && STAGE_TWO.includes(phase))
    return terms.onFeed === 'defined' ? casLimits(terms, said?.reference ?? null).stage1 : null
  const band = inPos ? bandOf(definition?.posLower, definition?.posUpper) : bandOf(said?.lower, said?.upper)
  const [reference, percent] = inPos
    ? [terms.previousClose, terms.rules.posLimitPercent]
    : [said?.reference, CAS_LIMIT_PERCENT]
  return band && reference && percent ? { ...band, reference, percent } : null
}

function limitsOf(
  security: Security,
  phase: Phase,
  terms: ReferenceData,
  received: readonly SessionStatus[],
): AuctionLimits | null {
  const auction = auctionIn(phase)
  if (!auction || (auction === 'pos' && terms.rules.preOpening !== 'random')) return null
  const limits = { auction, stage1: stageOneOf(security, phase, terms), stage2: null, emptySides: [] }
  if (!STAGE_TWO.includes(phase)) return limits
  const said = security.said('reference-price')
  const band = bandOf(said?.lower, said?.upper)
  if (!band || (band.lower === limits.stage1?.lower && band.upper === limits.stage1.upper))
    return { ...limits, emptySides: SIDES }
  const fixed = received.findLast(({ session }) => session.endsWith('no-cancel')) ?? received.at(-1)
  return fixed ? { ...limits, stage2: { ...band, highestBid: null, lowestAsk: null, fixedAt: fixed.start } } : limits
}

export function coolingOffOf(security: Security, feedState: FeedState): CoolingOff | null {
  const trigger = security.said('vcm-trigger')
  return trigger && feedState.now < feedState.timeOf(trigger.end)
    ? coolingOffFrom(trigger, (time) => feedState.timeOf(time))
    : null
}

function lacksOf(
  security: Security,
  feedState: FeedState,
  { phase, limits, indicative, open, last }: Quote,
): MissingFeedField[] {
  const direction = security.said('imbalance')?.direction ?? SURPLUS.unpriced
  const limitsFrom =
    auctionIn(phase) === 'pos' && !STAGE_TWO.includes(phase) ? 'security-definition' : 'reference-price'
  const lacks: Readonly<Record<MissingFeedField, boolean>> = {
    phase: feedState.sessionsOf(security).length === 0,
    imbalance: indicative !== null && direction === SURPLUS.unpriced,
    open: open === null && (last !== null || !feedState.isWhole),
    statistics: !security.said('statistics') && !feedState.isWhole,
    limits:
      limits !== null && !security.said(limitsFrom) && (!feedState.isWhole || !security.said('security-definition')),
  }
  return (Object.keys(lacks) as MissingFeedField[]).filter((lack) => lacks[lack])
}

export function quoteFrom(security: Security, feedState: FeedState, terms: ReferenceData, day: Day): Quote {
  const received = feedState.sessionsOf(security)
  const phase = phaseOf(security, received.at(-1), terms, day)
  const [statistics, nominal] = [security.said('statistics'), security.said('nominal-price')]
  const depth = security.book?.depth
  const quote: Quote = {
    code: security.code,
    phase,
    limits: limitsOf(security, phase, terms, received),
    indicative: indicativeOf(security),
    coolingOff: coolingOffOf(security, feedState),
    afterHoursLimit: null,
    called: false,
    nominal: nominal ? nominal.price : feedState.isWhole ? terms.previousClose : null,
    bid: depth?.best('buy') ?? null,
    ask: depth?.best('sell') ?? null,
    lastBid: security.lastBest.buy,
    lastAsk: security.lastBest.sell,
    top: bySide((side) => depth?.levels(side)[0]?.qty ?? 0),
    open: security.prints.open,
    high: statistics?.high ?? null,
    low: statistics?.low ?? null,
    last: statistics?.last ?? null,
    // Before the open, the same message carries the previous close.
    reference: received.at(-1)?.session.startsWith('pos-')
      ? null
      : (security.said('reference-price')?.reference ?? null),
    close: security.said('closing-price')?.price ?? null,
    volume: statistics?.volume ?? 0,
    turnover: formatMoney(moneyOf(BigInt(statistics?.turnover ?? 0))),
  }
  return { ...quote, lacks: lacksOf(security, feedState, quote) }
}
