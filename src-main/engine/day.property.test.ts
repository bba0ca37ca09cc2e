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
const TYPES = ['at-auction', 'at-auction-limit', 'limit', 'enhanced-limit', 'special-limit']
/** The naive model lists every valid price up to here, in thousandths. */
const MAX_PRICE = 8000
const ERAS = [...Object.values(RULE_CHANGES).map(({ from }) => from), '2026-12-24']

/** When each kind of session starts. */
function sessionsOf({ inPos, inCas }, date, { close, afternoon, half }) {
  const random = date >= '2020-10-19'
  const pos = [
    [clock(9, 0), 'auction-input'],
    [clock(9, 15), random ? 'no-cancel' : 'at-auction-only'],
    [clock(9, random ? 21 : 20), 'closed'],
  ]
  const lunch = [
    [clock(12, 0), 'closed'],
    [afternoon - 30 * MINUTE, 'cancel-only'],
    [afternoon, 'continuous'],
  ]
  const cas = [
    [close + MINUTE, 'auction-input'],
    [close + 6 * MINUTE, 'no-cancel'],
    [close + 9 * MINUTE, 'closed'],
  ]
  return [
    ...(inPos ? pos : []),
    [clock(9, 30), 'continuous'],
    ...(half ? [] : lunch),
    [close, 'closed'],
    ...(inCas ? cas : []),
  ]
}

function naiveDayOf({ terms }, date) {
  const half = date === '2026-12-24'
  const [close, afternoon] = [clock(half ? 12 : 16, 0), clock(13, date < '2012-03-05' ? 30 : 0)]
  const published = date < '2016-07-25' ? close : close + 9 * MINUTE
  const agenda = [
    ...(terms.inPos
      ? [
          [clock(9, 0), 'openPos', date < '2020-10-19' ? null : 15],
          ...(date < '2020-10-19' ? [] : [[clock(9, 15), 'fixStageTwo']]),
          [clock(9, date < '2020-10-19' ? 20 : 21), 'matchPos'],
        ]
      : []),
    ...(half ? [] : [[afternoon, 'afternoon']]),
    ...[60, 45, 30, 15, 0].map((seconds) => [close - seconds * SECOND, 'snapshot']),
    ...(terms.inCas
      ? [
          [close, 'carryIn'],
          [close + 6 * MINUTE, 'fixStageTwo'],
          [published, 'matchCas'],
          [published, 'endDay'],
        ]
      : [
          [close, 'endDay'],
          [published, 'closeAtReference'],
        ]),
    ...sessionsOf(terms, date, { close, afternoon, half }).map(([at, session]) => [at, 'setSession', session]),
  ].sort(([a], [b]) => a - b)
  const lastWatch = [half ? clock(9, 45) : afternoon + 15 * MINUTE, close - 20 * MINUTE, close]
  const watches = half ? [lastWatch] : [[clock(9, 45), clock(12, 0), clock(12, 0)], lastWatch]
  const prices = Array.from({ length: MAX_PRICE + 1 }, (_, price) => price).filter((price) =>
    spreadsOf(terms).isValid(price),
  )
  const { code, shortSell, previousClose, vcmPercent: vcm, rules } = terms
  const facts = {
    code,
    lot: 100,
    maxLots: 3000,
    shortSell,
    rules,
    previousClose,
    prices,
    vcm,
    watches,
    multiple: rules.priceMultiple,
    repeats: date >= '2021-03-29',
  }
  return { naive: new NaiveDay(facts, agenda), close }
}

/** Most of the times are close to a change of phase. */
function timesOf(random, close) {
  const periods = [
    [clock(8, 59), clock(9, 31), 30],
    [clock(9, 30), close, 90],
    [clock(11, 50), clock(12, 0), 20],
    [close - 70 * SECOND, close, 15],
    [close, close + 11 * MINUTE, 25],
  ]
  const drawn = periods.flatMap(([from, to, many]) =>
    Array.from({ length: many }, () => 5 * SECOND * Math.floor(random.between(from, to) / 5000)),
  )
  return [...drawn, clock(17, 0)].sort((a, b) => a - b)
}

/** Mostly near the market. The rest are at or just past the edge of a price rule, or not on the spread table. */
function priceFor(listing, random) {
  const spreads = spreadsOf(listing.terms)
  const nominal = listing.nominal ?? 60
  const near = (price, away) =>
    Math.min(MAX_PRICE, spreads.step(spreads.roundUp(Math.max(10, Math.round(price))), away))
  if (random.chance(70)) return near(nominal, random.bell(3))
  const [bid, ask] = [listing.bid ?? nominal, listing.ask ?? nominal]
  const { priceMultiple } = listing.terms.rules
  const [edge, spreadsAway] = random.pick([
    [bid, -24],
    [ask, 24],
    [bid, -9],
    [ask, 9],
    [nominal * random.pick([0.85, 0.95, 1.05, 1.15]), 0],
    [nominal * random.pick([priceMultiple, 1 / priceMultiple]), 0],
  ])
  return random.chance(10) ? random.pick([9, nominal + 1]) : near(edge, spreadsAway + random.between(-1, 1))
}

function commandFor(listing, random, serial) {
  const price = priceFor(listing, random)
  const qty = random.chance(4) ? random.pick([0, 150, 300_100]) : 100 * random.between(1, 6)
  const anyId = `o${random.between(0, serial)}`
  const resting = [...listing.book.buy.orders(), ...listing.book.sell.orders()]
  if (resting.length > 0 && random.chance(25)) {
    const id = random.chance(10) ? anyId : random.pick(resting).id
    return random.pick([
      { do: 'cancel', id },
      { do: 'amend', id, price },
      { do: 'amend', id, qty },
    ])
  }
  const { types } = permissionsOf(listing)
  const type = random.pick(types.length === 0 || random.chance(8) ? TYPES : [...types, ...types.slice(1, 2)])
  return {
    do: 'new',
    id: random.chance(2) ? anyId : `o${serial}`,
    code: random.chance(1) ? '99999' : listing.code,
    broker: '1',
    side: random.pick(['buy', 'buy', 'buy', 'sell', 'sell', 'short-sell']),
    type,
    qty,
    price: (type === 'at-auction') === random.chance(98) ? null : price,
    allOrNothing: random.chance(8),
    exempt: random.chance(20),
    marketMaker: random.chance(4),
    inactive: random.chance(1),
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
        shortSell: random.chance(85),
        vcm: 10,
      }
      const market = new TestMarket({ date, instruments: [instrument], pin: { match: '09:21', close: '16:09' } })
      const { naive, close } = naiveDayOf(market.listing, date)
      for (const [index, time] of timesOf(random, close).entries()) {
        market.exchange.advanceTo(time)
        naive.advanceTo(time)
        seen.add(sendToBoth(market, naive, commandFor(market.listing, random, index))?.cause)
        expectAgreement(market, naive)
      }
      expect([market.listing.reference, market.listing.close], `${date} ${seed}`).toEqual([
        naive.reference,
        naive.close,
      ])
      for (const { why } of market.events) if (why) seen.add(`cancelled ${why.cause}`)
    }
  }
  // Each of these must have happened, or the comparison did not test it.
  const refusals = `vcm-trigger cooling-off all-or-nothing too-aggressive price-limit price-multiple quotation
    not-marketable off-spread off-table not-whole-lots too-many-lots not-above-filled short-not-designated short-unpriced
    short-in-auction short-without-floor short-below-floor market-maker-in-auction all-or-nothing-in-auction price-missing
    priced-at-auction futures-only type-not-taken not-allowed-now outside-pos duplicate-id unknown-instrument unknown-order
    order-ended`.split(/\s+/)
  const cancellations = ['vcm', 'special-limit', 'price-limit', 'end-of-day'].map((cause) => `cancelled ${cause}`)
  expect([...refusals, ...cancellations].filter((each) => !seen.has(each))).toEqual([])
})
