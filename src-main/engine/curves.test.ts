import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sum, willTrade } from '../testing/naive-auction'
import { auctionPrice, explainAuctionPrice } from './auction-price'
import { Book } from './book'
import { Order } from './order'

// Few prices and fewer sizes, so that ties are common.
const price = fc.integer({ min: 1, max: 9 }).map((tickIndex) => 10 * tickIndex)
const step = fc.record({
  side: fc.constantFrom('buy', 'sell'),
  price: fc.option(price, { freq: 8 }),
  qty: fc.constantFrom(1, 1, 2, 5),
  leaving: fc.oneof(fc.constant(null), fc.constant(null), fc.nat()),
  asked: fc.integer({ min: 1, max: 100 }),
})

test.each(['pos', 'pre-market'])(
  'as orders are added and removed, the curves give the same %s price as a full search',
  (auction) => {
    const property = fc.property(
      fc.option(price),
      fc.array(step, { maxLength: 30, size: 'max' }),
      (reference, steps) => {
        const book = new Book()
        const resting = []
        for (const [serial, { leaving, asked, ...entry }] of steps.entries()) {
          const order = new Order({ do: 'new', id: `o${serial}`, ...entry }, 0, serial)
          book[order.side].add(order)
          resting.push(order)
          for (const gone of leaving === null ? [] : resting.splice(leaving % resting.length, 1))
            book[gone.side].remove(gone)

          const expected = explainAuctionPrice(book, auction, reference)?.chosen ?? null
          expect(auctionPrice(book, auction, reference)).toEqual(expected)
          const bids = resting.filter(({ side, price }) => side === 'buy' && price !== null).map(({ price }) => price)
          const asks = resting.filter(({ side, price }) => side === 'sell' && price !== null).map(({ price }) => price)
          const crossed = [...new Set([...bids, ...asks])].filter(
            (at) => at <= Math.max(...bids) && at >= Math.min(...asks),
          )
          expect(book.curves.candidates().map(({ price }) => price)).toEqual(crossed.sort((a, b) => b - a))
          const willing = resting.filter((each) => each.side === entry.side && willTrade(each, asked))
          const total = sum(willing.map(({ qty }) => ({ left: qty })))
          expect(book.curves.at(asked)[entry.side]).toBe(total)
          expect(book[entry.side].qtyAtOrBetter(asked)).toBe(total)
        }
      },
    )
    fc.assert(property, { seed: 1, numRuns: 600 })
  },
)

test('stale curves are rebuilt from the book', () => {
  const book = new Book()
  for (let serial = 0; serial < 100; serial++) {
    const side = serial % 2 ? 'sell' : 'buy'
    book[side].add(new Order({ do: 'new', id: `o${serial}`, side, price: 10, qty: 3 }, 0, serial))
  }
  expect(book.curves.candidates()).toEqual([{ price: 10, buy: 150, sell: 150 }])
})
