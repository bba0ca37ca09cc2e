// The cost of an auction order, with the IEP worked out after each, in a small book and in one a hundred times as deep.

import { Random } from '#shared/market/random'
import { clock } from '#shared/market/time'
import { dayRulesOf } from '#shared/rules/day-rules'
import { Exchange } from '../src-main/engine/exchange'
import { auctionOrder, DAY, security } from './markets'
import { machine, millisecondsOf, percentile, verdict } from './measure'

const [SMALL, LARGE] = [1000, 100_000]
const ROUNDS: number = 7

const random = new Random(1, 'auction')
const orders = Array.from({ length: LARGE }, (_, serial) => auctionOrder(random, serial, '00001'))

/**
 * The cost of one order, in microseconds. The same orders are used for both sizes: in one auction, or split over a
 * hundred.
 */
function costOfOrder(size: number): number {
  let [time, published] = [0, 0]
  globalThis.gc?.()
  for (let from = 0; from < LARGE; from += size) {
    const exchange = new Exchange(dayRulesOf(DAY, [security(1)]), ({ event }) => {
      if (event === 'refused') throw new Error('An order was refused.')
      if (event === 'indicative') published++
    })
    const own = orders.slice(from, from + size)
    exchange.advanceTo(clock(9, 5))
    time += millisecondsOf(() => {
      for (const order of own) exchange.apply(order)
    })
  }
  if (published < LARGE / 3) throw new Error(`The IEP changed only ${published} times.`)
  return (1000 * time) / LARGE
}

const rounds = Array.from({ length: ROUNDS }, () => [costOfOrder(SMALL), costOfOrder(LARGE)] as const)
const [small, large] = [
  percentile(
    rounds.map(([cost]) => cost),
    0.5,
  ),
  percentile(
    rounds.map(([, cost]) => cost),
    0.5,
  ),
]
console.log(machine())
console.log(`An order costs ${small.toFixed(2)} µs among ${SMALL}, and ${large.toFixed(2)} µs among ${LARGE}.`)
console.log(verdict(`${(large / small).toFixed(2)} times the cost`, 'at most 1.5', large <= 1.5 * small))
