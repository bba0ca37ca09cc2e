import { bySide, type Side } from '#shared/market/order'
import type { BookView, Depth, DepthRow, Quote, WaitingList } from '#shared/protocol/views'
import { type ReferenceData, spreadsOf } from '#shared/rules/reference-data'
import { levelsIn } from '../../../market-data/depth'
import { queueFromWire } from '../broker-queue'
import { BOOK_LEVELS } from '../codes'
import { UNKNOWN_LEVELS } from '../levels'
import type { Security } from './security'

/** Adds the empty prices of the ten spreads, as far as they are known to be empty. */
function withEmptyRows(
  rows: readonly DepthRow[],
  side: Side,
  terms: ReferenceData,
  partial: boolean,
): readonly DepthRow[] {
  const [best, worst] = [rows[0], rows.at(-1)]
  if (!best || !worst || terms.onFeed === 'undefined') return rows
  const direction = side === 'buy' ? -1 : 1
  const spreads = Array.from({ length: BOOK_LEVELS }, (_, away) => spreadsOf(terms).step(best.price, direction * away))
  const empty = [...new Set(spreads)].filter(
    (price) =>
      !rows.some((row) => row.price === price) &&
      direction * (price - best.price) > 0 &&
      !(partial && direction * (price - worst.price) > 0),
  )
  return [...rows, ...empty.map((price) => ({ price, orders: 0, qty: 0 }))]
    .sort((a, b) => direction * (a.price - b.price))
    .slice(0, BOOK_LEVELS)
}

function depthFrom(security: Security, side: Side, terms: ReferenceData, whole: boolean): Depth {
  const levels = security.book?.depth.levels(side) ?? (whole ? [] : UNKNOWN_LEVELS)
  const partial = levels.includes(null)
  const known = (partial ? levels.slice(0, levels.indexOf(null)) : levels).filter((level) => level !== null)
  const priced = known.flatMap(({ price, orders, qty }) => (price === null ? [] : { price, orders, qty }))
  const { orders = 0, qty = 0 } = known.find(({ price }) => price === null) ?? {}
  return {
    rows: withEmptyRows(priced, side, terms, partial),
    unpriced: { orders, qty },
    ...queueFromWire(security.brokerQueue(side) ?? { items: [], more: false }),
    ...(partial && { partial }),
  }
}

/** For the first waiting list, a feed gives only the brokers. */
function waitingFrom({ brokerQueue, rows }: Depth): WaitingList {
  const marker = brokerQueue.findIndex((entry) => typeof entry === 'number')
  const brokers = brokerQueue.slice(0, marker < 0 ? undefined : marker)
  const blank = { at: null, price: null, qty: null, wouldFill: null }
  return {
    rows: brokers.map((broker, index) => ({
      serial: -1 - index,
      position: index + 1,
      broker: String(broker),
      ...blank,
    })),
    length: Math.max(brokers.length, rows[0]?.orders ?? 0),
  }
}

export function bookViewFrom(security: Security, { reference }: Quote, terms: ReferenceData, whole: boolean): BookView {
  const depth = bySide((side) => depthFrom(security, side, terms, whole))
  return {
    code: security.code,
    depth,
    waiting: bySide((side) => waitingFrom(depth[side])),
    levels: bySide((side) => levelsIn(depth[side])),
    orderDepth: null,
    auction: null,
    ticker: security.prints.ticks,
    closing: {
      stage: security.said('closing-price') ? 'closed' : reference === null ? 'open' : 'reference',
      snapshots: [],
    },
  }
}
