import { describe, expect, test } from 'vitest'
import { clock, formatMinute } from '#shared/market/time'
import { jsonReport } from '../apps/cli/json-report'
import { play } from '../simulation/play'
import { marketAt, orderOf, scenarioOf, TestMarket } from '../testing/market'

const HSI = { code: 'HSI', class: 'future', previousClose: '20000' }
const listed = (fields = {}, date = '2018-03-01') => ({ date, instruments: [{ ...HSI, ...fields }] })
const order = (line, fields) => ({ ...orderOf(line, 'HSI'), ...fields })

function phasesOf(fields, ...typhoon: string[]) {
  const market = new TestMarket(fields)
  for (const [index, time] of typhoon.entries()) {
    market.at(time)
    market.send({ do: 'weather', signal: 'typhoon-8', state: index % 2 ? 'lowered' : 'raised' })
  }
  market.at('27:30')
  return market.events.filter(({ event }) => event === 'phase').map(({ at, phase }) => `${formatMinute(at)} ${phase}`)
}

/** The times at which trading ends or the evening starts. */
const endsOf = (...args) =>
  phasesOf(...args)
    .filter((line) => /closed|after-hours/.test(line))
    .map((line) => line.slice(0, 5))
    .join(' ')

describe('the timetable', () => {
  test('was fixed until 2021-04-11', () => {
    expect(phasesOf(listed({}, '2021-04-09'))).toEqual([
      '08:45 pre-opening',
      '09:11 pre-open-allocation',
      '09:13 open-allocation',
      '09:15 continuous',
      '12:00 lunch',
      '12:30 pre-opening',
      '12:56 pre-open-allocation',
      '12:58 open-allocation',
      '13:00 continuous',
      '16:30 closed',
      '17:15 after-hours',
      '03:00 closed',
    ])
  })

  test('now cuts off at a random time in the minute before, and keeps that time secret', () => {
    const cutOffs = phasesOf(listed({}, '2021-04-12')).filter((line) => line.includes('allocation'))
    expect(cutOffs.map((line) => line.slice(0, 5))).toEqual(['09:09', '09:12', '12:54', '12:57'])
    const starts = marketAt('09:00', listed({}, '2021-04-12')).listing.hours.spans.filter(({ random }) => random)
    expect(starts.map(({ start }) => start)).toEqual([clock(9, 10), clock(9, 13), clock(12, 55), clock(12, 58)])
  })

  test('gives other products no pre-market', () => {
    expect(phasesOf(listed({ product: 'VHS' })).slice(0, 3)).toEqual([
      '09:15 continuous',
      '12:00 lunch',
      '13:00 continuous',
    ])
    expect([phasesOf(listed({ code: 'MCHH8' }))[0], phasesOf(listed({ code: 'MCHH8' }, '2026-12-21'))[0]]).toEqual([
      '09:15 continuous',
      '08:45 pre-opening',
    ])
  })
})

// Full day before 2016-07-25 | since | half day before | since.
test.each([
  ['HSI', false, '16:15 17:00 23:45 | 16:30 17:15 23:45 | 12:00 | 12:30'],
  ['MCH', true, '16:00 | 16:00 | 12:00 | 12:00'],
  ['VHS', false, '16:15 | 16:30 | 12:00 | 12:30'],
  ['VHS', true, '16:00 | 16:00 | 12:00 | 12:00'],
  ['SECTOR', true, '16:00 | 16:00 | 12:00 | 12:00'],
  ['DHS', true, '16:15 | 16:30 | 12:00 | 12:30'],
  ['CHH', true, '15:00 | 15:00 | 12:00 | 12:00'],
  ['STOCK', false, '16:00 | 16:00 | 12:00 | 12:00'],
  ['CURRENCY', false, '16:15 17:00 23:45 | 16:30 17:15 23:45 | 12:00 | 12:30'],
  ['CURRENCY', true, '11:00 | 11:00 | 11:00 | 11:00'],
  ['INTEREST', false, '17:00 | 17:00 | 12:00 | 12:00'],
  ['INTEREST', true, '11:00 | 11:00 | 11:00 | 11:00'],
  ['LRC', true, '16:15 17:00 19:35 | 16:30 17:15 19:35 | 12:00 | 12:30'],
])('%s (last trading day: %s) closes at %s', (product, lastTradingDay, times) => {
  const days = ['full', 'half'].flatMap((timetable) =>
    ['2016-07-22', '2016-07-25'].map((date) => ({ ...listed({ product, lastTradingDay }, date), timetable })),
  )
  expect(days.map((day) => endsOf(day)).join(' | ')).toBe(times)
})

test.each([
  ['2012-06-01', '16:15', '16:15'],
  ['2013-04-05', '16:15', '16:15'],
  ['2013-04-08', '16:15 17:00 23:00', '16:15'],
  ['2014-01-03', '16:15 17:00 23:00', '16:15'],
  ['2014-01-06', '16:15 17:00 23:00', '16:15 17:00 23:00'],
  ['2014-10-31', '16:15 17:00 23:00', '16:15 17:00 23:00'],
  ['2014-11-03', '16:15 17:00 23:45', '16:15 17:00 23:45'],
  ['2017-11-03', '16:30 17:15 23:45', '16:30 17:15 23:45'],
  ['2017-11-06', '16:30 17:15 01:00', '16:30 17:15 01:00'],
  ['2019-06-14', '16:30 17:15 01:00', '16:30 17:15 01:00'],
  ['2019-06-17', '16:30 17:15 03:00', '16:30 17:15 03:00'],
  ['2019-12-24', '12:30', '12:30'],
])('on %s HSI and HHI close at %s, and the minis at %s', (date, large, mini) => {
  const ends = ['HSI', 'HHI', 'MHI', 'MCH'].map((product) => endsOf(listed({ product }, date)))
  expect(ends).toEqual([large, large, mini, mini])
})

test("a London metal's last evening follows British summer time", () => {
  const end = (date) => endsOf(listed({ product: 'LRA', lastTradingDay: true }, date)).slice(-5)
  expect(['2018-03-23', '2018-03-26', '2018-10-26', '2018-10-29'].map(end)).toEqual([
    '21:00',
    '20:00',
    '20:00',
    '21:00',
  ])
})

describe('signal 8', () => {
  test.each([
    ['HSI', '2018-03-01', 'full', '15:44', '15:59'],
    ['HSI', '2018-03-01', 'full', '15:45', '16:15'],
    ['HSI', '2018-03-01', 'full', '15:59', '16:15'],
    ['HSI', '2018-03-01', 'full', '16:05', '16:20'],
    ['HSI', '2018-03-01', 'full', '16:20', '16:30'],
    ['HSI', '2015-03-02', 'full', '15:45', '16:00'],
    ['HSI', '2018-03-01', 'half', '11:45', '12:15'],
    ['INTEREST', '2018-03-01', 'full', '15:50', '16:15'],
    ['INTEREST', '2018-03-01', 'half', '11:40', '11:55'],
    ['STOCK', '2018-03-01', 'full', '15:50', '16:00'],
    ['HSI', '2018-03-01', 'full', '08:46', '09:01'],
    ['HSI', '2018-03-01', 'full', '09:10', '09:25'],
    ['HSI', '2018-03-01', 'full', '12:40', '12:40'],
    ['HSI', '2018-03-01', 'full', '17:00', '16:30'],
    ['HSI', '2018-03-01', 'full', '21:00', '16:30 17:15 21:15'],
    ['HSI', '2024-09-23', 'full', '15:00', '16:30 17:15 03:00'],
  ])('for %s on %s (%s day) at %s ends trading at %s', (product, date, timetable, raised, ends) => {
    expect(endsOf({ ...listed({ product }, date), timetable }, raised)).toBe(ends)
  })

  test('before the day delays it, and the morning has no pre-market', () => {
    expect(phasesOf(listed(), '05:00', '08:00').slice(0, 3)).toEqual([
      '10:00 continuous',
      '12:00 lunch',
      '12:30 pre-opening',
    ])
  })
})

describe('after hours', () => {
  function evening() {
    const market = marketAt('16:00', {
      date: '2019-06-17',
      instruments: [{ ...HSI, code: 'HSIJ', spotMonth: 'HSI' }, HSI],
    })
    market.send(order('A buy 1 LO 20010'), order('B sell 1 LO 20010'), 'D buy 1 LO 19000', {
      ...orderOf('G buy 1 LO 19000', 'HSIJ'),
      validity: 'good-till-cancel',
    })
    expect(market.at('17:15')).toEqual([
      'cancelled D end-of-day',
      'closed',
      'closed',
      'after-hours-limit',
      'after-hours',
      'after-hours-limit',
      'after-hours',
    ])
    return market
  }

  test("keeps buys and sells within 5% of the spot month's last trade, and lets passive orders in", () => {
    const market = evening()
    expect(market.send('P buy 1 LO 100', 'Q sell 1 LO 19009', 'R buy 1 LO 21010', 'X buy 1 LO 21011')).toEqual([
      'accepted P',
      'refused Q price-limit',
      'accepted R',
      'refused X price-limit',
    ])
    expect(market.said).toBe(
      "21011 is above the after-hours limit of 21010, which is 5% from the spot month's last trade of 20010.",
    )
  })

  test('runs past midnight, and leaves only good-till-cancel orders', () => {
    const market = evening()
    market.at('26:59:59')
    expect(market.send('N buy 2 LO 20000', 'S sell 1 LO 20000').at(-1)).toBe('N buys 1 from S at 20000.00')
    expect(market.at('27:00')).toEqual([
      'after-hours-limit',
      'cancelled N end-of-day',
      'closed',
      'after-hours-limit',
      'closed',
    ])
    expect(market.book('buy')).toEqual(['G 1'])
  })

  test('is where a scenario’s times after midnight belong', () => {
    const entry = (at, id, side) => ({
      at,
      do: 'new',
      id,
      code: 'HSI',
      broker: '1',
      side,
      type: 'limit',
      price: '20000',
      qty: 2,
    })
    const scenario = scenarioOf({
      ...listed({}, '2019-06-17'),
      actions: [entry('02:30', 'B', 'sell'), entry('23:00', 'A', 'buy')],
    })
    expect(jsonReport(play(scenario, clock(2, 29))).trades).toEqual([])
    expect(jsonReport(play(scenario))).toMatchObject({
      trades: [{ at: '02:30:00.000', buy: 'A', sell: 'B', flag: '' }],
      instruments: { HSI: { turnover: '2000000.00' } },
    })
  })
})

test.each([
  ['09:00', { type: 'combination' }, 'Combination orders are not taken before the market opens.'],
  ['10:00', { type: 'bulletin-board' }, 'Uncross does not simulate bulletin board orders.'],
  ['09:00', { validity: 'fill-or-kill' }, '"Fill or kill" is only for an active limit order in continuous trading.'],
  ['10:00', { do: 'carry' }, "An earlier day's order must be carried in before today's first phase."],
  [
    '10:00',
    { price: 20_000_500 },
    '20000.5 is not a valid price: the spread here is 1. The nearest are 20000 and 20001.',
  ],
])('at %s %j is refused with the reason', (time, fields, sentence) => {
  const market = marketAt(time, listed())
  market.send(order('X buy 1 LO 20000', fields))
  expect(market.said).toBe(sentence)
})

test('a security order cannot have a futures validity', () => {
  expect(marketAt('10:00').send({ ...orderOf('X buy 100 LO 10.00'), validity: 'good-till-cancel' })).toEqual([
    'refused X order-type',
  ])
})
