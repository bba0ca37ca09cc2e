import { describe, expect, test } from 'vitest'
import { fileAt, reviewOf, summaryOf } from '../../testing/reviews'
import { triageRow } from './triage'

const DATE = '2025-01-15'
const HEADINGS = 'Time,Side,Type,Price,Qty,Status,Filled Qty,Avg Price,Cancel Time,Time Received,Reject Reason'

function file(name, lines) {
  return { name, bytes: Buffer.from(lines.join('\n')) }
}

function ticks(...rows) {
  return file('ticks.csv', ['time,price,volume,type', ...rows.map((row) => row.replaceAll(' ', ','))])
}

/** Opens at 32.00, trades between 31.50 and 32.40, and closes at 31.10. */
const DAY = [
  '09:21:00 32.00 400000 AUCTION',
  '09:30:10 32.10 1000 AUTO_MATCH',
  '10:30:00 32.40 1000 AUTO_MATCH',
  '11:00:00 29.00 1000 NON_AUTO_MATCH',
  '13:30:00 31.80 1000 AUTO_MATCH',
  '15:00:00 31.50 1000 AUTO_MATCH',
  '15:59:50 31.60 1000 AUTO_MATCH',
  '16:09:00 31.10 900000 AUCTION',
]
const TICKS = ticks(...DAY)
const DAILY = file('daily.csv', ['Date,Open,High,Low,Close,Volume', `${DATE},32,32.4,31.1,31.1,1305000`])

async function reviewed(row, prices = [TICKS], date = DATE) {
  const review = await reviewOf(file('log.csv', [`Code,${HEADINGS}`, `101,${row}`]), prices, date)
  return review.of(review.orders[0])
}

async function answer(...given) {
  return summaryOf(await reviewed(...given))
}

describe('against ticks', () => {
  test.each([
    [
      '10:00:00,Buy,ELO,30,1000,Expired,0',
      'explained: continuous price-not-reached certain, closing price-not-reached certain',
    ],
    [
      '10:00:00,Sell,ELO,32.4,1000,Expired,0',
      'explained: continuous queued-at-price inferred, closing price-not-reached certain',
    ],
    [
      '10:00:00,Sell,ELO,32.35,1000,Expired,0',
      'suspect should-have-filled: continuous traded-through certain, closing price-not-reached certain',
    ],
    [
      '10:00:00,Buy,ELO,31.2,1000,Expired,0',
      'suspect should-have-filled: continuous price-not-reached certain, closing traded-through certain',
    ],
    ['10:00:00,Buy,ELO,31.9,1000,Cancelled,0,,13:00:00', 'explained: continuous price-not-reached certain'],
    ['10:00:00,Buy,ELO,31.9,1000,Cancelled,0,,13:30:01', 'unknown cancel-time: continuous timing-unknown unknown'],
    ['10:00:00,Buy,ELO,31.9,1000,Cancelled,0', 'unknown cancel-time: continuous timing-unknown unknown'],
    [
      '10:00:00,Buy,ELO,31.9,1000,Open,0',
      'unknown final-status: continuous timing-unknown unknown, closing timing-unknown unknown',
    ],
    ['10:00:00,Buy,ELO,31.9,150,Expired,0', 'unknown board-lot: continuous no-evidence unknown'],
    ['10:00:00,Buy,SLO,32.3,1000,Cancelled,0', 'unknown reject-text: continuous not-resting unknown'],
    ['10:00:00,Buy,SLO,32.1,1000,Cancelled,0', 'explained: continuous not-resting inferred'],
    ['09:05:00,Buy,AO,,1000,Expired,0', 'unknown auction-imbalance: opening queued-at-price unknown'],
    ['09:05:00,Buy,AO,,1000,Cancelled,0', 'unknown cancel-time: opening queued-at-price unknown'],
    ['09:25:00,Buy,ALO,33,1000,Expired,0', 'unknown order-type: opening auction-missed unknown'],
    ['10:00:00,Buy,ELO,30,1000,Cancelled,0,,09:00:00', 'suspect times-reversed: continuous withdrawn inferred'],
    [
      '10:00:00,Buy,ELO,30.001,1000,Expired,0',
      'suspect off-spread: continuous price-not-reached certain, closing price-not-reached certain',
    ],
    ['09:05:00,Buy,ALO,33,1000,Cancelled,0,,09:10:00', 'explained: opening withdrawn inferred'],
    ['16:07:00,Buy,ALO,31.5,1000,Cancelled,0', 'suspect should-have-filled: closing traded-through certain'],
    ['17:00:00,Buy,ELO,31.5,1000,Open,0', 'unknown next-day: closing market-closed unknown'],
    // A broker holds these until 09:30, so they never met the opening auction.
    ['09:05:00,Buy,ELO,32.05,1000,Cancelled,0,,10:00:00', 'explained: continuous price-not-reached certain'],
    [
      '12:15:00,Buy,ELO,31.9,1000,Cancelled,0,,14:00:00',
      'suspect should-have-filled: continuous traded-through inferred',
    ],
  ])('left short: %s', async (row, expected) => {
    expect(await answer(row)).toBe(expected)
  })

  test.each([
    ['09:05:00,Buy,ALO,32.2,1000,Filled,1000,32', 'filled: opening filled inferred'],
    ['10:00:00,Buy,ELO,31.8,1000,Filled,1000,31.8', 'filled: continuous filled certain'],
    [
      '10:00:00,Buy,ELO,31.2,1000,Filled,1000,31.1',
      'filled: continuous price-not-reached certain, closing filled certain',
    ],
    ['16:02:00,Buy,ALO,31.1,9000,Expired,4000,31.1', 'explained: closing queued-at-price inferred'],
    ['10:00:00,Buy,ELO,29,1000,Filled,1000,29', 'suspect price-not-traded: continuous fill-not-borne-out certain'],
    // It should have had the opening price, though 32.10 traded later.
    ['09:05:00,Buy,ALO,32.2,1000,Filled,1000,32.1', 'suspect price-not-traded: opening fill-not-borne-out inferred'],
    ['10:00:00,Buy,ELO,31.5,1000,Filled,1000,31.8', 'suspect beyond-limit: continuous fill-not-borne-out certain'],
    ['09:05:00,Buy,AO,,500000,Filled,500000,32', 'suspect volume-not-traded: opening fill-not-borne-out certain'],
    ['09:05:00,Buy,AO,,1000,Rejected,1000,32', 'suspect record-inconsistent: opening filled certain'],
    ['09:05:00,Buy,AO,,1000,Filled,2000,32', 'suspect record-inconsistent: opening filled certain'],
  ])('with fills: %s', async (row, expected) => {
    expect(await answer(row)).toBe(expected)
  })

  test.each([
    ['09:21:30,Buy,ALO,32,1000', 'not-allowed-now certain'],
    ['09:05:00,Buy,ELO,32,1000', 'type-not-taken certain'],
    ['10:00:00,Buy,ELO,32.001,1000', 'off-spread certain'],
    ['10:00:00,Buy,ELO,33,1000', 'too-aggressive inferred'],
    ['10:00:00,Buy,ELO,30,1000', 'quotation inferred'],
    ['16:02:00,Buy,ALO,34,1000', 'price-limit inferred'],
    ['10:00:00,Buy,ELO,32,1000', 'undefined unknown'],
  ])('rejected: %s', async (row, expected) => {
    const [{ refusal, certainty }] = (await reviewed(`${row},Rejected,0`)).stages
    expect(`${refusal?.cause} ${certainty}`).toBe(expected)
  })

  test('gives the limit that would have traded in each stage', async () => {
    const { stages } = await reviewed('09:05:00,Buy,ALO,30,1000,Expired,0')
    expect(stages.map(({ fillPrice }) => fillPrice)).toEqual([32_050, 31_550, 31_150])
  })

  test("shows what the broker's own delay cost", async () => {
    const { delay } = await reviewed('14:00:00,Buy,ELO,31.9,1000,Filled,1000,31.5,,13:20:00')
    expect(delay).toEqual({ milliseconds: 2_400_000, missed: { stage: 'continuous', price: 31_800 } })
  })

  test("leads with the broker's delay where that cost the fill, unless the order was for the close", async () => {
    const reasonFor = async (row) => triageRow(await reviewed(row), 0).reason
    expect(await reasonFor('15:00:00,Sell,ELO,32.3,1000,Expired,0,,,10:00:00')).toBe('sent-late')
    expect(await reasonFor('16:02:00,Sell,ALO,32.3,1000,Expired,0,,,10:00:00')).toBe('price-not-reached')
  })

  test('says when a recorded cancellation came too late to take effect', async () => {
    const { circumstances } = await reviewed('09:05:00,Buy,ALO,30,1000,Cancelled,0,,09:17:00')
    expect(circumstances).toMatchObject([{ cause: 'request-barred', action: 'cancel', phase: 'pos-no-cancel' }])
  })

  test('an auction order on a morning cancelled by weather is not assumed to have waited for the close', async () => {
    const review = await reviewed('09:05:00,Buy,ALO,33,1000,Expired,0', [TICKS], '2020-08-19')
    expect([summaryOf(review), review.circumstances[0].cause]).toEqual([
      'unknown order-type: continuous auction-missed unknown',
      'late-start',
    ])
  })

  test('a better bid that missed a small auction is not suspect, since a tie can do that', async () => {
    const small = ticks(...DAY.slice(0, -1), '16:09:00 31.10 1000 AUCTION')
    expect(await answer('16:02:00,Buy,ALO,31.5,1000,Expired,0', [small])).toBe(
      'unknown auction-imbalance: closing traded-through certain',
    )
  })

  test('a file that stops early is not read as a period with no trades', async () => {
    const morning = [ticks(...DAY.slice(0, 2), '09:31:00 32.10 1000 AUTO_MATCH')]
    expect(await answer('10:00:00,Buy,ELO,31.8,1000,Filled,1000,31.8', morning)).toBe(
      'unknown more-prices: continuous no-evidence unknown',
    )
    expect(await answer('10:00:00,Buy,ELO,30,1000,Cancelled,0,,11:00', morning)).toBe(
      'unknown more-prices: continuous no-evidence unknown',
    )
    expect(await answer('10:00:00,Buy,ELO,30,1000,Cancelled,0,,11:00', [...morning, DAILY])).toBe(
      'explained: continuous price-not-reached certain',
    )
  })

  test('ticks with no types prove no missed fill', async () => {
    const untyped = file('ticks.csv', ['time,price,volume', ...DAY.map((row) => row.split(' ').slice(0, 3).join())])
    expect(await answer('10:00:00,Buy,ELO,30,1000,Cancelled,0,,12:00', [untyped])).toBe(
      'unknown trade-types: continuous traded-through inferred',
    )
  })
})

describe('against daily prices', () => {
  test.each([
    [
      '10:00:00,Buy,ELO,30,1000,Expired,0',
      'explained: continuous price-not-reached certain, closing price-not-reached certain',
    ],
    [
      '10:00:00,Sell,ELO,32.2,1000,Expired,0',
      'unknown intraday-prices: continuous timing-unknown unknown, closing price-not-reached certain',
    ],
    [
      '09:05:00,Sell,ALO,32.2,1000,Expired,0',
      'suspect should-have-filled: opening price-not-reached inferred, continuous traded-through certain, closing price-not-reached certain',
    ],
    [
      '10:00:00,Buy,ELO,31.2,1000,Expired,0',
      'suspect should-have-filled: continuous timing-unknown unknown, closing traded-through certain',
    ],
    ['09:05:00,Buy,AO,,1000,Filled,1000,32.3', 'unknown auction-result: opening no-evidence unknown'],
    ['10:00:00,Buy,ELO,28,1000,Rejected,0', 'unknown reject-text: continuous refused unknown'],
    ['16:02:00,Buy,ALO,31.2,1000,Expired,0', 'unknown auction-result: closing traded-through inferred'],
    ['10:00:00,Buy,ELO,160,1000,Filled,1000,160', 'unknown unadjusted-prices: continuous no-evidence unknown'],
  ])('%s', async (row, expected) => {
    expect(await answer(row, [DAILY])).toBe(expected)
  })
})

test.each([
  ['2015-06-10', '16:02:00,Buy,ALO', 'continuous closed'],
  ['2019-03-01', '09:16:00,Buy,ALO', 'opening-auction pos-pre-matching'],
  ['2019-12-24', '13:30:00,Buy,ELO', 'closing-auction closed'],
  ['2020-08-19', '13:15:00,Buy,ELO', 'continuous closed'],
  ['2023-12-25', '10:00:00,Buy,ELO', 'continuous closed'],
])('on %s the timetable alone explains a rejection at %s', async (date, row, expected) => {
  const { verdict, stages } = await reviewed(`${row},32,1000,Rejected,0`, [], date)
  expect([verdict, `${stages[0].stage} ${stages[0].refusal.phase}`]).toEqual(['explained', expected])
})

describe.skipIf(!process.env.UNCROSS_PRICE_SAMPLES)('against real prices', () => {
  const prices = (name) => fileAt(`${process.env.UNCROSS_PRICE_SAMPLES}/${name}`)

  test('ten complaints on an index-review day', async () => {
    const review = await reviewOf(fileAt('src-main/adapters/import/samples/complaints.csv'), [
      prices('HK.00700_2020-11-30_1M.csv'),
    ])
    expect(review.orders.map((order) => `${order.id} ${review.of(order).verdict}`).join(', ')).toBe(
      'LOW explained, OPEN filled, HIGH suspect, LATE explained, THROUGH suspect, PULLED explained, UNTIMED unknown, CHEAP suspect, BLIND unknown, QUEUED explained',
    )
  })

  test.each([
    ['HK.00388_2020-03-19_1M.csv', '388,2020-03-19 10:00:00,Buy,ELO,218,100,Expired', 'unknown unadjusted-prices'],
    ['HK.00700_2020-08-19_1M.csv', '700,2020-08-19 09:05:00,Buy,ELO,515,100,Cancelled,0,,13:20:00', 'explained'],
    ['HK.00005_2019-12-24_1M.csv', '5,2019-12-24 12:02:00,Buy,ALO,60.5,400,Filled,400,60.5', 'filled'],
    ['0700.HK.csv', '700,2019-08-16 10:00:00,Buy,ELO,325,100,Filled,100,325', 'suspect price-not-traded'],
  ])('%s: %s', async (name, row, expected) => {
    const review = await reviewOf(file('log.csv', [`Code,${HEADINGS}`, row]), [prices(name)])
    expect(summaryOf(review.of(review.orders[0])).split(':')[0]).toBe(expected)
  })
})
