import { expect, test } from 'vitest'
import { Random } from '#shared/market/random'
import { clock, MINUTE, SECOND } from '#shared/market/time'
import { permissionsOf } from '#shared/rules/permissions'
import { spreadsOf } from '#shared/rules/reference-data'
import { RULE_CHANGES } from '#shared/rules/rulebook'
import { expectAgreement, sendToBoth } from '../testing/against-naive'
import { HARBOUR, TestMarket } from '../testing/market'
import { NaiveDay } from '../testing/naive-day'

const DAYS_PER_ERA = 6
const ERAS = [...Object.values(RULE_CHANGES).map(({ from }) => from), '2026-12-24']

function naiveDayOf({ terms }, date) {
  const half = date === '2026-12-24'
  const [close, afternoon] = [clock(half ? 12 : 16, 0), clock(13, date < '2012-03-05' ? 30 : 0)]
  const published = date < '2016-07-25' ? close : close + 9 * MINUTE
  const agenda = [
    ...(terms.inPos
      ? [
          [clock(9, 0), 'collect'],
          [clock(9, date < '2020-10-19' ? 20 : 21), 'matchPos'],
        ]
      : []),
    ...(half ? [] : [[afternoon, 'afternoon']]),
    ...[60, 45, 30, 15, 0].map((seconds) => [close - seconds * SECOND, 'snapshot']),
    ...(terms.inCas
      ? [
          [close, 'carryIn'],
          [published, 'matchCas'],
          [published, 'endDay'],
        ]
      : [
          [close, 'endDay'],
          [published, 'closeAtReference'],
        ]),
  ]
  const lastWatch = [half ? clock(9, 45) : afternoon + 15 * MINUTE, close - 20 * MINUTE, close]
  const watches = half ? [lastWatch] : [[clock(9, 45), clock(12, 0), clock(12, 0)], lastWatch]
  const prices = Array.from({ length: 3000 }, (_, price) => price).filter((price) => spreadsOf(terms).isValid(price))
  const { previousClose, vcmPercent: vcm, rules } = terms
  const facts = { previousClose, prices, vcm, watches, multiple: rules.priceMultiple, repeats: date >= '2021-03-29' }
  return { naive: new NaiveDay(facts, agenda), close }
}

/** Bunched where the rules change. */
function timesOf(random, close) {
  const spells = [
    [clock(8, 59), clock(9, 31), 30],
    [clock(9, 30), close, 90],
    [clock(11, 50), clock(12, 0), 20],
    [close - 70 * SECOND, close, 15],
    [close, close + 11 * MINUTE, 25],
  ]
  const drawn = spells.flatMap(([from, to, many]) =>
    Array.from({ length: many }, () => 5 * SECOND * Math.floor(random.between(from, to) / 5000)),
  )
  return [...drawn, clock(17, 0)].sort((a, b) => a - b)
}

function commandFor(listing, random, id) {
  const price = spreadsOf(listing.terms).step(listing.nominal ?? 60, random.bell(3))
  const qty = 100 * random.between(1, 6)
  const resting = [...listing.book.buy.orders(), ...listing.book.sell.orders()]
  if (resting.length > 0 && random.chance(25)) {
    const target = random.pick(resting).id
    return random.pick([
      { do: 'cancel', id: target },
      { do: 'amend', id: target, price },
      { do: 'amend', id: target, qty },
    ])
  }
  const type = random.pick([...permissionsOf(listing).types, ...permissionsOf(listing).types.slice(1, 2), 'limit'])
  const side = random.pick(['buy', 'buy', 'buy', 'sell', 'sell', 'short-sell'])
  return {
    do: 'new',
    id,
    code: listing.code,
    broker: '1',
    side,
    type,
    qty,
    price: type === 'at-auction' ? null : price,
    allOrNothing: random.chance(8),
  }
}

test('whole days in every era agree with a naive book, and keep the invariants after each command', () => {
  const seen = new Set()
  for (const date of ERAS) {
    for (let seed = 0; seed < DAYS_PER_ERA; seed++) {
      const random = new Random(seed, date)
      // Cheap stocks have coarse spreads, so a few of them reach the volatility control.
      const instrument = {
        ...HARBOUR,
        class: random.pick(['equity', 'equity', 'equity', 'etf', 'warrant']),
        previousClose: random.chance(15) ? null : random.pick(['0.06', '0.06', '0.25', '0.50']),
        cas: random.chance(60),
        shortSell: true,
        vcm: 10,
      }
      const market = new TestMarket({ date, instruments: [instrument], pin: { match: '09:21', close: '16:09' } })
      const { naive, close } = naiveDayOf(market.listing, date)
      for (const [index, time] of timesOf(random, close).entries()) {
        market.exchange.advanceTo(time)
        naive.advanceTo(time)
        seen.add(sendToBoth(market, naive, commandFor(market.listing, random, `o${index}`))?.cause)
        expectAgreement(market, naive)
      }
      expect([market.listing.reference, market.listing.close], `${date} ${seed}`).toEqual([
        naive.reference,
        naive.close,
      ])
      for (const { why } of market.events) if (why) seen.add(`cancelled ${why.cause}`)
    }
  }
  // The days must have been eventful enough to mean something.
  const refusals = ['vcm-trigger', 'cooling-off', 'all-or-nothing', 'too-aggressive', 'price-limit']
  const cancellations = ['vcm', 'special-limit', 'price-limit', 'end-of-day'].map((cause) => `cancelled ${cause}`)
  expect([...seen]).toEqual(expect.arrayContaining([...refusals, ...cancellations]))
})
