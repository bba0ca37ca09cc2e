import { expect, test } from 'vitest'
import { FLAT, netOf, unrealised, withTrade } from './position'
import { typedPrice, typedQty } from './typed'

test.each([
  ['2,000', 2000],
  ['5k', 5000],
  ['1.5M', 1_500_000],
  ['5 lots', 2500],
  ['1 lot', 500],
  ['３手', 1500],
  ['2萬', 20_000],
  ['2.000', null],
  ['1.0005k', null],
  ['5 constructor', null],
  ['k', null],
])('reads the quantity %j', (typed, qty) => expect(typedQty(typed, 500)).toBe(qty))

test('reads a price typed with a Chinese input method', () => {
  expect(['19。10', '１９．１０', ' 19.1 '].map(typedPrice)).toEqual([19_100, 19_100, 19_100])
})

test('a position keeps its average cost as it goes from long to short', () => {
  const trades = [
    { side: 'buy', price: 100_000, qty: 1 },
    { side: 'buy', price: 110_000, qty: 1 },
    { side: 'sell', price: 120_000, qty: 3 },
  ]
  const position = trades.reduce((sum, trade) => withTrade(sum, trade, 50), FLAT)
  expect([netOf(position), position.realised.toNumber(), position.cost.toNumber()]).toEqual([-1, 1500, -6000])
  expect(unrealised(position, 118_000, 50).toNumber()).toBe(100)
})
