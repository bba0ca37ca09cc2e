import Decimal from 'decimal.js'
import { asPrice, PRICE_SCALE, type Price } from '#shared/market/price'
import { after, asTime, earliest, latest, MINUTE, SECOND, type Time } from '#shared/market/time'
import type { MarkKind, OrderChart } from '#shared/protocol/order-chart'
import { isFilledInFull, type OrderReview } from '#shared/protocol/order-review'
import { isDaily } from '../../market-data/day-prices'
import type { MarketEvidence } from './market-evidence'
import type { OrderCase } from './order-case'

const AUCTION_STAGES = ['opening-auction', 'closing-auction'] as const

/** The closing auction is drawn at a larger scale, because an order may exist only within its ten minutes. */
const CLOSING_STEP: number = 15 * SECOND

function minuteOf(time: Time): Time {
  return asTime(time - (time % MINUTE))
}

function spansOf({ day }: MarketEvidence): OrderChart['spans'] {
  const { 'opening-auction': opening, 'closing-auction': closing } = day.auctions
  const trading = day.sessions.map(({ from, to }, index) => ({
    from: index === 0 ? (opening?.start ?? from) : from,
    to,
    step: MINUTE,
  }))
  return closing ? [...trading, { from: closing.start, to: closing.match.to, step: CLOSING_STEP }] : trading
}

function candlesOf(market: MarketEvidence): OrderChart['candles'] {
  const intraday = market.indexes.filter(({ prices }) => !isDaily(prices))
  const whole = intraday.find(({ coverage }) => coverage(market.day.continuous) !== 'unknown')
  const candles = new Map<Time, OrderChart['candles'][number]>()
  for (const { from, open, high, low, close } of (whole ?? intraday[0])?.bars ?? []) {
    const at = minuteOf(latest(from, market.day.continuous.from))
    const known = candles.get(at) ?? { open, high, low }
    candles.set(at, {
      at,
      open: known.open,
      high: asPrice(Math.max(known.high, high)),
      low: asPrice(Math.min(known.low, low)),
      close,
    })
  }
  return [...candles.values()]
}

function auctionsOf(market: MarketEvidence): OrderChart['auctions'] {
  return AUCTION_STAGES.flatMap((stage) => {
    const [times, match] = [market.day.auctions[stage], market.matchTime(stage)]
    if (!times || !match) return []
    const { price = null, certain = false } = market.auctions[stage] ?? {}
    const to = stage === 'opening-auction' ? market.day.continuous.from : times.match.to
    return { stage, from: times.start, to, at: asTime(Math.floor((match.from + match.to) / 2)), price, certain }
  })
}

type Marks = OrderChart['marks']

/** A fill with no time of its own is drawn at its auction, or across the order's life. */
function fillsOf(
  { order, stages }: OrderReview,
  auctions: OrderChart['auctions'],
): { readonly marks: Marks; readonly untimedFill: Price | null } {
  const { fills, averagePrice, filled } = order.outcome
  const average =
    averagePrice === null ? null : asPrice(new Decimal(averagePrice).times(PRICE_SCALE).round().toNumber())
  const timed = fills.flatMap(({ at, price, date }) => {
    const shown = price ?? average ?? order.price
    return date || at === null || shown === null ? [] : { kind: 'fill' as const, at, price: shown }
  })
  const price = average ?? fills[0]?.price ?? null
  if (timed.length > 0 || !filled || price === null) return { marks: timed, untimedFill: null }
  const auction = auctions.find(({ stage }) => stages.some((each) => each.stage === stage && each.filled === filled))
  return auction
    ? { marks: [{ kind: 'fill', at: auction.at, price }], untimedFill: null }
    : { marks: [], untimedFill: price }
}

/** When the order's line on the chart ends, and until when it is certain. */
function endOf({ order, life }: OrderCase, fills: Marks, close: Time): { readonly at: Time; readonly sure: Time } {
  const at = earliest(life.end.recorded, close)
  if (!isFilledInFull(order)) return { at, sure: life.end.missingFact ? earliest(at, life.end.surely) : at }
  const last = fills.at(-1)?.at
  return last === undefined ? { at, sure: asTime(0) } : { at: last, sure: last }
}

function limitsOf({ order, life }: OrderCase, end: ReturnType<typeof endOf>): OrderChart['limits'] {
  if (order.outcome.status === 'rejected' || life.missedItsAuction) return []
  return life.limits.flatMap(({ limit: price, recorded }, index) => {
    const from = index === 0 && !order.placed ? (order.sentAt ?? recorded.from) : recorded.from
    const to = earliest(recorded.to, end.at)
    const sure = latest(from, earliest(to, end.sure))
    const parts = [
      { from, to: sure, sure: true },
      { from: sure, to, sure: false },
    ]
    return price === null ? [] : parts.filter((part) => part.to > part.from).map((part) => ({ ...part, price }))
  })
}

/** Null where there are no prices to draw. */
export function orderChart(review: OrderReview, orderCase: OrderCase): OrderChart | null {
  const { order, life, market } = orderCase
  const [spans, candles, auctions] = [spansOf(market), candlesOf(market), auctionsOf(market)]
  const daily = market.indexes.find(({ prices }) => isDaily(prices))?.bars[0]
  const day =
    candles.length === 0 && daily ? { open: daily.open, high: daily.high, low: daily.low, close: daily.close } : null
  const close = spans.at(-1)?.to
  if (close === undefined || (candles.length === 0 && !day && auctions.every(({ price }) => price === null)))
    return null

  const fills = fillsOf(review, auctions)
  const end = endOf(orderCase, fills.marks, after(close, -1))
  // An order with no limit is drawn at the price of the auction that it was meant for.
  const unpriced = auctions.find(({ to }) => to > (order.sentAt ?? 0))?.price ?? fills.marks[0]?.price ?? null
  const mark = (kind: MarkKind, at: Time | null, price: Price | null): Marks =>
    at === null || (price ?? unpriced) === null ? [] : [{ kind, at, price: price ?? unpriced ?? asPrice(0) }]
  const { status, cancelledAt } = order.outcome
  const lastLimit = life.limits.at(-1)?.limit ?? null
  const marks = [
    ...mark('received', (review.delay?.milliseconds ?? 0) >= MINUTE ? order.receivedAt : null, order.price),
    ...mark(status === 'rejected' ? 'rejected' : 'entry', order.placed ? null : order.sentAt, order.price),
    ...fills.marks,
    ...(status === 'cancelled' ? mark('cancelled', cancelledAt, lastLimit) : []),
    ...(status === 'expired' ? mark('expired', end.at, lastLimit) : []),
  ]
  const untimedFill =
    fills.untimedFill === null
      ? null
      : { from: order.sentAt ?? life.recorded.from, to: end.at, price: fills.untimedFill }
  return { side: life.side, spans, candles, day, auctions, limits: limitsOf(orderCase, end), marks, untimedFill }
}
