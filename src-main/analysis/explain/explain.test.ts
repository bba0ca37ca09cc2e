import fc from 'fast-check'
import { afterEach, expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { setLanguage } from '#shared/text/catalogue'
import { explanationReport } from '../../apps/cli/explanation-report'
import { play, playBack } from '../../simulation/play'
import { recordDay } from '../../simulation/simulation'
import { HARBOUR, scenarioOf } from '../../testing/market'
import { branchOf } from '../what-if/branch'
import { explainOrder } from './explain'

const order = (at, id, side, qty, price, type = price ? 'at-auction-limit' : 'at-auction') => ({
  at,
  do: 'new',
  id,
  code: 101,
  broker: 1,
  side,
  qty,
  price,
  type,
})
const report = (id, actions, fields = {}) =>
  explanationReport(explainOrder(recordDay(scenarioOf({ actions, ...fields })), id))

afterEach(() => setLanguage('en'))

const OPENING = [
  order('9:01', 'early', 'buy', 300, '10.00'),
  order('9:02', 'market', 'buy', 200),
  order('9:03', 'S', 'sell', 500, '10.00'),
  order('9:04', 'client', 'buy', 300, '10.00'),
  { at: '9:16', do: 'cancel', id: 'client' },
  { at: '9:31', do: 'cancel', id: 'client' },
]

test('an unfilled order at the opening price is explained with the orders ahead and what would have filled it', () => {
  const text = report('client', OPENING)
  expect(text).toContain('Cancelled, with none of 300 filled.')
  expect(text).toMatch(/09:16:00.000 {2}Cancel\w* refused. Orders cannot be cancelled in the no-cancellation period/)
  expect(text).toContain('The auction matched 500 at 10.00.')
  expect(text).toContain('500 in 2 orders stood ahead of it, so none of its 300 filled.')
  expect(text).toMatch(/market .* AO +200 +At-auction orders go first\n +early .* 10.00 +300 +Same price, earlier/)
  expect(text).toContain('At 10.02, 1 spread higher, it would have filled in full.')
  expect(text).toContain('If it had joined the queue before 09:01:00.000, it would have filled in full.')
})

test.each([
  ['zh-HK', '但有 2 個買賣盤（共 500）排在前面'],
  ['zh-CN', '但有 2 个买卖盘（共 500）排在前面'],
])('the explanation is written in %s', (language, sentence) => {
  setLanguage(language)
  expect(report('client', OPENING)).toContain(sentence)
})

test('the summary of an amended order gives its last terms', () => {
  const amendments = [400, 300].map((qty, index) => ({ at: `9:0${index + 2}`, do: 'amend', id: 'B', qty }))
  const actions = [order('9:01', 'B', 'buy', 500, '10'), ...amendments, order('9:05', 'S', 'sell', 500, '10')]
  expect(report('B', actions)).toMatch(
    /As entered: Buy 500 at 10\.00, .* As amended: 300 at 10\.00\.\sFilled in full\./,
  )
})

test('a filled order shows only its events, and a refused order shows its reason', () => {
  expect(report('S', OPENING)).toMatch(/Filled in full\.\n\nWhat happened\n.*Accepted\.\n.*Sold 500 at 10.00\.$/)
  expect(report('X', [order('9:01', 'X', 'buy', 150, '10')])).toMatch(
    /New order refused\. 150 is not a whole .*\n\n.*\n {2}No change/,
  )
  expect(report('X', [{ ...order('9:01', 'X', 'buy', 100, '10'), code: 9 }])).toContain('Nothing is listed under')
  expect(() => report('nobody', OPENING)).toThrow('no-such-order')
})

test('if an amendment lost queue priority, the remedy is an earlier amendment', () => {
  const text = report('client', [
    order('10:00', 'client', 'buy', 100, '10.00', 'limit'),
    order('10:01', 'A', 'buy', 500, '10.00', 'limit'),
    { at: '10:02', do: 'amend', id: 'client', qty: 200 },
    order('10:03', 'S', 'sell', 400, '10.00', 'limit'),
  ])
  expect(text).toContain('Amended to 200 at 10.00. It went to the back of the queue.')
  expect(text).toContain('was at 10:03:00.000.\n  After it, 100 in 1 order remained ahead of it.')
  expect(text).toContain('If the amendment had been made before 10:01:00.000')
})

test('an order that the market never reached shows the nearest trade', () => {
  const trade = (at, price) => [
    order(at, `B${at}`, 'buy', 100, price, 'limit'),
    order(at, `S${at}`, 'sell', 100, price, 'limit'),
  ]
  const text = report('client', [
    order('10:00', 'client', 'sell', 100, '10.10', 'limit'),
    ...trade('10:01', '10.06'),
    ...trade('10:02', '10.02'),
  ])
  expect(text).toContain('The nearest trade while it waited was at 10.06.\n  The order would take no less than 10.10.')
  expect(text).toContain('At 10.06, 2 spreads lower')
})

test('a price that fills is found although the next ones do not', () => {
  const text = report('client', [
    order('10:00', 'client', 'buy', 100, '9.92', 'limit'),
    order('10:10', 'S', 'sell', 100, '9.95', 'limit'),
  ])
  expect(text).toContain('At 9.95, 3 spreads higher')
})

test('a remedy for continuous trading is not one that fills only at the close', () => {
  const text = report('client', [
    order('15:00', 'client', 'buy', 100, '9.98', 'limit'),
    order('16:02', 'S', 'sell', 100, '10.00'),
  ])
  expect(text).toMatch(/continuous trading\n.*\n {2}No change of its price or time/)
})

test('an auction with a price and no trade says so', () => {
  const trade = [order('15:00', 'B', 'buy', 100, '10', 'limit'), order('15:00', 'S', 'sell', 100, '10', 'limit')]
  expect(report('client', [...trade, order('16:02', 'client', 'buy', 100, '10')])).toContain(
    'matched nothing: no buyer and seller met at 10.00.',
  )
})

test('an order that waited while nothing traded says so', () => {
  expect(report('client', [order('14:00', 'client', 'sell', 100, '10.10', 'limit')])).toContain(
    'Nothing traded while it waited.',
  )
})

test('the suggested price and time are the smallest changes that fill, checked by brute force', () => {
  const priceOf = (step: number) => (10 + step * 0.02).toFixed(2)
  const minute = (index: number) => `9:${String(index + 1).padStart(2, '0')}`
  const books = fc.array(
    fc.tuple(fc.constantFrom('buy', 'sell'), fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 4 })),
    { minLength: 4, maxLength: 12 },
  )
  const found = { price: 0, before: 0 }
  const property = fc.property(books, (book) => {
    const others = book.map(([side, lots, step], index) =>
      order(minute(index), `o${index}`, side, lots * 100, priceOf(step)),
    )
    const scenario = (at, step) => scenarioOf({ actions: [...others, order(at, 'client', 'buy', 200, priceOf(step))] })
    const fills = (at, step) =>
      play(scenario(at, step), 9.4 * 3_600_000).exchange.orders.get('client').status === 'filled'
    const miss = explainOrder(recordDay(scenario('9:14', 2)), 'client').misses.find((each) => each.in === 'pos')
    expect(miss === undefined).toBe(fills('9:14', 2))
    if (!miss) return

    expect(miss.remedies.price?.spreads).toBe([1, 2, 3, 4, 5].find((spreads) => fills('9:14', 2 + spreads)))
    const latest = others.findLastIndex((_, index) => fills(`${minute(index - 1)}:59.999`, 2))
    expect(miss.remedies.before).toBe(latest < 0 ? null : (9 * 60 + latest + 1) * 60_000)
    found.price += Number(miss.remedies.price !== null)
    found.before += Number(miss.remedies.before !== null)
  })
  fc.assert(property, { seed: 6, numRuns: 120 })
  expect(Math.min(found.price, found.before)).toBeGreaterThan(5)
})

test.each([
  [
    'too late',
    order('9:16', 'X', 'buy', 100, '10'),
    { date: '2019-03-01' },
    'If it had joined the queue before 09:15:00.000',
  ],
  ['too soon', order('8:59', 'X', 'buy', 100, '10'), {}, 'If it had been sent at 09:00:00.000'],
  ['beyond the limit', order('9:05', 'X', 'buy', 100, '12'), {}, 'At 11.50, 25 spreads lower'],
  ['off the spread', order('9:05', 'X', 'buy', 100, '10.03'), {}, 'At 10.02, 1 spread lower'],
  ['not marketable', order('10:00', 'X', 'buy', 100, '9.98', 'special-limit'), {}, 'At 10.00, 2 spreads higher'],
])('an order refused as %s shows what would have filled it', (_, refused, fields, remedy) => {
  const text = report('X', [order('9:01', 'S', 'sell', 100, '10'), refused], fields)
  expect(text).toContain('Rejected, with none of 100 filled.')
  expect(text).toContain(`What would have filled it\n  ${remedy}, it would have filled in full.`)
})

test("a simulated trader's order is explained too, and its remedy fills it when the whole day is replayed", () => {
  const day = recordDay(scenarioOf({ crowd: true, instruments: [HARBOUR, { ...HARBOUR, code: 202 }] }), clock(9, 25))
  const waiting = [...playBack(day).exchange.orders.values()].filter(({ status }) => status === 'open').slice(0, 6)
  const remedied = waiting.flatMap(({ id, entry, enteredAt }) => {
    const { of, price } = explainOrder(day, id).misses[0].remedies
    if (of !== 'order' || !price) return []
    const branch = branchOf(day, {
      do: 'enter',
      id,
      at: enteredAt,
      type: entry.type,
      qty: entry.qty,
      price: price.price,
    })
    return playBack(branch).exchange.orders.get(id).status
  })
  expect(remedied.length).toBeGreaterThan(2)
  expect(new Set(remedied)).toEqual(new Set(['filled']))
})

test('an order that is still waiting says when the record stops', () => {
  const day = recordDay(scenarioOf({ actions: [order('10:00', 'X', 'buy', 100, '10', 'limit')] }), clock(10, 5))
  expect(explanationReport(explainOrder(day, 'X'))).toMatch(
    /Still open at 10:05:00.000, with none.*Nothing traded while it waited/s,
  )
})

test('an order cancelled while nothing traded says so, and one open at the end of the day has expired', () => {
  const entry = order('10:00', 'X', 'buy', 100, '10', 'limit')
  expect(report('X', [entry, { at: '10:01', do: 'cancel', id: 'X' }])).toMatch(
    /Cancelled, with.*Nothing traded while it waited/s,
  )
  expect(report('X', [entry])).toContain('Cancelled when the day ended, with none of 100 filled.')
})
