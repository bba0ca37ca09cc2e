// The auction as the rulebook words it, written for clarity and not for speed. It shares no code with the engine.
// An order is { id, side, price, left }, and a list of orders is in time priority.

export const sum = (orders) => orders.reduce((total, { left }) => total + left, 0)

export function willTrade({ side, price }, at) {
  return price === null || (side === 'buy' ? price >= at : price <= at)
}

export function inMatchingOrder(orders, side) {
  const rank = ({ price }) => (price === null ? -1e12 : side === 'buy' ? -price : price)
  return orders.filter((order) => order.side === side && order.left > 0).sort((a, b) => rank(a) - rank(b))
}

export function naiveCandidates(orders) {
  const prices = (side) => inMatchingOrder(orders, side).flatMap(({ price }) => price ?? [])
  const [bids, asks] = [prices('buy'), prices('sell')]
  const total = (side, price) => sum(orders.filter((order) => order.side === side && willTrade(order, price)))
  return [...new Set([...bids, ...asks])]
    .filter((price) => price <= Math.max(...bids) && price >= Math.min(...asks))
    .map((price) => ({ price, buy: total('buy', price), sell: total('sell', price) }))
    .sort((a, b) => a.price - b.price)
}

export function least(candidates, cost) {
  return candidates.filter((candidate) => cost(candidate) === Math.min(...candidates.map(cost)))
}

export function naiveIep(orders, reference) {
  let left = least(naiveCandidates(orders), ({ buy, sell }) => -Math.min(buy, sell))
  left = least(left, ({ buy, sell }) => Math.abs(buy - sell))
  if (left.length === 0) return null
  if (left.every(({ buy, sell }) => buy > sell)) return left.at(-1)
  if (left.every(({ buy, sell }) => buy < sell)) return left[0]
  return least(left, ({ price }) => (reference === null ? 0 : Math.abs(price - reference))).at(-1)
}

/** Takes the fills off the orders, and returns the trades. */
export function naiveMatch(orders, price) {
  const trades = []
  for (;;) {
    const [buy, sell] = ['buy', 'sell'].map((side) =>
      inMatchingOrder(orders, side).find((order) => willTrade(order, price)),
    )
    if (!buy || !sell) return trades
    const qty = Math.min(buy.left, sell.left)
    buy.left -= qty
    sell.left -= qty
    trades.push({ buy: buy.id, sell: sell.id, price, qty })
  }
}
