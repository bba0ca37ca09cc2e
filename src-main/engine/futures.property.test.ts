import { expect, test } from 'vitest'
import { Random } from '#shared/market/random'
import { clock, MINUTE } from '#shared/market/time'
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

function naiveOf({ date, opens, closes, night }) {
  const agenda = [
    ...opens.flatMap((open, half) => [
      [open - 30 * MINUTE, 'collect'],
      [open, 'matchCop'],
      [closes[half], half ? 'endDay' : 'lunch'],
    ]),
    ...(night ? [[night, 'endDay']] : []),
  ]
  const watches = opens.map((open, half) => [open + 15 * MINUTE, closes[half] - half * 20 * MINUTE, closes[half]])
  const prices = Array.from({ length: 400 }, (_, points) => (points + 1) * 1000)
  const facts = {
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
  const price = (listing.last ?? 100_000) + 1000 * random.bell(3)
  const qty = random.between(1, 4)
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
        instruments: [{ code: 'HSI', class: 'future', previousClose: '100', vcm: 5 }],
      })
      const naive = naiveOf(era)
      // Some pre-markets are left nearly empty, so that there is no COP.
      const spells = [
        ...opens.map((open) => [open - 31 * MINUTE, open, random.pick([3, 8, 30])]),
        [opens[0], closes[1], random.pick([4, 60])],
        [closes[1], clock(27, 10), 15],
      ]
      const times = spells.flatMap(([from, to, many]) => Array.from({ length: many }, () => random.between(from, to)))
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
  const fates = [
    'at the COP',
    'at the best price',
    'inactivated',
    'activated',
    'immediate-or-cancel',
    'all-or-nothing',
    'vcm',
  ]
  expect([...seen]).toEqual(expect.arrayContaining([...steps, ...fates]))
})
