import { atOrBetter, type Side, totalQty } from '#shared/market/order'
import type { Level } from '#shared/market/preview'
import type { Price } from '#shared/market/price'
import type { Depth, DepthRow, DepthTotals } from '#shared/protocol/views'
import { spreadsOf } from '#shared/rules/reference-data'
import type { Listing } from '../engine/listing'
import type { Queue } from '../engine/order'
import { firstOrders, waitingQueues } from '../engine/waiting-list'

const LADDER_LEVELS: number = 120
const DEPTH_SPREADS: number = 10
/** Brokers and the markers between prices both count. */
const BROKER_QUEUE_ENTRIES: number = 40

function totals(queues: readonly Queue[]): DepthTotals {
  return {
    orders: queues.reduce((sum, { length }) => sum + length, 0),
    qty: totalQty(queues),
  }
}

function tenSpreads({ terms }: Listing, side: Side, best: Price): Set<Price> {
  const spreads = spreadsOf(terms)
  return new Set(Array.from({ length: DEPTH_SPREADS }, (_, away) => spreads.step(best, side === 'buy' ? -away : away)))
}

function bestPrices({ book }: Listing, side: Side, best: Price): Set<Price> {
  const prices = new Set([best])
  for (
    let depth = 0, level = book[side].level(0);
    level && prices.size < DEPTH_SPREADS;
    level = book[side].level(++depth)
  ) {
    if (!atOrBetter(side, level.price, best)) prices.add(level.price)
  }
  return prices
}

function rowsOf(listing: Listing, side: Side): DepthRow[] {
  const best = listing.quotedPrice(side)
  if (best === null) return []
  return Array.from((listing.terms.contract ? bestPrices : tenSpreads)(listing, side, best), (price) => {
    const level = listing.book[side].levelAt(price)
    return { price, ...totals(price === best ? waitingQueues(listing, side) : level ? [level] : []) }
  })
}

/** Returns more entries than fit, if there are more, so that the caller can tell that the list is cut. */
function brokerQueueOf(listing: Listing, side: Side): (string | number)[] {
  const best = listing.quotedPrice(side)
  if (best === null) return []
  const brokers = (queues: readonly Queue[]): string[] =>
    firstOrders(queues, BROKER_QUEUE_ENTRIES + 1).map(({ broker }) => broker)
  const entries: (string | number)[] = brokers(waitingQueues(listing, side))
  const book = listing.book[side]
  for (
    let depth = 0, level = book.level(0);
    level && entries.length <= BROKER_QUEUE_ENTRIES;
    level = book.level(++depth)
  ) {
    const away = spreadsOf(listing.terms).spreadsBetween(best, level.price) * (side === 'buy' ? -1 : 1)
    if (away > 0) entries.push(away, ...brokers([level]))
  }
  return entries
}

/** In an auction the best price is the IEP, and its group is the first waiting list. */
export function depthOf(listing: Listing, side: Side): Depth {
  const entries = listing.terms.contract ? [] : brokerQueueOf(listing, side)
  return {
    rows: rowsOf(listing, side),
    unpriced: totals(listing.indicative ? [] : [listing.book[side].atAuction]),
    brokerQueue: entries.slice(0, BROKER_QUEUE_ENTRIES),
    moreBrokers: entries.length > BROKER_QUEUE_ENTRIES,
  }
}

/** Without the empty prices. */
export function occupiedRows({ rows }: Depth): DepthRow[] {
  return rows.filter(({ qty }) => qty > 0)
}

/** The ladder's levels, for a source that gives only depth. */
export function levelsIn(depth: Depth): Level[] {
  return occupiedRows(depth).map(({ price, qty }) => ({ price, qty }))
}

export function topQty(listing: Listing, side: Side): number {
  return totals(waitingQueues(listing, side)).qty || listing.book[side].atAuction.qty
}

/**
 * Orders are shown at their own prices, except that the futures market shows all orders at or better than the COP at
 * the COP.
 */
export function levelsOf(listing: Listing, side: Side): Level[] {
  const cop = listing.terms.contract && listing.indicative
  const levels: Level[] = cop ? [{ price: cop.price, qty: cop[side] }] : []
  const book = listing.book[side]
  for (let depth = 0, level = book.level(0); level && levels.length < LADDER_LEVELS; level = book.level(++depth)) {
    if (!cop || !atOrBetter(side, level.price, cop.price)) levels.push({ price: level.price, qty: level.qty })
  }
  return levels
}
