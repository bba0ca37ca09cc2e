import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { causeOf, clientOrder, deskDay, other, TestDesk } from '../testing/desk'
import { HARBOUR } from '../testing/market'
import { scratchFolder } from '../testing/scratch'

function working(fields, actions = [], day = {}) {
  const desk = new TestDesk(deskDay(actions, day))
  expect(causeOf(desk.ask(clientOrder(fields)))).toBe('done')
  return desk
}

const sent = (desk) =>
  desk.children().map(({ enteredAt, type, price, qty, filled }) => [enteredAt, type, price, qty, filled])
const THIN_OPEN = [other('9:01', 'sell', '10', 200), other('9:02', 'buy', '10', 100)]
const DEEP_CLOSE = [other('16:02', 'sell', '10.2', 9000), other('16:03', 'buy', '10.2', 100)]

describe('a plan', () => {
  test('sends its share to the open in whole lots, and rolls the rest to the close', () => {
    const desk = working({ plan: '35% open, rest close' }, [...THIN_OPEN, ...DEEP_CLOSE])
    expect(desk.until('9:10').parent()).toMatchObject({
      filled: 0,
      working: 300,
      left: 700,
      window: { session: 'open' },
    })
    expect(desk.until('12:00').parent()).toMatchObject({
      filled: 200,
      working: 0,
      left: 800,
      window: { session: 'close' },
    })
    expect(desk.until('16:10').parent()).toMatchObject({ status: 'filled', filled: 1000, averagePrice: '10.16' })
    expect(sent(desk)).toEqual([
      [clock(9, 0), 'at-auction', null, 300, 200],
      [clock(16, 1), 'at-auction', null, 800, 800],
    ])
  })

  test('takes a limit order out of the book after the open, so that it cannot trade in the day', () => {
    const desk = working({ plan: 'LOO', price: 10_000 }, [
      other('9:01', 'sell', '10', 200),
      other('9:31', 'sell', '10', 800),
    ])
    expect(desk.until('9:25').parent()).toMatchObject({
      status: 'open',
      locked: 800,
      cancellation: { cause: 'open-ended' },
    })
    expect(desk.until('9:32').parent()).toMatchObject({ status: 'cancelled', filled: 200, working: 0, left: 0 })
  })

  test('rests a day order at its limit, and carries it into the closing auction', () => {
    const desk = working({ plan: 'day', price: 10_000 }, [
      other('11:00', 'sell', '10', 400),
      other('16:02', 'sell', '10', 600),
    ])
    expect(desk.until('16:10').parent()).toMatchObject({ status: 'filled', averagePrice: '10.00' })
    expect(sent(desk)).toEqual([[clock(9, 30), 'enhanced-limit', 10_000, 1000, 1000]])
  })

  test('spreads a day order at market evenly over the hours of trading', () => {
    const desk = working({ plan: 'day', qty: 66_000 }, [other('9:30', 'sell', '10.02', 100_000)])
    expect(desk.until('12:30').parent().filled).toBe(30_000)
    expect(desk.until('16:00').parent()).toMatchObject({ status: 'filled', averagePrice: '10.02' })
    expect(new Set(desk.children().map(({ type, qty }) => `${type} ${qty}`))).toEqual(new Set(['special-limit 1000']))
  })

  test('paces a day order of a few lots over the whole day', () => {
    const desk = working({ plan: 'day', qty: 300 }, [other('9:30', 'sell', '10.02', 100_000)]).until('16:00')
    expect(desk.children().map(({ enteredAt }) => enteredAt)).toEqual([clock(9, 30), clock(11, 20), clock(14, 10)])
  })

  test('splits what is too large for one order', () => {
    const desk = working({ plan: 'MOO', qty: 700_000 }).until('9:01')
    expect(desk.children().map(({ qty }) => qty)).toEqual([300_000, 300_000, 100_000])
  })

  test('follows the hours of a half day', () => {
    const actions = [other('12:02', 'sell', '10', 9000, { type: 'at-auction-limit' })]
    const desk = working({}, actions, { date: '2026-12-24', pin: { close: '12:09' } }).until('12:10')
    expect(sent(desk)).toEqual([[clock(12, 1), 'at-auction', null, 1000, 1000]])
  })

  test('trades in the last minute where there is no closing auction', () => {
    const desk = working({}, [other('15:00', 'sell', '10.02', 9000)], { date: '2015-06-10', pin: {} })
    expect(desk.parent().window).toEqual({ session: 'close', from: clock(15, 59), isAuction: false })
    expect(sent(desk.until('16:00'))).toEqual([[clock(15, 59), 'special-limit', 10_200, 1000, 1000]])
  })

  test('brings the close forward when a typhoon ends the day', () => {
    const typhoon = { at: '14:00', do: 'weather', signal: 'typhoon-8', state: 'raised' }
    const desk = working({}, [other('13:30', 'sell', '10.02', 600), typhoon], { date: '2023-06-12' }).until('14:20')
    expect(desk.parent()).toMatchObject({
      status: 'cancelled',
      filled: 600,
      cancellation: { why: { cause: 'nothing-to-trade-with' } },
    })
    expect(desk.children()[0].enteredAt).toBe(clock(14, 14))
  })

  test('waits for a late opening, which has no auction', () => {
    const weather = (at, state) => ({ at, do: 'weather', signal: 'typhoon-8', state })
    const actions = [weather('6:00', 'raised'), weather('10:50', 'lowered'), other('13:00', 'sell', '10', 1000)]
    const desk = working({ plan: 'MOO' }, actions, { date: '2023-06-12', pin: {} })
    expect(desk.until('10:00').parent()).toMatchObject({ status: 'open', window: null })
    expect(desk.until('13:01').parent()).toMatchObject({ status: 'filled' })
  })

  test('sends a limit beyond the price band at the edge of the band', () => {
    expect(sent(working({ plan: 'LOO', price: 13_000 }).until('9:01'))).toEqual([
      [clock(9, 0), 'at-auction-limit', 11_500, 1000, 0],
    ])
  })

  test('waits, and says why, while a limit is too far from the market to be accepted', () => {
    const desk = working({ plan: 'LOC', price: 9000 }).until('16:02')
    expect(desk.parent()).toMatchObject({ working: 0, waiting: { cause: 'price-limit', limit: 9500 } })
    desk.ask({ do: 'amend-client-order', reference: 'K1', price: 9600 })
    expect(desk.parent()).toMatchObject({ working: 1000, waiting: null })
  })

  test('says at the end why it was never sent', () => {
    const { status, cancellation } = working({ plan: 'LOC', price: 9000 }).until('16:10').parent()
    expect([status, text.cancellation(cancellation, priceFormat(undefined))]).toEqual([
      'cancelled',
      expect.stringMatching(/^Its time ran out .* 9\.00 is below the stage 1 lower limit of 9\.50/),
    ])
  })

  test('does nothing before the order is received', () => {
    const desk = working({ plan: 'day', price: 10_000, received: clock(10, 15) }).until('11:00')
    expect(desk.children()[0].enteredAt).toBe(clock(10, 15))
  })

  test('carries on after a restart, and sends nothing twice', async () => {
    const journal = join(scratchFolder(), 'day.uncross')
    const scenario = deskDay([...THIN_OPEN, ...DEEP_CLOSE])
    let desk = new TestDesk(scenario, { journal })
    desk.ask(clientOrder({ plan: '300 open, rest close' }))
    for (const time of ['9:00', '9:16', '12:00', '16:01', '16:07', '16:10']) {
      await desk.until(time).host.close()
      desk = new TestDesk(scenario, { journal })
      desk.ask({ do: 'pause', paused: false })
    }
    expect(sent(desk).map(([, , , qty, filled]) => [qty, filled])).toEqual([
      [300, 200],
      [800, 800],
    ])
    expect(causeOf(desk.ask(clientOrder()))).toBe('duplicate-reference')
  })
})

describe('a change', () => {
  const amend = (desk, change) => desk.ask({ do: 'amend-client-order', reference: 'K1', ...change })

  test('to a smaller quantity keeps the place of what is left', () => {
    const desk = working({ plan: 'LOO', price: 10_000 }).until('9:05')
    amend(desk, { qty: 400 })
    expect(sent(desk)).toEqual([[clock(9, 0), 'at-auction-limit', 10_000, 400, 0]])
  })

  test('of limit replaces the order in the book', () => {
    const desk = working({ plan: 'LOO', price: 10_000 }).until('9:05')
    for (const price of [9900, 10_100, null]) amend(desk, { price })
    expect(desk.children().map(({ price, status }) => [price, status])).toEqual([
      [10_000, 'cancelled'],
      [9900, 'cancelled'],
      [10_100, 'cancelled'],
      [null, 'open'],
    ])
  })

  test('says what can no longer be taken back', () => {
    const desk = working({ plan: '50% open, rest close' }, THIN_OPEN).until('9:16')
    expect(amend(desk, { qty: 400 }).refusal).toEqual({ cause: 'below-committed', qty: 400, filled: 0, locked: 500 })
    expect(desk.ask({ do: 'cancel-client-order', reference: 'K1' }).committed).toEqual({ filled: 0, locked: 500 })
    expect(desk.parent()).toMatchObject({ status: 'open', left: 0, cancellation: { cause: 'user' } })
    expect(desk.until('16:10').parent()).toMatchObject({ status: 'cancelled', filled: 200, children: ['T1'] })
  })

  test('that a dealer makes to an exchange order ends the plan, which would otherwise undo it', () => {
    const desk = working({ plan: 'MOO' }).until('9:05')
    desk.ask({ do: 'cancel', id: 'T1' })
    expect(desk.until('9:10').parent()).toMatchObject({ status: 'open', plan: [], working: 0, left: 1000 })
  })
})

test("a dealer works an order by hand within the client's quantity and limit", () => {
  const desk = working({ plan: 'by hand', price: 10_000, account: 'A1' }).until('9:05')
  const order = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 10_000, qty: 600, account: 'A1' }
  const child = (change) => causeOf(desk.ask({ do: 'new', order: { ...order, ...change }, clientOrder: 'K1' }))
  expect(
    [
      {},
      {},
      { qty: 100, price: 10_020 },
      { qty: 100, type: 'at-auction', price: null },
      { qty: 100, account: 'A2' },
    ].map(child),
  ).toEqual(['done', 'exceeds-client-order', 'beyond-client-limit', 'beyond-client-limit', 'differs-from-client-order'])
  expect(
    [{ qty: 1100 }, { price: 10_020 }, { qty: 1000 }].map((change) =>
      causeOf(desk.ask({ do: 'amend', id: 'T1', ...change })),
    ),
  ).toEqual(['exceeds-client-order', 'beyond-client-limit', 'done'])
  expect(desk.client.orders.get('T1').clientOrder).toBe('K1')
})

test.each([
  [{ qty: 150 }, 'not-whole-lots'],
  [{ price: 10_005 }, 'off-spread'],
  [{ code: '00999' }, 'unknown-instrument'],
  [{ code: 'HSI' }, 'client-future'],
  [{ side: 'short-sell' }, 'short-unpriced'],
  [{ plan: 'MOO' }, 'plan-too-late'],
  [{ shares: [{ account: 'A', qty: 300 }] }, 'shares-differ'],
])('%o is rejected, stays listed, and can be mended', (fields, cause) => {
  const instruments = [
    { ...HARBOUR, shortSell: true },
    { code: 'HSI', class: 'future', previousClose: '26000' },
  ]
  const desk = new TestDesk(deskDay([], { start: '10:00', instruments }))
  desk.ask(clientOrder(fields))
  expect(desk.parent()).toMatchObject({ status: 'rejected', refusal: { cause } })
  desk.ask(clientOrder())
  expect(desk.parent()).toMatchObject({ status: 'open', code: '00101', refusal: null })
})

test('a batch that is sent again does only what is missing', () => {
  const desk = new TestDesk(deskDay([], { start: '9:01' }))
  const order = { code: '00101', side: 'buy', type: 'at-auction', price: null, qty: 100 }
  const send = (count) =>
    desk.ask({ do: 'batch', requests: Array(count).fill({ do: 'new', order }) }, { clientId: 'b' })
  expect([2, 3].map((count) => send(count).replies.map(({ id }) => id))).toEqual([
    ['T1', 'T2'],
    ['T1', 'T2', 'T3'],
  ])
  expect(desk.client.orders.size).toBe(3)
})

test('a replay shows a client order as it stood, and a dealer sees only their own', () => {
  const desk = working({ plan: '30% open, rest close' }, [...THIN_OPEN, ...DEEP_CLOSE])
  const ada = desk.seat()
  desk.until('16:10').ask({ do: 'replay' })
  desk.ask({ do: 'seek', to: { at: clock(10, 0) } })
  expect(desk.parent()).toMatchObject({ status: 'open', filled: 200, left: 800 })
  expect(ada.client.clientOrders.size).toBe(0)
})
