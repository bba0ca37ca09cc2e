import fc from 'fast-check'
import { expect, test } from 'vitest'
import { allocateMoney, allocateQty } from './allocation'
import { slippage } from './execution-quality'
import { NO_MONEY } from './money'

const shares = (...quantities) => quantities.map((qty) => ({ qty }))

test('a spare lot goes to the largest remainder, and in a tie to the earlier account', () => {
  expect(allocateQty(1000, shares(5000, 3000, 2000), 100)).toEqual([500, 300, 200])
  expect(allocateQty(400, shares(500, 300, 200), 100)).toEqual([200, 100, 100])
  expect(allocateQty(250, shares(100, 100, 100), 100)).toEqual([100, 100, 50])
})

test('shares and cents add up exactly, and nobody is more than a unit from their exact part', () => {
  const lots = fc.array(fc.integer({ min: 1, max: 5000 }), { minLength: 1, maxLength: 12 })
  const property = fc.property(lots, fc.nat(), fc.bigInt(0n, 10n ** 15n), (asked, draw, cents) => {
    const total = asked.reduce((sum, each) => sum + each)
    const filled = draw % (total + 1)
    const allocated = allocateQty(filled * 500, shares(...asked.map((each) => each * 500)), 500).map((qty) => qty / 500)
    expect(allocated.reduce((sum, each) => sum + each)).toBe(filled)
    for (const [index, got] of allocated.entries())
      expect([Number.isInteger(got), got <= asked[index], Math.abs(got - (asked[index] * filled) / total) < 1]).toEqual(
        [true, true, true],
      )
    const amount = NO_MONEY.plus(String(cents)).div(100)
    expect(
      allocateMoney(amount, asked)
        .reduce((sum, each) => sum.plus(each))
        .toFixed(),
    ).toBe(amount.toFixed())
  })
  fc.assert(property, { seed: 18, numRuns: 300 })
})

test('slippage is a cost when a buy is above the benchmark or a sell is below it', () => {
  expect([
    slippage('buy', '32.40', '32.00'),
    slippage('sell', '32.40', '32.00'),
    slippage('buy', '32.40', null),
  ]).toEqual(['125.0', '-125.0', null])
})
