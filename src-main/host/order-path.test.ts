import { join } from 'node:path'
import { expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { TestHost, TestTerminal } from '../testing/host'
import { HARBOUR, scenarioOf } from '../testing/market'
import { scratchFolder } from '../testing/scratch'
import { fixHost, routeTo } from '../testing/wire'

const HSI = { code: 'HSI', class: 'future', previousClose: '26000' }
const seller = (id, price, qty) => ({
  at: '9:00:10',
  do: 'new',
  id,
  code: 101,
  broker: 7,
  side: 'sell',
  type: 'at-auction-limit',
  price,
  qty,
})
const morning = (start, actions = []) =>
  scenarioOf({ date: '2026-12-21', pin: { match: '9:21' }, start, instruments: [HARBOUR, HSI], actions })

const BUY = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 10_000, qty: 1000 }
const FUTURE = { code: 'HSI', side: 'buy', type: 'limit', price: 26_000_000, qty: 20 }
const limit = (terminal, order, position = null) => terminal.ask({ do: 'set-limits', limits: { order, position } })
const causeOf = (reply) => reply.refusal?.cause ?? reply.fault?.problem.cause ?? reply.outcome

test('an inactive order is checked against the limit in force when it is activated', () => {
  const host = new TestHost(morning('10:00'))
  const { id } = host.ask({ do: 'new', order: { ...FUTURE, inactive: true } })
  limit(host, 2_000_000)
  expect(host.ask({ do: 'activate', id }).refusal).toMatchObject({
    cause: 'over-order-limit',
    limit: 2_000_000,
    qty: 20,
  })
  expect(causeOf(host.ask({ do: 'amend', id, qty: 1 }))).toBe('done')
  expect(causeOf(host.ask({ do: 'activate', id }))).toBe('done')
  expect(host.client.orders.get(id)).toMatchObject({ status: 'open', qty: 1 })
})

test('an at-auction buy is valued at the IEP that it would cause', () => {
  const host = new TestHost(
    morning('9:01', [
      seller('P', '10.02', 5000),
      { ...seller('Q', '10.02', 100), side: 'buy' },
      seller('R', '10.50', 5000),
    ]),
  )
  const order = { ...BUY, type: 'at-auction', price: null, qty: 9000 }
  host.ask({ do: 'new', order: { ...BUY, price: 10_500, qty: 100 } })
  limit(host, 93_000)
  expect(host.ask({ do: 'new', order }).refusal).toMatchObject({ cause: 'over-order-limit', price: 10_500 })
  limit(host, 94_500)
  expect(causeOf(host.ask({ do: 'new', order }))).toBe('done')
})

test('a held order that is over a later limit is not sent, and the dealer is told, in a replay too', () => {
  const host = new TestHost(morning('8:59:50'))
  const [large, small] = [5000, 500].map((qty) => host.ask({ do: 'hold', order: { ...BUY, qty } }).id)
  limit(host, 20_000)
  host.wait(11_000)
  function expectOutcome() {
    const { orders, notices } = host.client
    expect([orders.get(large), orders.get(small)]).toMatchObject([
      { status: 'rejected', refusal: { cause: 'over-order-limit', value: '50000.00' } },
      { status: 'open' },
    ])
    expect(notices).toMatchObject([{ kind: 'refused', order: large, at: clock(9, 0) }])
  }
  expectOutcome()
  expect([...host.marketHost.live.market.state.orders.values()].map(({ id }) => id)).toEqual([small])
  expect(host.ask({ do: 'amend', id: large, qty: 100 }).refusal).toEqual({ cause: 'order-ended', status: 'rejected' })
  host.ask({ do: 'replay' })
  host.ask({ do: 'seek', to: { at: clock(9, 0, 1) } })
  expectOutcome()
})

test('if held orders together exceed a position limit, the earlier ones are sent', () => {
  const host = new TestHost(morning('8:59:50'))
  const ids = [1, 2, 3].map(() => host.ask({ do: 'hold', order: BUY }).id)
  limit(host, null, 25_000)
  expect(causeOf(host.ask({ do: 'hold', order: { ...BUY, qty: 100 } }))).toBe('over-position-limit')
  host.wait(11_000)
  expect(ids.map((id) => host.client.orders.get(id).status)).toEqual(['open', 'open', 'rejected'])
})

test("a seat's limits stop its held order after a restart, before the dealer reconnects", async () => {
  const journal = join(scratchFolder(), 'day.uncross')
  const first = new TestHost(morning('8:59:50'), { journal })
  const dealer = first.seat()
  const { id } = dealer.ask({ do: 'hold', order: BUY })
  limit(dealer, 5000)
  await first.host.close()

  const second = new TestHost(morning('8:59:50'), { journal })
  second.ask({ do: 'pause', paused: false })
  second.wait(11_000)
  const back = new TestTerminal().sit(second.host, 1)
  expect(back.snapshot.limits).toEqual({ order: 5000, position: null })
  expect(back.client.orders.get(id).refusal.cause).toBe('over-order-limit')
})

test('limits belong to one seat, apply to all its terminals, and are kept in a new market', () => {
  const host = new TestHost(morning('9:01'))
  const [ada, ben] = [host.seat(), host.seat('dealer', 'Ben')]
  const secondWindow = new TestTerminal().sit(host.host, 1)
  limit(ada, 5000)
  host.wait(0)
  expect(secondWindow.messages).toContainEqual({ type: 'limits', limits: { order: 5000, position: null } })
  host.ask({ do: 'restart' })
  expect([secondWindow, ben, host].map((each) => causeOf(each.ask({ do: 'new', order: BUY })))).toEqual([
    'over-order-limit',
    'done',
    'done',
  ])
  expect(causeOf(limit(host.seat('observer', 'Cy'), 1))).toBe('not-permitted')
})

test('a low bid does not lower the value of the orders before it', () => {
  const host = new TestHost(morning('9:01'))
  limit(host, null, 19_000)
  host.ask({ do: 'new', order: { ...BUY, type: 'at-auction', price: null } })
  const bid = (qty) => host.ask({ do: 'new', order: { ...BUY, price: 8500, qty } })
  expect(bid(1100).refusal).toMatchObject({ cause: 'over-position-limit', value: '19350.00', qty: 2100, price: 9214 })
  expect(causeOf(bid(1000))).toBe('done')
})

test('an order that is over a new limit can still be reduced or cancelled', () => {
  const host = new TestHost(morning('9:01'))
  const { id } = host.ask({ do: 'new', order: BUY })
  limit(host, 1000, 1000)
  const changes = [{ qty: 1100 }, { price: 10_020 }, { qty: 900 }, { price: 9990 }]
  expect(changes.map((change) => causeOf(host.ask({ do: 'amend', id, ...change })))).toEqual([
    'over-order-limit',
    'over-order-limit',
    'done',
    'done',
  ])
  expect(causeOf(host.ask({ do: 'cancel', id }))).toBe('done')
})

test("a FIX session with the instructor's broker number is checked against those limits, and is told the figures", async () => {
  const host = await fixHost()
  const route = routeTo(host.port)
  await route.up()
  limit(host, 4000)
  expect((await route.buy()).refusal.words).toMatch(/5,000.*4,000/)
  const { id } = await route.buy({ qty: 400 })
  expect((await route.ask({ do: 'amend', id, qty: 500 })).refusal.words).toMatch(/5,000.*4,000/)
  expect(host.orders().map(({ qty }) => qty)).toEqual([400])
})

test('a FIX session that exceeds its throttle gets a business reject, and may send again a moment later', async () => {
  const host = await fixHost({ throttle: 2 })
  const route = routeTo(host.port)
  await route.up()
  const replies = await Promise.all([route.buy(), route.buy(), route.buy()])
  expect(replies.map((reply) => reply.refusal?.reason ?? reply.outcome)).toEqual(['done', 'done', '380=8'])
  host.wait(500)
  expect((await route.buy()).outcome).toBe('done')
  expect(host.orders()).toHaveLength(3)
})

test('the live market runs again after a replay, unless it was paused before', () => {
  const host = new TestHost(morning('9:01'))
  const isPausedAfterReplay = () => {
    host.ask({ do: 'replay' })
    host.wait(5000)
    host.ask({ do: 'leave-replay' })
    return host.client.clock.paused
  }
  expect([isPausedAfterReplay(), host.now]).toEqual([false, clock(9, 1)])
  host.ask({ do: 'pause', paused: true })
  expect(isPausedAfterReplay()).toBe(true)
})
