import fc from 'fast-check'
import { expect, test } from 'vitest'
import { HARBOUR, marketAt } from '../testing/market'
import { inMatchingOrder, naiveIep, naiveMatch, sum } from '../testing/naive-auction'
import { matchableQty, placeOf, wouldFill } from './waiting-list'

// Few prices and few sizes, across a change of spread, so that ties are common.
const price = fc.constantFrom(9970, 9980, 9990, 10_000, 10_020, 10_040)
const qty = fc.constantFrom(100, 100, 200, 300)
const step = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({ side: fc.constantFrom('buy', 'sell'), price: fc.option(price, { freq: 6 }), qty }),
  },
  { weight: 1, arbitrary: fc.record({ cancel: fc.nat() }) },
  { weight: 2, arbitrary: fc.record({ amend: fc.nat(), price, qty }) },
)

test('the auction agrees with a naive one, conserves quantity and leaves the book uncrossed', () => {
  const decided = new Set()
  const close = fc.constantFrom('9.98', '9.985', '10.01', '10.02', null)
  const property = fc.property(close, fc.array(step, { maxLength: 24, size: 'max' }), (previousClose, steps) => {
    const market = marketAt('09:01', { instruments: [{ ...HARBOUR, previousClose }] })
    const { listing } = market
    let orders = []

    for (const [index, step] of steps.entries()) {
      const target = orders[(step.cancel ?? step.amend) % orders.length]
      if (step.side) {
        const [id, type] = [`o${index}`, step.price === null ? 'at-auction' : 'at-auction-limit']
        market.send({ do: 'new', id, code: '00101', broker: '1', type, ...step })
        orders.push({ id, side: step.side, price: step.price, left: step.qty })
      } else if (target && 'cancel' in step) {
        market.send({ do: 'cancel', id: target.id })
        orders = orders.filter((order) => order !== target)
      } else if (target) {
        const price = target.price && step.price
        market.send({ do: 'amend', id: target.id, price: price ?? undefined, qty: step.qty })
        if (price !== target.price || step.qty > target.left)
          orders = [...orders.filter((order) => order !== target), target]
        Object.assign(target, { price, left: step.qty })
      }
      expect(listing.indicative).toEqual(naiveIep(orders, listing.terms.previousClose))
      decided.add(listing.explainPrice()?.decidedBy)
    }

    const entered = sum(orders)
    const iep = listing.indicative
    const promised = orders.map(({ id }) => {
      const order = market.exchange.orders.get(id)
      return wouldFill(order, placeOf(listing, order).qtyAhead, matchableQty(listing))
    })
    market.at('09:21')

    const trades = market.events.filter(({ event }) => event === 'trade')
    expect(trades).toMatchObject(iep ? naiveMatch(orders, iep.price) : [])
    const records = orders.map(({ id }) => market.exchange.orders.get(id))
    expect(records.map(({ filled }) => filled)).toEqual(promised)

    const traded = trades.reduce((total, trade) => total + trade.qty, 0)
    const resting = ['buy', 'sell']
      .flatMap((side) => [...listing.book[side].queues()])
      .reduce((total, queue) => total + queue.qty, 0)
    const lapsed = sum(orders.filter((order) => order.price === null))
    expect(traded).toBe(iep ? Math.min(iep.buy, iep.sell) : 0)
    expect(2 * traded + resting + lapsed).toBe(entered)

    for (const side of ['buy', 'sell']) {
      const carried = inMatchingOrder(orders, side).filter((order) => order.price !== null)
      expect(market.book(side)).toEqual(carried.map(({ id, left }) => `${id} ${left}`))
    }
    expect(listing.book.buy.bestPrice ?? 0).toBeLessThan(listing.book.sell.bestPrice ?? Number.POSITIVE_INFINITY)
  })
  fc.assert(property, { seed: 20_201_019, numRuns: 1000 })
  expect([...decided]).toEqual(
    expect.arrayContaining(['most-matched', 'least-imbalance', 'toward-surplus', 'nearest-reference', 'highest']),
  )
})
