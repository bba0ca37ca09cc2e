import { describe, expect, test } from 'vitest'
import { clock, HOUR, MINUTE } from '#shared/market/time'
import { TestHost } from '../testing/host'
import { HARBOUR, scenarioOf } from '../testing/market'

const BID = { code: '00101', side: 'buy', type: 'limit', price: 10_000, qty: 300 }
const deskAt = (start, fields = {}) => new TestHost(scenarioOf({ start, ...fields }))
const weather = (at, state) => ({ at, do: 'weather', signal: 'typhoon-8', state })

describe('a held order', () => {
  test('shows when it will go, can be changed, and goes at that instant however late the clock is read', () => {
    const desk = deskAt('9:05')
    expect(desk.ask({ do: 'hold', order: BID })).toEqual({ outcome: 'done', id: 'T1' })
    expect(desk.ask({ do: 'amend', id: 'T1', qty: 250 }).refusal.cause).toBe('not-whole-lots')
    desk.ask({ do: 'amend', id: 'T1', price: 9990 })
    expect(desk.latest('orders')).toMatchObject({ status: 'held', goesAt: clock(9, 30), price: 9990, qty: 300 })
    desk.wait(HOUR)
    expect(desk.latest('orders')).toMatchObject({ id: 'T1', status: 'open', enteredAt: clock(9, 30), price: 9990 })
  })

  test('is never sent once withdrawn', () => {
    const desk = deskAt('9:16')
    desk.ask({ do: 'hold', order: BID })
    desk.ask({ do: 'cancel', id: 'T1' })
    desk.wait(HOUR)
    expect([desk.latest('orders').status, desk.latest('quotes').bid]).toEqual(['cancelled', null])
  })

  test('meets the price checks only when it is sent', () => {
    const desk = deskAt('9:05', { instruments: [{ ...HARBOUR, class: 'cbbc' }] })
    expect(desk.ask({ do: 'hold', order: { ...BID, price: 5000 } }).outcome).toBe('done')
    desk.wait(HOUR)
    expect(desk.latest('orders')).toMatchObject({ status: 'rejected', refusal: { cause: 'quotation' } })
  })

  test('is refused if no phase is left to take it, and `new` never holds', () => {
    expect(deskAt('16:02').ask({ do: 'hold', order: BID }).refusal.cause).toBe('type-not-taken')
    expect(deskAt('9:05').ask({ do: 'new', order: BID }).refusal.cause).toBe('type-not-taken')
  })

  test('follows a late start', () => {
    const desk = deskAt('7:00', { actions: [weather('7:10', 'raised'), weather('8:20', 'lowered')] })
    desk.ask({ do: 'hold', order: BID })
    desk.wait(20 * MINUTE)
    expect(desk.latest('orders').goesAt).toBeNull()
    desk.ask({ do: 'next-phase', code: '00101' })
    expect(desk.latest('orders')).toMatchObject({ status: 'open', enteredAt: clock(10, 30) })
  })
})

test('a future cannot be sold short, though a scenario that does so still plays', () => {
  const order = { code: 'HSIZ', side: 'short-sell', type: 'limit', qty: 1 }
  const desk = deskAt('10:01', {
    instruments: [{ code: 'HSIZ', name: 'Index future', class: 'future', previousClose: '20000' }],
    actions: [{ ...order, at: '10:00', do: 'new', id: 'S', broker: '7', price: '20010' }],
  })
  expect(desk.latest('quotes').ask).toBe(20_010_000)
  for (const verb of ['new', 'hold'])
    expect(desk.ask({ do: verb, order: { ...order, price: 20_005_000 } }).refusal).toEqual({ cause: 'short-future' })
})

describe('a manual trade', () => {
  const report = { do: 'manual-trade', code: '00101', side: 'sell', counterparty: '0007', price: 10_000, qty: 55 }
  const scripted = (id, buyer) => ({
    at: '10:00',
    do: 'manual-trade',
    id,
    code: '00101',
    buyer,
    seller: '7',
    price: '10',
    qty: 10,
  })

  test('can be rejected only by the other party, and then leaves the turnover', () => {
    const desk = deskAt('10:01', { actions: [scripted('ours', '1234'), scripted('theirs', '8')] })
    expect(desk.ask(report)).toEqual({ outcome: 'done', id: 'M1' })
    expect(['M1', 'theirs', 'ours'].map((id) => desk.ask({ do: 'reject-trade', id }).outcome)).toEqual([
      'refused',
      'refused',
      'done',
    ])
    expect(desk.latest('quotes')).toMatchObject({ turnover: '650.00', last: null })
  })

  test('at a silly price is rejected by the simulated counterparty', () => {
    const desk = deskAt('9:31', { crowd: true })
    desk.ask({ ...report, price: 15_000 })
    desk.wait(MINUTE)
    expect(desk.updates.at(-1).notices.items).toMatchObject([{ kind: 'trade-rejected', order: 'M1' }])
  })
})

test('fifty trades in one millisecond are one candle, and the auctions are marked', () => {
  const order = (at, id, side, type, qty) => ({
    at,
    do: 'new',
    id,
    code: '00101',
    broker: id,
    side,
    type,
    price: '10',
    qty,
  })
  const asks = Array.from({ length: 51 }, (_, n) => order('9:01', `s${n}`, 'sell', 'at-auction-limit', 100))
  const desk = deskAt('10:01', {
    actions: [...asks, order('9:02', 'a', 'buy', 'at-auction-limit', 100), order('10:00', 'b', 'buy', 'limit', 5000)],
  })
  desk.ask({ do: 'watch', codes: ['00101'] })
  expect(desk.latest('histories').candles.items).toMatchObject([
    { at: clock(9, 21), volume: 100, auction: 'pos' },
    { at: clock(10, 0), volume: 5000, auction: null },
  ])
})

test('nothing that a terminal is sent depends on the closing instant until it comes', () => {
  const instruments = [HARBOUR, { ...HARBOUR, code: '20000', class: 'warrant' }]
  const [early, late] = ['16:08:30', '16:09:59'].map((close) => {
    const desk = deskAt('16:08', { instruments, pin: { close } })
    desk.ask({ do: 'watch', codes: ['00101', '20000'] })
    desk.wait(29_000)
    return desk
  })
  expect(early.heard).toEqual(late.heard)
  expect(early.updates.flatMap(({ quotes }) => quotes.map(({ close }) => close))).toEqual([null, null])
})

test('an order meant for one phase is not let into the next', () => {
  const order = { ...BID, type: 'at-auction-limit' }
  expect(deskAt('9:15').ask({ do: 'new', order, ifPhase: 'pos-input' }).refusal).toEqual({
    cause: 'phase-changed',
    phase: 'pos-no-cancel',
  })
})

test('an order held for a phase that starts at random goes at that very instant', () => {
  const instruments = [{ code: 'HSI', class: 'future' }]
  const desk = deskAt('9:00', { date: '2026-12-21', instruments, pin: { futures: ['09:09:17'] } })
  const order = { code: 'HSI', side: 'buy', type: 'at-auction', price: null, qty: 1 }
  expect(desk.ask({ do: 'hold', order, until: 'continuous' }).refusal.cause).toBe('type-not-taken')
  desk.ask({ do: 'hold', order, until: 'pre-open-allocation' })
  expect(desk.latest('orders').goesAt).toBe(clock(9, 10))
  desk.wait(11 * MINUTE)
  expect(desk.latest('orders')).toMatchObject({ status: 'open', enteredAt: clock(9, 9, 17) })
})
