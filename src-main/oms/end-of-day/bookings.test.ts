import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatMoney } from '#shared/market/money'
import { SPREAD_BANDS } from '#shared/rules/spread-tables'
import { netAmount, sumOf, totalOf } from './amounts'
import { bookingsOf, byClient, hasEstimatedDuty } from './bookings'

const DATE = '2026-12-21'
const SHARE = { code: '00101', class: 'equity', lot: 100 }
const COMMISSIONS = { A: { percent: '0.25', minimum: '100' }, B: { percent: '0.1', minimum: '0' } }
const accountOf = (id) =>
  id?.toUpperCase() in COMMISSIONS ? { id: id.toUpperCase(), commission: COMMISSIONS[id.toUpperCase()] } : undefined

function book(fills, { side = 'buy', account = 'A', date = DATE, shares = undefined, ...terms } = {}) {
  const order = {
    broker: '9001',
    clientOrder: shares && { reference: 'K1', shares },
    terms: { ...SHARE, spreads: SPREAD_BANDS.A1, ...terms },
    fills: fills.map(([qty, price]) => ({ at: 0, code: '00101', order: 'T1', account, side, qty, price })),
  }
  return bookingsOf(order, date, accountOf)
}

const text = (amount) => amount && formatMoney(amount)
const charges = (booking) =>
  booking.charges && Object.fromEntries([...booking.charges].map(([name, sum]) => [name, text(sum)]))
const net = (booking) => text(netAmount(booking.side, booking))

test('a buyer pays the consideration and the costs, and a seller receives it less the costs', () => {
  const [bought, sold, short] = ['buy', 'sell', 'short-sell'].flatMap((side) => book([[1000, 123_450]], { side }))
  expect(charges(bought)).toEqual({
    'stamp-duty': '124.00',
    'sfc-levy': '3.33',
    'afrc-levy': '0.19',
    'trading-fee': '6.97',
    'settlement-fee': '5.18',
  })
  expect([text(bought.commission), bought.currency, bought.settles]).toEqual(['308.63', 'HKD', '2026-12-23'])
  expect([bought, sold, short].map(net)).toEqual(['-123898.30', '123001.70', '123001.70'])
})

test('the charges and the settlement date are those of the trade date', () => {
  const [old] = book([[1000, 10_000]], { date: '2021-12-22' })
  expect(charges(old)).toMatchObject({ 'stamp-duty': '13.00', 'trading-tariff': '0.50', 'settlement-fee': '2.00' })
  expect(old.settles).toBe('2021-12-28')
})

test('stamp duty is rounded up on each fill, and the least commission is charged once for the order', () => {
  const fills = book([
    [100, 10_100],
    [100, 10_100],
    [100, 10_100],
  ])
  expect(fills.map((fill) => charges(fill)['stamp-duty'])).toEqual(['2.00', '2.00', '2.00'])
  expect(fills.map(({ commission }) => text(commission))).toEqual(['33.34', '33.33', '33.33'])
})

test('a future, and an instrument that the feed has not defined, have no charges, net amount or settlement date', () => {
  const [future] = book([[2, 25_000_000]], { class: 'future', contract: { multiplier: 50, tick: 1000 } })
  const [unknown] = book([[100, 10_000]], { onFeed: 'undefined' })
  expect([text(future.consideration), future.currency, unknown.currency]).toEqual(['2500000.00', 'HKD', null])
  for (const each of [future, unknown])
    expect([each.charges, each.commission, net(each), each.settles]).toEqual([null, null, null, null])
})

test('stamp duty is an estimate only on an RMB or USD counter that pays it', () => {
  const kinds = [{}, { currency: 'RMB' }, { currency: 'USD', class: 'etf' }]
  expect(kinds.map((terms) => hasEstimatedDuty(book([[100, 10_000]], terms)[0]))).toEqual([false, true, false])
})

test('a block is allocated at one price, each account pays its own commission, and one that gets nothing pays nothing', () => {
  const shares = [
    { account: 'a', qty: 2000, reference: 'R1' },
    { account: 'B', qty: 1000 },
    { account: 'C', qty: 100 },
  ]
  const bookings = book(
    [
      [100, 10_000],
      [200, 10_020],
    ],
    { shares },
  )
  expect(
    bookings.map(({ kind, account, reference, qty, price, commission }) => [
      kind,
      account,
      reference,
      qty,
      price,
      text(commission),
    ]),
  ).toEqual([
    ['block-fill', 'K1', 'K1', 100, '10.00', null],
    ['block-fill', 'K1', 'K1', 200, '10.02', null],
    ['block-transfer', 'K1', 'K1', -300, '10.013333', null],
    ['allocation', 'A', 'R1', 200, '10.013333', '100.00'],
    ['allocation', 'B', 'K1', 100, '10.013333', '1.00'],
  ])
  expect(byClient(bookings).map(({ account }) => account)).toEqual(['A', 'B'])
})

test("a block's allocations, and all its rows together, add up exactly to its fills", () => {
  const figures = (bookings) => {
    const total = totalOf(bookings)
    return { qty: total.qty, consideration: text(total.consideration), ...charges(total) }
  }
  const day = fc.record({
    fills: fc.array(fc.tuple(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 10, max: 900_000 })), {
      minLength: 1,
      maxLength: 8,
    }),
    asked: fc.array(fc.integer({ min: 1, max: 3000 }), { minLength: 1, maxLength: 7 }),
    lot: fc.constantFrom(1, 50, 2000),
    side: fc.constantFrom('buy', 'sell'),
    date: fc.constantFrom('2014-03-03', '2022-03-01', DATE),
  })
  const property = fc.property(day, ({ fills, asked, lot, side, date }) => {
    fc.pre(fills.reduce((sum, [lots]) => sum + lots, 0) <= asked.reduce((sum, lots) => sum + lots))
    const shares = asked.map((lots, index) => ({ account: 'ABCDEFG'[index], qty: lots * lot }))
    const bookings = book(
      fills.map(([lots, price]) => [lots * lot, price]),
      { shares, lot, side, date },
    )
    const [filled, allocations] = ['block-fill', 'allocation'].map((wanted) =>
      bookings.filter(({ kind }) => kind === wanted),
    )
    expect(figures(allocations)).toEqual(figures(filled))
    expect(figures(bookings)).toEqual(figures(filled))
    const netOf = (rows) => sumOf(rows.map((row) => netAmount(side, row)))
    expect(text(netOf(bookings))).toBe(text(netOf(filled).minus(totalOf(allocations).commission)))
    expect(new Set(allocations.map(({ price }) => price)).size).toBe(1)
    for (const { account, qty, consideration } of allocations) {
      expect([qty % lot, qty <= shares.find((share) => share.account === account).qty]).toEqual([0, true])
      const exact = totalOf(filled).consideration.times(qty).div(totalOf(filled).qty)
      expect(consideration.minus(exact).abs().toNumber()).toBeLessThan(0.01)
    }
  })
  fc.assert(property, { seed: 18, numRuns: 300 })
})
