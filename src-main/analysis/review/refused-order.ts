import type { Instruction } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import { after, type Time } from '#shared/market/time'
import type { Finding } from '#shared/protocol/order-review'
import { casLimits, posLimits } from '#shared/rules/auction-limits'
import { checkNew } from '#shared/rules/checks'
import type { InstrumentState, MarketFacts } from '#shared/rules/instrument-state'
import { auctionIn, permissionsIn } from '#shared/rules/permissions'
import { spreadsOf } from '#shared/rules/reference-data'
import { isDaily } from '../../market-data/day-prices'
import type { OrderCase } from './order-case'
import { CLOCK_SLACK } from './order-life'

const NO_FACTS: Omit<MarketFacts, 'phase'> = {
  nominal: null,
  limits: null,
  bid: null,
  ask: null,
  lastBid: null,
  lastAsk: null,
  high: null,
  low: null,
  reference: null,
  coolingOff: null,
  afterHoursLimit: null,
  called: false,
}

/** These refusals depend on quotes, which published prices lack. Without quotes the check would always report them. */
const UNPROVABLE: readonly Refusal['cause'][] = ['not-marketable', 'short-without-floor']

/** If the evidence shows that the auction had already matched, moves `time` to the end of the random window. */
function timetableTime({ market }: OrderCase, time: Time): Time {
  for (const stage of ['opening-auction', 'closing-auction'] as const) {
    const [matched, window] = [market.auctions[stage]?.at, market.day.auctions[stage]?.match]
    if (matched && window && time >= matched.to && time < window.to) return window.to
  }
  return time
}

/** Runs the engine's order checks on the instrument's state at `time`, as far as `facts` give it. */
function check(
  orderCase: OrderCase,
  time: Time,
  facts: (state: InstrumentState) => Partial<InstrumentState>,
): Refusal | null {
  const { order, market } = orderCase
  const { day, listed } = market
  const at = timetableTime(orderCase, time)
  const phase = day.phaseAt(at)?.phase ?? 'closed'
  const terms = listed ? day.terms : { ...day.terms, rules: { ...day.terms.rules, maxLots: Number.MAX_SAFE_INTEGER } }
  const state: InstrumentState = { ...NO_FACTS, phase, terms, hours: day.hoursAt(at) }
  const usual = permissionsIn(phase, terms).types.find(
    (type) => (type === 'at-auction') === (order.price === null) && type !== 'limit',
  )
  const type = order.type ?? usual ?? 'limit'
  const instruction: Instruction = { side: order.side, type, price: order.price, qty: order.qty }
  const known = { ...state, ...facts(state) }
  const refusal = checkNew(instruction, known)
  // With no quotes, the engine would treat the book as empty.
  if (refusal?.cause === 'quotation' && known.bid === null) return null
  const isOurGuess = order.type === null && (refusal?.cause === 'type-not-taken' || refusal?.cause === 'price-missing')
  if (!refusal || isOurGuess || UNPROVABLE.includes(refusal.cause)) return null
  // The timetable uses the end of the random window, not the real match time, so `since` is unknown.
  const followsRandom = refusal.cause === 'not-allowed-now' && ['pos-blocking', 'closed'].includes(phase)
  return followsRandom && (phase === 'closed' || terms.rules.preOpening === 'random')
    ? { ...refusal, since: null }
    : refusal
}

function lastTrade({ market }: OrderCase, time: Time): Price | null {
  const index = market.indexes.find(({ prices }) => !isDaily(prices))
  return index ? (index.lastBefore(time)?.close ?? market.auctions['opening-auction']?.price ?? null) : null
}

/** Published prices have no quotes, so the last trade is used as both bid and ask. */
function estimatedFacts(orderCase: OrderCase, time: Time, { phase, terms }: InstrumentState): Partial<InstrumentState> {
  const { market } = orderCase
  const auction = auctionIn(phase)
  const { previousClose } = terms
  if (auction === 'pos') return { nominal: previousClose, limits: posLimits(terms, false) }
  const last = lastTrade(orderCase, auction ? after(market.day.continuous.to, -1) : time)
  if (auction === 'cas') {
    const reference = market.references['closing-auction'] ?? last
    return { nominal: reference, reference, limits: casLimits(terms, reference) }
  }
  return { nominal: last ?? previousClose, bid: last, ask: last }
}

/** The engine's messages name the best bid or ask, which the evidence lacks, so report the last trade instead. */
function withoutQuotes(refusal: Refusal, orderCase: OrderCase, time: Time): Finding {
  const last = lastTrade(orderCase, time)
  const { price } = orderCase.order
  const fromQuotes =
    ['too-aggressive', 'quotation'].includes(refusal.cause) ||
    (refusal.cause === 'short-below-floor' && !auctionIn(refusal.phase))
  if (!fromQuotes || last === null || price === null) return { cause: 'refused', refusal, certainty: 'inferred' }
  const spreads = Math.abs(spreadsOf(orderCase.market.day.terms).spreadsBetween(last, price))
  return { cause: 'refused', refusal, certainty: 'inferred', lastTrade: { price: last, spreads } }
}

/** Why the exchange would have refused an order that the record has as rejected. */
export function refusalFinding(orderCase: OrderCase): Finding {
  const { order, market } = orderCase
  const { sentAt, timeResolution, price, outcome } = order
  const unexplained: Finding = outcome.rejectText
    ? { cause: 'refused', refusal: null, certainty: 'inferred' }
    : { cause: 'refused', refusal: null, certainty: 'unknown', needs: 'reject-text' }
  if (sentAt === null) return unexplained

  const times = [sentAt, after(sentAt, -CLOCK_SLACK), after(sentAt, timeResolution + CLOCK_SLACK)]
  const [refusal, ...nearby] = times.map((time) => check(orderCase, time, () => ({})))
  if (refusal) {
    // The securities list may be for another date, and an unlisted security may have a different class.
    const isOffEveryTable = refusal.cause === 'off-spread' && price !== null && !market.isTradable(price)
    const isByClock = ['not-allowed-now', 'type-not-taken'].includes(refusal.cause) && nearby.every(Boolean)
    return { cause: 'refused', refusal, certainty: isOffEveryTable || isByClock ? 'certain' : 'inferred' }
  }
  const estimated = check(orderCase, sentAt, (state) => estimatedFacts(orderCase, sentAt, state))
  if (estimated) return { ...withoutQuotes(estimated, orderCase, sentAt), source: market.indexes[0]?.prices.source }
  const mayHaveMatched = (['opening-auction', 'closing-auction'] as const)
    .map((stage) => market.matchTime(stage))
    .find((match) => match && sentAt >= match.from && sentAt < match.to)
  const late = nearby.find(Boolean) ?? (mayHaveMatched && check(orderCase, mayHaveMatched.to, () => ({})))
  return late ? { cause: 'refused', refusal: late, certainty: 'inferred' } : unexplained
}
