import { expect, test } from 'vitest'
import { clock, MINUTE, SECOND } from '#shared/market/time'
import { TestHost } from '../testing/host'
import { scenarioOf } from '../testing/market'

const BUY = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 10_000, qty: 300 }
const other = (id, fields) => ({ at: '9:00', do: 'new', id, broker: '7', ...BUY, price: '10', ...fields })

test('the clock starts just before the first phase, and obeys speed, pause and next phase', () => {
  const terminal = new TestHost(scenarioOf())
  expect(terminal.now).toBe(clock(8, 59, 50))
  terminal.ask({ do: 'speed', speed: 10 })
  terminal.wait(2 * SECOND)
  terminal.ask({ do: 'pause', paused: true })
  terminal.wait(MINUTE)
  expect(terminal.now).toBe(clock(9, 0, 10))
  terminal.ask({ do: 'next-phase', code: '00101' })
  expect(terminal.now).toBe(clock(9, 15))
})

test('nothing sent to a terminal depends on the random match time before the match', () => {
  const [early, late] = ['09:20:30', '09:21:59'].map((match) => {
    const terminal = new TestHost(scenarioOf({ crowd: true, pin: { match } }))
    terminal.ask({ do: 'watch', codes: ['00101'] })
    while (terminal.now < clock(9, 20, 20)) terminal.wait(10 * SECOND)
    return terminal.heard
  })
  expect(early).toEqual(late)
})

test('an order is shown with its queue position and expected fill, then with its fill', () => {
  const actions = [other('A', { qty: 100 }), other('S', { side: 'sell', qty: 200 })]
  const terminal = new TestHost(scenarioOf({ actions, start: '9:01' }))
  expect(terminal.ask({ do: 'new', order: BUY })).toEqual({ outcome: 'done', id: 'T1' })
  expect(terminal.latest('orders').outlook).toEqual({
    position: 2,
    qtyAhead: 100,
    auction: { name: 'pos', price: 10_000, wouldFill: 100, remainder: null },
  })
  terminal.wait(20 * MINUTE)
  expect(terminal.updates.at(-1).fills.items).toMatchObject([
    { order: 'T1', qty: 100, price: 10_000, counterparty: '0007' },
  ])
})

test("a terminal cannot touch another broker's order, or clash with the script's ids", () => {
  const terminal = new TestHost(scenarioOf({ actions: [other('T1')], start: '9:01' }))
  expect(terminal.ask({ do: 'cancel', id: 'T1' })).toMatchObject({ refusal: { cause: 'unknown-order' } })
  expect(terminal.ask({ do: 'new', order: BUY }).id).toBe('T2')
})

test.each([
  { do: 'new', order: { ...BUY, broker: '7' } },
  { do: 'new', order: { ...BUY, price: 10.5 } },
  { do: 'speed', speed: 1e9 },
  { do: 'simulate', date: '2026-02-30', seed: 1 },
  { do: 'format-disk' },
  null,
])('%j is invalid', (request) => {
  expect(new TestHost(scenarioOf()).ask(request).outcome).toBe('invalid')
})

test('a broken scenario or a closed day leaves the running market untouched', () => {
  const terminal = new TestHost(scenarioOf({ start: '9:01' }))
  terminal.ask({ do: 'new', order: BUY })
  expect(
    terminal.ask({ do: 'open', file: { name: 'x.yaml', base64: btoa('format: 1\ndaet: 1') } }).fault,
  ).toMatchObject({
    file: 'x.yaml',
    line: 2,
  })
  expect(terminal.ask({ do: 'simulate', date: '2026-12-25', seed: 1 }).fault.problem.cause).toBe('closed-day')
  expect(terminal.ask({ do: 'cancel', id: 'T1' }).outcome).toBe('done')
  expect(terminal.messages.filter(({ type }) => type === 'market')).toHaveLength(1)
})

test('a busy terminal misses nothing: it gets one update when it is free', () => {
  const terminal = new TestHost(scenarioOf({ actions: [other('A', { broker: '1234' }), other('S', { side: 'sell' })] }))
  terminal.busy = true
  for (let minute = 0; minute < 25; minute++) terminal.wait(MINUTE)
  terminal.busy = false
  terminal.wait(0)
  expect(terminal.updates).toHaveLength(2)
  expect(terminal.updates[1]).toMatchObject({
    orders: [{ id: 'A', status: 'filled' }],
    quotes: [{ phase: 'pos-blocking' }],
  })
})

test('depth shows ten spreads, and the broker queue forty entries with its markers', () => {
  const far = Array.from({ length: 40 }, (_, n) => other(`F${n}`, { price: '9.97' }))
  const terminal = new TestHost(
    scenarioOf({
      actions: [other('A', { broker: '1' }), other('B', { broker: '2', price: '9.99' }), ...far],
      start: '9:01',
    }),
  )
  terminal.ask({ do: 'watch', codes: ['00101'] })
  const { rows, brokerQueue, moreBrokers } = terminal.latest('books').depth.buy
  expect(rows.map(({ qty }) => qty)).toEqual([300, 300, 0, 12_000, 0, 0, 0, 0, 0, 0])
  expect(brokerQueue).toEqual(['0001', 1, '0002', 3, ...Array(36).fill('0007')])
  expect(moreBrokers).toBe(true)
})

test("the order being explained is listed at any queue position, but not for another broker's dealer", () => {
  const actions = Array.from({ length: 200 }, (_, index) => other(`B${index + 1}`))
  const terminal = new TestHost(scenarioOf({ start: '9:01', actions }))
  const lastListed = (terminal, order?: string) => {
    terminal.ask({ do: 'watch', codes: ['00101'], order })
    return terminal.latest('books').waiting.buy.rows.at(-1).position
  }
  expect([lastListed(terminal), lastListed(terminal, 'B180'), lastListed(terminal, 'nobody')]).toEqual([150, 180, 150])
  expect(lastListed(terminal.seat(), 'B180')).toBe(150)
})
