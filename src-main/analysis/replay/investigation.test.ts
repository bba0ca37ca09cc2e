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
  const terminal = new TestHost(scenarioOf({ start: '9:01' }))
  terminal.ask({ do: 'watch', codes: ['00101'] })
  await terminal.asking({ do: 'replay', file: EXAMPLE })
  return terminal
}

const fates = (terminal) =>
  Object.fromEntries(
    terminal.replay.branch.differences.orders.map(({ id, recorded, branch }) => [
      id,
      [recorded?.filled, branch?.filled],
    ]),
  )

test('going back shows that instant and nothing later', async () => {
  const terminal = await replaying()
  expect(terminal.latest('quotes').open).toBe(32_000)
  terminal.ask({ do: 'seek', to: { order: 'A' } })
  const { afresh, clock: shown, quotes, books, histories, moment } = terminal.updates.at(-1)
  expect([afresh, shown.now, moment.command.id]).toEqual([true, clock(9, 5), 'A'])
  expect([quotes[0].open, books[0].ticker, histories[0].candles]).toEqual([null, [], undefined])
  expect(histories[0].indicative.items.at(-1).at).toBe(clock(9, 5))
  const { orders } = terminal.ask({ do: 'find-orders', words: '' }).found
  expect(orders.map(({ id, status }) => `${id} ${status}`)).toEqual(['A open', 'D open', 'H open', 'P open', 'B open'])
})

test('a replay follows the clock, accepts no orders, and does not change the live market', async () => {
  const terminal = await replaying()
  terminal.ask({ do: 'seek', to: { at: clock(9, 19) } })
  terminal.ask({ do: 'pause', paused: false })
  terminal.wait(2 * MINUTE)
  expect([terminal.now, terminal.latest('quotes').open, terminal.updates.at(-1).afresh]).toEqual([
    clock(9, 21),
    32_000,
    undefined,
  ])
  expect(terminal.ask({ do: 'new', order: SELL }).fault.problem.cause).toBe('replaying')
  terminal.ask({ do: 'leave-replay' })
  expect([terminal.replay, terminal.now]).toEqual([null, clock(9, 1)])
  expect(terminal.ask({ do: 'step', direction: 1 }).fault.problem.cause).toBe('not-replaying')
})

test('a branch with another price shows who gains and who loses, and either day can be shown', async () => {
  const terminal = await replaying()
  terminal.ask({
    do: 'branch',
    whatIf: { do: 'enter', id: 'N', at: clock(9, 13), type: 'at-auction-limit', price: 31_950, qty: 4000 },
  })
  expect(fates(terminal)).toMatchObject({ N: [0, 1000], M: [1000, 0] })
  expect(terminal.replay.branch.differences.instruments).toMatchObject([
    { recorded: { open: 32_000 }, branch: { open: 31_950 } },
  ])
  expect(terminal.latest('quotes').open).toBe(32_000)
  terminal.ask({ do: 'show-branch', shown: true })
  expect(terminal.latest('quotes').open).toBe(31_950)
  expect(terminal.ask({ do: 'explain', id: 'N' }).explanation.outcome.filled).toBe(1000)

  terminal.ask({ do: 'branch', whatIf: { do: 'cancel', id: 'Q', at: clock(9, 14) } })
  expect(fates(terminal)).toMatchObject({ N: [0, 4000], Q: [8000, 0] })
  terminal.ask({ do: 'drop-branch' })
  expect([terminal.replay.branch, terminal.latest('quotes').open]).toEqual([null, 32_000])
  expect(terminal.ask({ do: 'branch', whatIf: { do: 'omit', id: 'nobody' } }).fault.problem.cause).toBe('no-such-order')
})

test("under another date's rules, prices off that day's spread are refused", async () => {
  const terminal = await replaying()
  terminal.ask({ do: 'branch', whatIf: { do: 'date', date: '2026-12-21' } })
  expect(terminal.replay.branch.differences.orders).toEqual([])
  terminal.ask({ do: 'show-branch', shown: true })
  terminal.ask({ do: 'branch', whatIf: { do: 'amend', id: 'N', at: clock(9, 14), price: 31_950 } })
  expect(terminal.ask({ do: 'explain', id: 'N' }).explanation.story[1].refusal).toMatchObject({
    cause: 'off-spread',
    spread: 20,
  })
  terminal.ask({ do: 'seek', to: { at: clock(9, 16) } })
  expect(terminal.latest('quotes').phase).toBe('pos-no-cancel')
})

test('a user can take over at any instant, and then compare the two days', async () => {
  const terminal = await replaying()
  terminal.ask({ do: 'seek', to: { order: 'A' } })
  terminal.ask({ do: 'take-over' })
  expect([terminal.replay, terminal.now]).toEqual([null, clock(9, 5)])
  terminal.ask({ do: 'new', order: SELL })
  terminal.ask({ do: 'pause', paused: false })
  terminal.wait(20 * MINUTE)
  terminal.ask({ do: 'replay' })
  expect(terminal.replay.branch).toMatchObject({ shown: true, departures: [{ do: 'take-over', at: clock(9, 5) }] })
  expect(fates(terminal)).toMatchObject({ T1: [undefined, 1000], M: [1000, 0] })
})

test('an order with the same fill at a later time shows both times', async () => {
  const order = { do: 'new', code: '00101', type: 'limit', price: '10', qty: 100 }
  const actions = [
    { ...order, at: '10:00', id: 'S', broker: '1', side: 'sell' },
    { ...order, at: '10:01', id: 'B', broker: '2', side: 'buy' },
  ]
  const terminal = new TestHost(scenarioOf({ start: '10:30', actions }))
  await terminal.asking({ do: 'replay' })
  terminal.ask({
    do: 'branch',
    whatIf: { do: 'enter', id: 'B', at: clock(10, 5), type: 'limit', price: 10_000, qty: 100 },
  })
  expect(terminal.replay.branch.differences.orders).toMatchObject([
    { id: 'B', recorded: { lastFillAt: clock(10, 1) }, branch: { lastFillAt: clock(10, 5) } },
  ])
})
