import { describe, expect, test } from 'vitest'
import { formatTime } from '#shared/market/time'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { HARBOUR, marketAt, TestMarket } from '../testing/market'

const only = (fields) => ({ instruments: [{ ...HARBOUR, ...fields }] })

describe('the morning', () => {
  test('from 2020-10-19 matches at a random instant and carries limit orders over', () => {
    const market = new TestMarket({ date: '2020-10-19' })
    expect(market.at('09:00')).toEqual(['limits', 'pos-input'])
    expect(market.send('A buy 300 ALO 10.02', 'B sell 100 ALO 10.00', 'C buy 200 AO')).toEqual([
      'accepted A',
      'accepted B',
      'IEP 10.02',
      'accepted C',
      'IEP 10.02',
    ])
    expect(market.at('09:20:59.999')).toEqual(['limits', 'pos-no-cancel', 'pos-random-matching'])
    expect(market.at('09:30')).toEqual([
      'match',
      'C buys 100 from B at 10.02 U',
      'limits',
      'cancelled C auction-unmatched',
      'pos-blocking',
      'no IEP',
      'continuous',
    ])
    expect(market.book('buy')).toEqual(['A 300'])
  })

  test('before 2020-10-19 has fixed times, for warrants too', () => {
    const market = new TestMarket({ date: '2020-10-16', ...only({ class: 'warrant' }) })
    expect(market.at('09:15')).toEqual(['pos-input', 'pos-pre-matching'])
    expect(market.send('A buy 100 ALO 10.00', 'B buy 100 AO')).toEqual(['refused A order-type', 'accepted B'])
    expect(market.at('09:30')).toEqual([
      'match',
      'cancelled B auction-unmatched',
      'pos-matching',
      'pos-blocking',
      'continuous',
    ])
  })

  test('draws the instant from the seed, anywhere in the two minutes', () => {
    const instant = (seed) =>
      formatTime(marketAt('09:22', { seed, pin: {} }).events.find(({ event }) => event === 'match').at)
    const instants = Array.from({ length: 60 }, (_, seed) => instant(seed))
    expect(instant(7)).toBe(instants[7])
    expect(new Set(instants).size).toBe(60)
    expect(new Set(instants.map((time) => time.slice(0, 5)))).toEqual(new Set(['09:20', '09:21']))
  })
})

describe('a remainder nine times from the nominal price does not carry over', () => {
  const cancelled = (market) => market.at('09:30').filter((event) => event.startsWith('cancelled'))

  test('at the back of a side', () => {
    const market = marketAt('09:05', only({ resumed: true }))
    market.send('A buy 100 ALO 1.20', 'B buy 100 ALO 1.40', 'C buy 100 ALO 12.00', 'D sell 100 ALO 12.00')
    expect(cancelled(market)).toEqual(['cancelled A price-multiple'])
    expect(market.book('buy')).toEqual(['B 100'])
  })

  test('at the front of a side', () => {
    const market = marketAt('09:05', only({ resumed: true }))
    market.send('A buy 100 ALO 50.00', 'B sell 100 ALO 50.00', 'C buy 100 ALO 95.00', { do: 'cancel', id: 'B' })
    expect(cancelled(market)).toEqual(['cancelled C price-multiple'])
    expect(market.book('buy')).toEqual(['A 100'])
  })
})

describe('a refusal gives the numbers that decided it', () => {
  test.each([
    [
      'X buy 100 ALO 11.52',
      {},
      '11.52 is above the stage 1 upper limit of 11.50, which is the previous close of 10.00 plus 15%.',
    ],
    [
      'X sell 100 ALO 8.49',
      {},
      '8.49 is below the stage 1 lower limit of 8.50, which is the previous close of 10.00 less 15%.',
    ],
    [
      'X buy 100 ALO 10.01',
      {},
      '10.01 is not a valid price: the spread here is 0.02. The nearest are 10.00 and 10.02.',
    ],
    ['X buy 100 ALO 0.009', {}, '0.009 is outside the spread table, which runs from 0.010 to 9995.00.'],
    ['X buy 250 AO', {}, '250 is not a whole number of board lots of 100. The nearest are 200 and 300.'],
    ['X buy 0 AO', {}, '0 is less than the board lot of 100.'],
    ['X buy 300100 AO', {}, '300,100 is 3,001 lots. An order may have at most 3,000, which is 300,000 shares.'],
    ['X buy 100 ALO 90.00', { resumed: true }, '90.00 is 9 times or more the nominal price of 10.00.'],
    ['X buy 100 ALO 1.11', { resumed: true }, '1.11 is 1/9 or less of the nominal price of 10.00.'],
    ['X buy 100 AO 10.00', {}, 'An at-auction order cannot have a price.'],
    ['X buy 100 ALO', {}, 'At-auction limit orders need a price.'],
    ['X buy 100 AO allOrNothing', {}, 'An auction takes no all-or-nothing orders.'],
    ['X buy 100 ALO 10.00', { class: 'cbbc' }, 'CBBCs have no pre-opening session. Orders are taken from 09:30.'],
    [
      'X short-sell 100 ALO 9.99',
      { shortSell: true },
      'A short sell at 9.99 is below the previous close of 10.00, which is its floor.',
    ],
    [
      'X short-sell 100 ALO 9.99 exempt',
      { shortSell: true, previousClose: null },
      'The pre-opening session takes no short sells in a security with no previous close.',
    ],
  ])('%s', (order, instrument, sentence) => {
    const market = marketAt('09:05', only(instrument))
    market.send(order)
    expect(market.said).toBe(sentence)
  })

  test('stage 2 names the order that set it', () => {
    const market = marketAt('09:05')
    market.send('A buy 100 ALO 9.90', 'B sell 100 ALO 10.10')
    market.at('09:15')
    market.send('X buy 100 ALO 10.12')
    expect(market.said).toBe('10.12 is above the stage 2 upper limit of 10.10, the lowest ask at 09:15.')
    market.send({ do: 'cancel', id: 'A' })
    expect(market.said).toBe(
      'Orders cannot be cancelled in the no-cancellation period. Cancelling stopped at 09:15 and resumes at 09:30.',
    )
  })

  test('says when it depends on an assumption', () => {
    const market = marketAt('09:05')
    market.send('A buy 100 ALO 9.90')
    market.at('09:15')
    expect(market.send('B buy 100 ALO 11.50', 'X buy 100 ALO 11.52')).toEqual(['accepted B', 'refused X price-limit'])
    expect(market.said).toContain(
      'Assumed: The stage 1 limits continue to apply if only one side has a limit order at 09:15.',
    )
  })
})

test('a refused amendment leaves the order as it was', () => {
  const market = marketAt('09:05')
  market.send('A buy 200 ALO 10.00', 'B buy 100 ALO 10.00', 'C buy 100 AO')
  expect(market.amend('A', { price: '12.00' })).toEqual(['refused A price-limit'])
  expect(market.amend('C', { price: '10.00' })).toEqual(['refused C order-type'])
  expect(market.amend('A', { price: '10.00', qty: 100 })).toEqual(['amended A in place'])
  expect(market.book('buy')).toEqual(['C 100', 'A 100', 'B 100'])
})

test.each([
  [['A buy 100 ALO 10.00', 'B sell 100 ALO 10.00'], '10.00', '10.00 is the only price at which limit orders cross.'],
  [
    ['A buy 200 ALO 10.04', 'B sell 100 ALO 10.00', 'C sell 100 ALO 10.04'],
    '10.00',
    'Decided by rule 1: 10.04 matches the most, 200.',
  ],
  [
    ['A buy 100 ALO 10.04', 'B sell 100 ALO 10.00', 'C sell 100 ALO 10.04'],
    '10.04',
    'Decided by rule 2: of 2 tied prices, 10.00 leaves the smallest imbalance, 0.',
  ],
  [
    ['A buy 100 ALO 10.04', 'B sell 300 ALO 10.00'],
    '10.04',
    'Decided by rule 3: sellers are left over at each of 2 tied prices, so it is the lowest, 10.00.',
  ],
  [
    ['A buy 100 ALO 10.04', 'B sell 100 ALO 10.00'],
    '9.90',
    'Decided by rule 4: of 2 tied prices, 10.00 is nearest the previous close of 9.90.',
  ],
  [
    ['A buy 100 ALO 10.04', 'B sell 100 ALO 10.00'],
    '10.02',
    'Decided by rule 5: two prices are as near the previous close of 10.02, so it is the higher, 10.04.',
  ],
])('the price of %j is explained', (orders, previousClose, sentence) => {
  const market = marketAt('09:05', only({ previousClose }))
  market.send(...orders)
  expect(text.pricing.decision(market.listing.explainPrice(), priceFormat(market.listing.terms))).toBe(sentence)
})
