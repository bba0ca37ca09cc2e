import { expect, test } from 'vitest'
import { Random } from '#shared/market/random'
import { clock, formatTime, MINUTE } from '#shared/market/time'
import { expectAgreement, sendToBoth } from '../testing/against-naive'
import { TestMarket } from '../testing/market'
import { NaiveFutures } from '../testing/naive-futures'

const DAYS_PER_ERA = 20
const ERAS = [
  {
    date: '2011-06-01',
    timetable: 'hkats-classic',
    opens: [clock(9, 45), clock(14, 30)],
    closes: [clock(12, 30), clock(16, 15)],
  },
  { date: '2011-06-01', opens: [clock(9, 15), clock(13, 30)], closes: [clock(12, 0), clock(16, 15)] },
  {
    date: '2018-03-01',
    night: clock(25, 0),
    opens: [clock(9, 15), clock(13, 0)],
    closes: [clock(12, 0), clock(16, 30)],
  },
  {
    date: '2026-12-21',
    night: clock(27, 0),
    opens: [clock(9, 15), clock(13, 0)],
    closes: [clock(12, 0), clock(16, 30)],
  },
]

/** Minutes before the open at which a pre-market's second and third parts start. The random ones are pinned. */
const cutOffsOn = (date) => (date > '2021-04-12' ? [5.5, 2.5] : [4, 2])

function naiveOf({ date, opens, closes, night }) {
  const [allocation, frozen] = cutOffsOn(date)
  const evening = [
    [clock(17, 15), 'fixAfterHoursLimit'],
    [clock(17, 15), 'setSession', 'futures-trading'],
    [night, 'setSession', 'closed'],
    [night, 'endDay'],
  ]
  const agenda = [
    ...opens.flatMap((open, half) => [
      [open - 30 * MINUTE, 'collect'],
      [open - 30 * MINUTE, 'setSession', 'futures-input'],
      [open - allocation * MINUTE, 'setSession', 'at-auction-only'],
      [open - frozen * MINUTE, 'setSession', 'closed'],
      [open, 'matchCop'],
      [open, 'setSession', 'futures-trading'],
      [closes[half], 'setSession', 'closed'],
      [closes[half], half ? 'endDay' : 'lunch'],
    ]),
    ...(night ? evening : []),
  ]
  const watches = opens.map((open, half) => [open + 15 * MINUTE, closes[half] - half * 20 * MINUTE, closes[half]])
  const prices = Array.from({ length: 400 }, (_, points) => (points + 1) * 1000)
  const facts = {
    code: 'HSI',
    lot: 1,
    maxLots: 1e9,
    previousClose: 100_000,
    prices,
    watches,
    reach: 400,
    vcm: date > '2017-01-16' ? 5 : null,
    repeats: date > '2021-04-12',
  }
  return new NaiveFutures(facts, agenda)
}

function commandFor({ listing }, random, id) {
  const price = (listing.last ?? 100_000) + 1000 * random.bell(3) + (random.chance(2) ? 500 : 0)
  const qty = random.chance(2) ? 0 : random.between(1, 4)
  const live = [...listing.book.buy.orders(), ...listing.book.sell.orders(), ...listing.inactive]
  if (live.length > 0 && random.chance(30)) {
    const change = random.pick([
      { do: 'cancel' },
      { do: 'activate' },
      { do: 'activate' },
      { do: 'amend', price },
      { do: 'amend', qty },
    ])
    return { ...change, id: random.pick(live).id }
  }
  const order = {
    do: 'new',
    id,
    code: 'HSI',
    broker: '1',
    side: random.pick(['buy', 'sell']),
    qty,
    inactive: random.chance(12),
  }
  if (random.chance(30)) return { ...order, type: 'at-auction', price: null }
  return {
    ...order,
    type: 'limit',
    price,
    validity: random.pick(['day', 'day', 'day', 'day', 'good-till-cancel', 'immediate-or-cancel', 'fill-or-kill']),
  }
}

test('futures days in every era agree with a naive book, and keep the invariants after each command', () => {
  const seen = new Set()
  for (const era of ERAS) {
    for (let seed = 0; seed < DAYS_PER_ERA; seed++) {
      const { date, timetable, opens, closes } = era
      const random = new Random(seed, `${date} ${timetable}`)
      const market = new TestMarket({
        date,
        timetable,
        seed,
        pin: {
          futures: opens.flatMap((open) => cutOffsOn(date).map((minutes) => formatTime(open - minutes * MINUTE))),
        },
        instruments: [{ code: 'HSI', class: 'future', previousClose: '100', vcm: 5 }],
      })
      const naive = naiveOf(era)
      // Some pre-markets are left nearly empty, so that there is no COP.
      const periods = [
        ...opens.map((open) => [open - 31 * MINUTE, open, random.pick([3, 8, 30])]),
        [opens[0], closes[1], random.pick([4, 60])],
        [closes[1], clock(27, 10), 15],
      ]
      const times = periods.flatMap(([from, to, many]) => Array.from({ length: many }, () => random.between(from, to)))
      for (const [index, time] of times.sort((a, b) => a - b).entries()) {
        market.exchange.advanceTo(time)
        naive.advanceTo(time)
        seen.add(sendToBoth(market, naive, commandFor(market, random, `o${index}`))?.cause)
        expectAgreement(market, naive)
        expect(market.listing.indicative).toEqual(naive.cop)
        expect([...market.listing.inactive].map(({ id }) => id).sort()).toEqual(
          naive.inactive.map(({ id }) => id).sort(),
        )
        seen.add(market.listing.explainPrice()?.decidedBy)
      }
      for (const { event, price, atCop, why } of market.events) {
        seen.add(
          event === 'converted'
            ? atCop
              ? 'at the COP'
              : price
                ? 'at the best price'
                : 'inactivated'
            : (why?.cause ?? event),
        )
      }
    }
  }
  // Whatever passes rule 1 matches the most, so rule 2 is never the one that decides.
  const steps = ['none-left-better', 'least-imbalance', 'nearest-reference', 'highest']
  const outcomes = [
    'at the COP',
    'at the best price',
    'inactivated',
    'activated',
    'immediate-or-cancel',
    'all-or-nothing',
    'vcm',
  ]
  const refusals = [
    'after-hours-limit',
    'cooling-off',
    'validity-not-taken',
    'not-inactive',
    'no-quantity',
    'off-spread',
  ]
  expect([...steps, ...outcomes, ...refusals].filter((each) => !seen.has(each))).toEqual([])
})
