import type { Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { Depth, DepthRow } from '#shared/protocol/views'
import { spreadsOf } from '#shared/rules/terms'
import type { Listing } from '../../engine/listing'
import type { Queue } from '../../engine/queue'
import { firstOrders, waitingQueues } from '../../engine/waiting-list'

const DEPTH_SPREADS: number = 10
/** Brokers and the markers between prices both count. */
const BROKER_QUEUE_ENTRIES: number = 40

function totals(queues: readonly Queue[]): Omit<DepthRow, 'price'> {
  return {
    orders: queues.reduce((sum, { length }) => sum + length, 0),
    qty: queues.reduce((sum, { qty }) => sum + qty, 0),
  }
}

/** Each valid price from the best outward, with its queues. In an auction the first is the first waiting list. */
function* ladder(listing: Listing, side: Side): Generator<[Price, readonly Queue[]]> {
  const spreads = spreadsOf(listing.terms)
  let price = listing.quotedPrice(side)
  if (price === null) return
  yield [price, waitingQueues(listing, side)]
  for (;;) {
    const next = spreads.step(price, side === 'buy' ? -1 : 1)
    if (next === price) return
    price = next
    const level = listing.book[side].levelAt(price)
    yield [price, level ? [level] : []]
  }
}

export function depthOf(listing: Listing, side: Side): Depth {
  const unpriced = totals(listing.indicative ? [] : [listing.book[side].atAuction])
  let unlisted = totals([...listing.book[side].queues()]).orders - unpriced.orders
  const rows: DepthRow[] = []
  const brokerQueue: (string | number)[] = []
  let away = 0
  for (const [price, queues] of ladder(listing, side)) {
    const listed = unlisted === 0 || brokerQueue.length === BROKER_QUEUE_ENTRIES
    if (away >= DEPTH_SPREADS && listed) break
    if (away < DEPTH_SPREADS) rows.push({ price, ...totals(queues) })
    if (!listed) {
      if (away > 0) brokerQueue.push(away)
      const orders = firstOrders(queues, BROKER_QUEUE_ENTRIES - brokerQueue.length)
      brokerQueue.push(...orders.map(({ broker }) => broker))
      unlisted -= orders.length
    }
    away++
  }
  return { rows, unpriced, brokerQueue, moreBrokers: unlisted > 0 }
}
