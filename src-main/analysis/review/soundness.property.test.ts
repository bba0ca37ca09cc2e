import { describe, expect, test } from 'vitest'
import { atOrBetter, bookSide } from '#shared/market/order'
import { formatPrice } from '#shared/market/price'
import { Random } from '#shared/market/random'
import { refusalReason } from '#shared/market/refusal'
import { clock, formatTime, MINUTE, SECOND } from '#shared/market/time'
import { captureOf } from '../../adapters/capture/capture-of-day'
import { readPrices } from '../../adapters/prices/price-file'
import { recordDay } from '../../simulation/simulation'
import { isOnBook, priceFilesOf, RECORDS, recordOf, stageOf, truthOf } from '../../testing/broker-records'
import { HARBOUR, scenarioOf } from '../../testing/market'
import { rounds } from '../../testing/soak'
import { Review } from './review'

const SEEDS = rounds(1, 6)
/** Before the closing auction, before the random opening, a half day, and today's rules. */
const DATES = ['2015-06-10', '2019-03-01', '2020-12-21', '2019-12-24', '2025-09-10']
const TYPES = [
  'at-auction',
  'at-auction-limit',
  'at-auction-limit',
  'at-auction-limit',
  'limit',
  'enhanced-limit',
  'special-limit',
]

function closeOf(date) {
  return date.endsWith('12-24') ? clock(12, 0) : clock(16, 0)
}

/** A few small orders near the auctions and phase changes, some invalid. Ties and auctions with no IEP are common. */
function thinDay(date, seed) {
  const random = new Random(seed, date)
  const pick = (items) => random.pick(items)
  const close = closeOf(date)
  const spans = [
    [clock(8, 59), clock(9, 23)],
    [clock(9, 29), clock(9, 33)],
    [clock(9, 30), close],
    [close - 2 * MINUTE, close + 11 * MINUTE],
    [close, close + 10 * MINUTE],
  ]
  const actions = Array.from({ length: random.between(10, 90) }, (_, index) => {
    const [at, id] = [random.between(...pick(spans)), `O${index}`]
    const inTrading = at >= clock(9, 30) && at < close
    const type = random.between(0, 9) === 0 ? pick(TYPES) : pick(inTrading ? TYPES.slice(4) : TYPES.slice(0, 4))
    const price = () => formatPrice(30_000 + 100 * random.between(-4, 4) + pick([...Array(30).fill(0), 5, 2000, -6000]))
    const [side, qty] = [pick(['buy', 'sell']), 100 * random.between(1, 3)]
    const later = formatTime(at + random.between(1, pick([10 * SECOND, 20 * MINUTE])))
    return [
      {
        at: formatTime(at),
        do: 'new',
        id,
        code: 101,
        broker: pick([1, 2]),
        side,
        type,
        qty,
        price: type === 'at-auction' ? undefined : price(),
      },
      ...pick([[], [], [], [{ at: later, do: 'cancel', id }], [{ at: later, do: 'amend', id, price: price() }]]),
    ]
  }).flat()
  const manual = { at: '10:00', do: 'manual-trade', id: 'M', code: 101, buyer: 1, seller: 2, price: '25', qty: 100 }
  return scenarioOf({
    date,
    seed,
    pin: {},
    instruments: [{ ...HARBOUR, previousClose: '30', cas: true }],
    actions: [...actions, manual],
  })
}

function busyDay(date, seed) {
  return scenarioOf({
    date,
    seed,
    pin: {},
    crowd: { activity: 3, shocks: 1 },
    instruments: [{ ...HARBOUR, vcm: 10, cas: true }],
  })
}

async function cutDown(scenario) {
  const recording = recordDay(scenario)
  const truth = truthOf(recording)
  const files = [...priceFilesOf(truth, closeOf(truth.date)), { name: 'feed.pcap', bytes: captureOf(recording) }]
  const sources = []
  if (!truth.trades.some(isOnBook)) return { truth, sources }
  for (const file of files) sources.push({ name: file.name, days: (await readPrices(file)).days })
  return { truth, sources: [...sources, { name: 'all', days: sources.slice(0, 4).flatMap(({ days }) => days) }] }
}

async function daysOf(make, count) {
  const days = []
  for (let seed = 1; seed <= count * SEEDS; seed++) days.push(await cutDown(make(DATES[seed % DATES.length], seed)))
  return days
}

function limitAt(order, at) {
  return order.amendments.findLast((each) => each.at <= at && each.price !== undefined)?.price ?? order.price
}

/** Whether a finding that the review calls certain is true of the simulated day. */
function isTrue(finding, order, truth) {
  const { cause, stage } = finding
  const trades = truth.trades.filter((trade) => isOnBook(trade) && stageOf(trade) === stage)
  const fills = order.fills.filter((fill) => stageOf(fill) === stage)
  const end = order.end?.at ?? order.fills.at(-1)?.at
  const during = trades.filter(({ at }) => at > order.at && at < end)
  const reaches = ({ at, price }) => atOrBetter(bookSide(order.side), limitAt(order, at), price)
  if (cause === 'filled') return fills.length > 0
  if (cause === 'no-match') return trades.length === 0
  if (cause === 'price-not-reached') return fills.length === 0 && !during.some(reaches)
  if (cause === 'traded-through')
    return (
      stage !== 'continuous' && trades[0].price === finding.price && order.at <= trades[0].at && end >= trades[0].at
    )
  if (cause === 'not-resting') return order.type === 'special-limit'
  return (
    cause === 'refused' &&
    [refusalReason(finding.refusal), 'not-allowed-now', 'order-type'].includes(refusalReason(order.refusal))
  )
}

function tell(review, source, truth) {
  const { order, conflicts, stages } = review
  return JSON.stringify({ source, date: truth.date, order, conflicts, stages })
}

test('says that a capture of the simulator is not from a real market', async () => {
  const { truth, sources } = await cutDown(busyDay(DATES[0], 1))
  const record = recordOf(truth.orders[0], truth.date, RECORDS.full)
  const isMarked = ({ days }) =>
    new Review([record], days).of(record).circumstances.some(({ cause }) => cause === 'simulated-prices')
  expect(sources.filter(isMarked).map(({ name }) => name)).toEqual(['feed.pcap'])
})

describe.each([
  ['thin', thinDay, 30],
  ['busy', busyDay, 5],
])('%s days cut down to a record and published prices', async (_, make, count) => {
  const days = await daysOf(make, count)

  /** Reviews each order that `alter` gives a record for, in every form of record and of prices. */
  function* reviews(alter = (record) => record) {
    for (const { truth, sources } of days)
      for (const [kind, detail] of Object.entries(RECORDS)) {
        const cases = truth.orders.flatMap((order) => {
          const record = alter(recordOf(order, truth.date, detail), order, truth)
          return record ? { order, record } : []
        })
        for (const source of sources) {
          const review = new Review(
            cases.map(({ record }) => record),
            source.days,
          )
          for (const { order, record } of cases)
            yield { review: review.of(record), order, truth, kind, source: source.name }
        }
      }
  }

  test('no true record is suspect, and no certain finding is false', () => {
    const [wrong, certain, best] = [[], new Set(), []]
    for (const { review, order, truth, kind, source } of reviews()) {
      if (kind === 'full' && source === 'feed.pcap' && !order.refusal) best.push(review.verdict)
      const claims = review.stages.filter(({ certainty }) => certainty === 'certain')
      for (const { cause } of claims) certain.add(cause)
      if (review.verdict === 'suspect' || !claims.every((each) => isTrue(each, order, truth)))
        wrong.push(tell(review, source, truth))
    }
    expect(wrong.slice(0, 3), `${wrong.length} in all`).toEqual([])
    expect([...certain]).toEqual(expect.arrayContaining(['filled', 'price-not-reached']))
    // A review that always answered "unknown" would pass the checks above, so also require definite answers.
    expect(best.filter((verdict) => verdict === 'unknown').length / best.length).toBeLessThan(0.05)
  })

  test('a deleted fill is detected wherever the market later traded beyond the limit', () => {
    const rubbedOut = (record, order, { trades, date }) => {
      const isBeyond = (trade) =>
        trade.price !== order.price && atOrBetter(bookSide(order.side), order.price, trade.price)
      const isPlain =
        record.outcome.status === 'filled' &&
        order.amendments.length === 0 &&
        !['at-auction', 'special-limit'].includes(order.type)
      const isClear = (trade) =>
        trade.flag !== 'U' &&
        trade.at > Math.max(order.at + 3 * MINUTE, clock(9, 31)) &&
        trade.at < closeOf(date) - MINUTE
      const isSure = order.at < clock(9, 18) || order.at > clock(9, 31)
      const outcome = { ...record.outcome, status: 'expired', filled: 0, averagePrice: null, fills: [] }
      return (
        isPlain &&
        isSure &&
        trades.some((trade) => isOnBook(trade) && isClear(trade) && isBeyond(trade)) && { ...record, outcome }
      )
    }
    const planted = [...reviews(rubbedOut)]
    const missed = planted.filter(({ review, source }) =>
      source === 'daily' ? review.verdict === 'explained' : review.verdict !== 'suspect',
    )
    expect(planted.length).toBeGreaterThan(200)
    expect(missed.slice(0, 3).map(({ review, source, truth }) => tell(review, source, truth))).toEqual([])
  })

  test('an invented fill at a price that never traded is never confirmed, and is detected if the prices are complete', () => {
    const invented = (record, order, { trades, closes }) => {
      const seen = [...trades.filter(isOnBook).map(({ price }) => price), closes.get(order.code)]
      const isUnreached =
        order.price !== null && !seen.some((price) => atOrBetter(bookSide(order.side), order.price, price))
      const outcome = {
        ...record.outcome,
        status: 'filled',
        filled: order.qty,
        averagePrice: formatPrice(order.price ?? 0),
        cancelledAt: null,
      }
      return !order.refusal && order.amendments.length === 0 && isUnreached && { ...record, outcome }
    }
    const planted = [...reviews(invented)]
    const isWhole = (source) => !source.includes('ticks')
    const missed = planted.filter(({ review, source }) =>
      isWhole(source) ? review.verdict !== 'suspect' : !['suspect', 'unknown'].includes(review.verdict),
    )
    expect(planted.length).toBeGreaterThan(200)
    expect(missed.slice(0, 3).map(({ review, source, truth }) => tell(review, source, truth))).toEqual([])
  })
})
