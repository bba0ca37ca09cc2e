import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bySide } from '#shared/market/order'
import { sum, willTrade } from '../testing/naive-auction'
import { auctionPrice, explainAuctionPrice } from './auction-price'
import { BookSide } from './book-side'
import { Order } from './order'

// Few prices and fewer sizes, so that ties are common.
const price = fc.integer({ min: 1, max: 9 }).map((rung) => 10 * rung)
const step = fc.record({
  side: fc.constantFrom('buy', 'sell'),
  price: fc.option(price, { freq: 8 }),
  qty: fc.constantFrom(1, 1, 2, 5),
  leaving: fc.oneof(fc.constant(null), fc.constant(null), fc.nat()),
  near: fc.integer({ min: 1, max: 100 }),
})

test.each(['pos', 'pre-market'])(
  'wherever the search starts, it finds the %s price that all candidates give',
  (auction) => {
    const property = fc.property(
      fc.option(price),
      fc.array(step, { maxLength: 30, size: 'max' }),
      (reference, steps) => {
        const book = bySide((side) => new BookSide(side))
        const resting = []
        for (const [serial, { leaving, near, ...entry }] of steps.entries()) {
          const order = new Order({ do: 'new', id: `o${serial}`, ...entry }, 0, serial)
          book[order.side].add(order)
          resting.push(order)
          for (const gone of leaving === null ? [] : resting.splice(leaving % resting.length, 1))
            book[gone.side].remove(gone)

          const expected = explainAuctionPrice(book, auction, reference)?.chosen ?? null
          expect(auctionPrice(book, auction, reference, near)).toEqual(expected)
          const willing = resting.filter((each) => each.side === entry.side && willTrade(each, near))
          expect(book[entry.side].qtyAtOrBetter(near)).toBe(sum(willing.map(({ qty }) => ({ left: qty }))))
        }
      },
    )
    fc.assert(property, { seed: 1, numRuns: 600 })
  },
)
