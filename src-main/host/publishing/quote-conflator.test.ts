import { expect, test } from 'vitest'
import { MAX_QUOTES, QuoteConflator, UPDATES_PER_BATCH } from './quote-conflator'

function marketOf(size) {
  const market = { moves: 0 }
  const instruments = Array.from({ length: size }, (_, index) => ({ code: `c${index}`, revision: () => market.moves }))
  const conflator = new QuoteConflator(new Map(instruments.map((each) => [each.code, each])))
  market.next = (urgent = [], glimpsed = []) => conflator.next(urgent, glimpsed).map(({ code }) => code)
  market.turn = (...wanted) => Array.from({ length: UPDATES_PER_BATCH }, () => market.next(...wanted)).flat()
  return market
}

test('in a small market every changed quote is sent at once', () => {
  const market = marketOf(MAX_QUOTES)
  market.next()
  market.moves++
  expect(market.next()).toHaveLength(MAX_QUOTES)
  expect(market.next()).toEqual([])
})

test('in a large market what is on screen goes first, and every other quote follows once', () => {
  const market = marketOf(18_000)
  expect(market.next()).toHaveLength(18_000)
  market.moves++
  expect(market.next(['c9000', 'unlisted'], ['c17000'])).toEqual(['c9000'])
  const sent = ['c9000', ...market.turn([], ['c17000'])]
  expect(sent).toHaveLength(2 + MAX_QUOTES)
  expect(sent).toContain('c17000')
  for (let turn = 1; turn < 18_000 / MAX_QUOTES; turn++) sent.push(...market.turn())
  expect([sent.length, new Set(sent).size]).toEqual([18_000, 18_000])
  expect(market.turn()).toEqual([])
})
