import { bySide } from '#shared/market/order'
import type { BookView, Depth, WaitingList } from '#shared/protocol/views'
import { levelsIn } from './depth'

/** For other brokers' orders, a real feed gives only the broker numbers at the front of the queue. */
function listOn({ rows, length }: WaitingList, { brokerQueue }: Depth, broker: string): WaitingList {
  const named = brokerQueue.length
  const shown = rows.flatMap((row): WaitingList['rows'] => {
    const { position } = row
    if (row.broker === broker) return [{ ...row, wouldFill: null }]
    const blank = { at: null, qty: null, wouldFill: null, price: null }
    return position <= named ? [{ serial: -position, position, broker: row.broker, ...blank }] : []
  })
  return { rows: shown, length }
}

/**
 * Reduces a book to what a real feed shows: totals by price and the broker queue. Removes other orders' sizes, times
 * and limits, and anything from which they could be derived.
 */
export function asOnRealFeed(book: BookView, broker: string): BookView {
  const { depth, waiting, orderDepth, auction } = book
  return {
    ...book,
    waiting: bySide((side) => listOn(waiting[side], depth[side], broker)),
    orderDepth: orderDepth && bySide((side) => listOn(orderDepth[side], depth[side], broker)),
    levels: bySide((side) => levelsIn(depth[side])),
    auction: auction && { ...auction, pricing: null, best: bySide(() => null), curves: [] },
  }
}
