import { expect } from 'vitest'
import { refusalReason } from '#shared/market/refusal'
import { formatTime } from '#shared/market/time'
import { auctionIn } from '#shared/rules/permissions'

/** Sends a command to the engine and to the naive model. Both must accept it, or both refuse it for the same reason. */
export function sendToBoth(market, naive, command) {
  const refusal = market.exchange.apply(command)
  const reasons = naive.apply(command)
  if (refusal ? !reasons.includes(refusalReason(refusal)) : reasons.length > 0) {
    const answers = `The engine: ${refusal?.cause ?? 'accepted'}. The naive model: ${reasons.join() || 'accepted'}.`
    expect.fail(`${answers} ${JSON.stringify(command)} at ${formatTime(naive.now)}`)
  }
  return refusal
}

function expectSoundQueues(side) {
  for (const queue of side.queues()) {
    const orders = []
    for (let order = queue.first; order; order = order.behind) orders.push(order)
    const sound =
      queue.length === orders.length &&
      queue.qty === orders.reduce((total, { remaining }) => total + remaining, 0) &&
      (queue.price === null || orders.length > 0) &&
      orders.every(
        (order, n) => order.status === 'open' && order.remaining > 0 && order.ahead === (orders[n - 1] ?? null),
      )
    if (!sound) expect.fail(`the queue at ${queue.price} is broken`)
  }
}

/** What must hold after every command. */
export function expectAgreement(market, naive) {
  const { listing, exchange, events } = market
  const { buy, sell } = listing.book
  const trades = events.filter(({ event }) => event === 'trade')
  const line = ({ buy, sell, price, qty, at }) => `${buy} ${sell} ${price} ${qty} ${at}`
  const band = (coolingOff) =>
    coolingOff && ['start', 'end', 'reference', 'lower', 'upper'].map((key) => coolingOff[key])
  const engine = {
    book: [buy, sell].map((side) =>
      side
        .orders()
        .map(({ id, price, remaining }) => `${id} ${price} ${remaining}`)
        .join(),
    ),
    trades: trades.map(line).join(),
    coolingOff: band(listing.coolingOff),
  }
  expect(engine).toEqual({
    book: ['buy', 'sell'].map((side) =>
      naive
        .book(side)
        .map(({ id, price, left }) => `${id} ${price} ${left}`)
        .join(),
    ),
    trades: naive.trades.map(line).join(),
    coolingOff: band(naive.coolingOff),
  })

  expectSoundQueues(buy)
  expectSoundQueues(sell)
  const orders = [...exchange.orders.values()]
  const filled = (side) => orders.reduce((total, order) => total + (order.bookSide === side ? order.filled : 0), 0)
  const traded = trades.reduce((total, { qty }) => total + qty, 0)
  const crossed = !auctionIn(listing.phase) && (buy.bestPrice ?? 0) >= (sell.bestPrice ?? Number.POSITIVE_INFINITY)
  const strays = orders.filter(({ status, queue }) => (status === 'open') !== (queue !== null)).length
  expect([filled('buy'), filled('sell'), crossed, strays]).toEqual([traded, traded, false, 0])
}
