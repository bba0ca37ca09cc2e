import type { Side } from '#shared/market/order'
import type { Depth, DepthRow } from '#shared/protocol/views'
import { spreadsOf } from '#shared/rules/terms'
import type { Listing } from '../../engine/listing'
import type { Queue } from '../../engine/queue'
import { firstOrders, waitingQueues } from '../../engine/waiting-list'

const DEPTH_SPREADS: number = 10
/** Brokers and the markers between prices both count. */
const BROKER_QUEUE_ENTRIES: number = 40

function total(queues: readonly Queue[], field: 'length' | 'qty'): number {
  return queues.reduce((sum, queue) => sum + queue[field], 0)
}

/** Ten spreads from the best price, empty ones included. In an auction the first row is the first waiting list. */
export function depthOf(listing: Listing, side: Side): Depth {
  const book = listing.book[side]
  const spreads = spreadsOf(listing.terms)
  const rows: DepthRow[] = []
  let entriesLeft = BROKER_QUEUE_ENTRIES
  let price = listing.quotedPrice(side)
  while (price !== null && rows.length < DEPTH_SPREADS) {
    const away = rows.length
    const level = book.levelAt(price)
    const queues = away === 0 ? waitingQueues(listing, side) : level ? [level] : []
    if (away > 0) entriesLeft--
    const brokers = firstOrders(queues, entriesLeft).map(({ broker }) => broker)
    entriesLeft -= brokers.length
    rows.push({ price, away, orders: total(queues, 'length'), qty: total(queues, 'qty'), brokers })
    const next = spreads.step(price, side === 'buy' ? -1 : 1)
    price = next === price ? null : next
  }
  const unpriced = listing.indicative ? [] : [book.atAuction]
  return { rows, unpriced: { orders: total(unpriced, 'length'), qty: total(unpriced, 'qty') } }
}
