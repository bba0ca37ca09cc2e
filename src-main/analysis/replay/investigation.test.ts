import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { clock, MINUTE } from '#shared/market/time'
import { TestHost } from '../../testing/host'
import { scenarioOf } from '../../testing/market'

const EXAMPLE = {
  name: 'example.yaml',
  base64: readFileSync('src-main/apps/cli/cases/pos-hkex-example-1.yaml', 'base64'),
}
const SELL = { code: '00101', side: 'sell', type: 'at-auction-limit', price: 31_900, qty: 1000 }

async function replaying() {
  const desk = new TestHost(scenarioOf({ start: '9:01' }))
  desk.ask({ do: 'watch', codes: ['00101'] })
  await desk.asking({ do: 'replay', file: EXAMPLE })
  return desk
}

const fates = (desk) =>
  Object.fromEntries(
    desk.replay.branch.differences.orders.map(({ id, recorded, branch }) => [id, [recorded?.filled, branch?.filled]]),
  )

test('going back shows that instant and nothing later', async () => {
  const desk = await replaying()
  expect(desk.latest('quotes').open).toBe(32_000)
  desk.ask({ do: 'seek', to: { order: 'A' } })
  const { afresh, clock: shown, quotes, books, histories, moment } = desk.updates.at(-1)
  expect([afresh, shown.now, moment.command.id]).toEqual([true, clock(9, 5), 'A'])
  expect([quotes[0].open, books[0].ticker, histories[0].candles]).toEqual([null, [], undefined])
  expect(histories[0].indicative.items.at(-1).at).toBe(clock(9, 5))
  const { orders } = desk.ask({ do: 'find-orders', words: '' }).found
  expect(orders.map(({ id, status }) => `${id} ${status}`)).toEqual(['A open', 'D open', 'H open', 'P open', 'B open'])
})

test('a replay follows the clock, accepts no orders, and does not change the live market', async () => {
  const desk = await replaying()
  desk.ask({ do: 'seek', to: { at: clock(9, 19) } })
  desk.ask({ do: 'pause', paused: false })
  desk.wait(2 * MINUTE)
  expect([desk.now, desk.latest('quotes').open, desk.updates.at(-1).afresh]).toEqual([clock(9, 21), 32_000, undefined])
  expect(desk.ask({ do: 'new', order: SELL }).fault.problem.cause).toBe('replaying')
  desk.ask({ do: 'leave-replay' })
  expect([desk.replay, desk.now]).toEqual([null, clock(9, 1)])
  expect(desk.ask({ do: 'step', direction: 1 }).fault.problem.cause).toBe('not-replaying')
})

test('a branch with another price shows who gains and who loses, and either day can be shown', async () => {
  const desk = await replaying()
  desk.ask({
    do: 'branch',
    whatIf: { do: 'enter', id: 'N', at: clock(9, 13), type: 'at-auction-limit', price: 31_950, qty: 4000 },
  })
  expect(fates(desk)).toMatchObject({ N: [0, 1000], M: [1000, 0] })
  expect(desk.replay.branch.differences.instruments).toMatchObject([
    { recorded: { open: 32_000 }, branch: { open: 31_950 } },
  ])
  expect(desk.latest('quotes').open).toBe(32_000)
  desk.ask({ do: 'show-branch', shown: true })
  expect(desk.latest('quotes').open).toBe(31_950)
  expect(desk.ask({ do: 'explain', id: 'N' }).explanation.outcome.filled).toBe(1000)

  desk.ask({ do: 'branch', whatIf: { do: 'cancel', id: 'Q', at: clock(9, 14) } })
  expect(fates(desk)).toMatchObject({ N: [0, 4000], Q: [8000, 0] })
  desk.ask({ do: 'drop-branch' })
  expect([desk.replay.branch, desk.latest('quotes').open]).toEqual([null, 32_000])
  expect(desk.ask({ do: 'branch', whatIf: { do: 'omit', id: 'nobody' } }).fault.problem.cause).toBe('no-such-order')
})

test("under another date's rules, prices off that day's spread are refused", async () => {
  const desk = await replaying()
  desk.ask({ do: 'branch', whatIf: { do: 'date', date: '2026-12-21' } })
  expect(desk.replay.branch.differences.orders).toEqual([])
  desk.ask({ do: 'show-branch', shown: true })
  desk.ask({ do: 'branch', whatIf: { do: 'amend', id: 'N', at: clock(9, 14), price: 31_950 } })
  expect(desk.ask({ do: 'explain', id: 'N' }).explanation.story[1].refusal).toMatchObject({
    cause: 'off-spread',
    spread: 20,
  })
  desk.ask({ do: 'seek', to: { at: clock(9, 16) } })
  expect(desk.latest('quotes').phase).toBe('pos-no-cancel')
})

test('a user can take over at any instant, and then compare the two days', async () => {
  const desk = await replaying()
  desk.ask({ do: 'seek', to: { order: 'A' } })
  desk.ask({ do: 'take-over' })
  expect([desk.replay, desk.now]).toEqual([null, clock(9, 5)])
  desk.ask({ do: 'new', order: SELL })
  desk.ask({ do: 'pause', paused: false })
  desk.wait(20 * MINUTE)
  desk.ask({ do: 'replay' })
  expect(desk.replay.branch).toMatchObject({ shown: true, departures: [{ do: 'take-over', at: clock(9, 5) }] })
  expect(fates(desk)).toMatchObject({ T1: [undefined, 1000], M: [1000, 0] })
})

test('an order with the same fill at a later time shows both times', async () => {
  const order = { do: 'new', code: '00101', type: 'limit', price: '10', qty: 100 }
  const actions = [
    { ...order, at: '10:00', id: 'S', broker: '1', side: 'sell' },
    { ...order, at: '10:01', id: 'B', broker: '2', side: 'buy' },
  ]
  const desk = new TestHost(scenarioOf({ start: '10:30', actions }))
  await desk.asking({ do: 'replay' })
  desk.ask({ do: 'branch', whatIf: { do: 'enter', id: 'B', at: clock(10, 5), type: 'limit', price: 10_000, qty: 100 } })
  expect(desk.replay.branch.differences.orders).toMatchObject([
    { id: 'B', recorded: { lastFillAt: clock(10, 1) }, branch: { lastFillAt: clock(10, 5) } },
  ])
})
