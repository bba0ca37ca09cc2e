import { once } from 'node:events'
import { expect, test } from '@playwright/test'
import { WebSocket } from 'ws'
import { Random } from '../../shared/market/random'
import { rounds } from '../../src-main/testing/soak'
import { EXAMPLE, serve, uncross } from '../support/launch'

const KILLS = rounds(15, 100)
const BUY = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 31_000, qty: 1000 }

async function connect(address: string) {
  const { host, search } = new URL(address)
  const socket = new WebSocket(`ws://${host}/terminal${search}`)
  socket.on('error', () => undefined)
  const [first] = await once(socket, 'message')
  return { socket, orders: JSON.parse(first).update.orders.filter(({ account }) => account) }
}

test(`killed at ${KILLS} seeded points, the host loses and doubles no acknowledged order`, async () => {
  test.setTimeout(400_000)
  const journal = test.info().outputPath('day.uncross')
  const random = new Random(6, 'kills')
  /** Each order has an account of its own, by which it is known even if its reply never came. */
  const acknowledged = new Map()
  let [sent, unanswered] = [0, 0]

  for (let life = 0; life <= KILLS; life++) {
    const host = await serve([EXAMPLE, '--start', '9:01', '--journal', journal])
    const { socket, orders } = await connect(host.address)
    const found = new Map(orders.map(({ account, id }) => [account, id]))
    expect(found.size, 'none is doubled').toBe(orders.length)
    expect(
      [...acknowledged].filter(([account, id]) => found.get(account) !== id),
      'none is lost',
    ).toEqual([])
    if (life === KILLS) {
      await host.stop()
      break
    }

    const [burst, closed] = [random.between(8, 16), once(socket, 'close').catch(() => undefined)]
    const [replies, microseconds] = [random.between(1, 6), random.between(0, 3000)]
    const before = acknowledged.size
    let killed: unknown
    socket.on('message', (data) => {
      const { type, serial, reply } = JSON.parse(data)
      if (type !== 'reply') return
      acknowledged.set(`A${serial}`, reply.id)
      if (acknowledged.size - before !== replies) return
      // The host is meanwhile somewhere in the next order: reading it, writing it, syncing or answering.
      for (const end = performance.now() + microseconds / 1000; performance.now() < end; );
      killed = host.stop('SIGKILL')
    })
    for (let count = 0; count < burst; count++)
      socket.send(JSON.stringify({ serial: ++sent, request: { do: 'new', order: { ...BUY, account: `A${sent}` } } }))
    await closed
    await killed
    unanswered += Number(acknowledged.size - before < burst)
  }
  expect(acknowledged.size).toBeGreaterThan(KILLS)
  expect(unanswered, 'kills that fell among orders in flight').toBeGreaterThan(KILLS / 10)
  const { orders } = JSON.parse(uncross('run', journal, '--json').stdout)
  expect([...acknowledged.values()].filter((id) => orders[id]?.status !== 'open')).toEqual([])
})

test('a second process cannot write a journal that is being written', async () => {
  const journal = test.info().outputPath('day.uncross')
  const first = await serve(['--journal', journal])
  const second = uncross('serve', '--journal', journal)
  await first.stop()
  expect(second.status).toBe(2)
  expect(second.stderr).toMatch(/Process \d+ is writing this journal/)
})

test('a host that is started again says how to resume the market that was cut short', async () => {
  const env = { UNCROSS_JOURNALS: test.info().outputPath('journals') }
  await (await serve([], env)).stop('SIGKILL')
  const again = await serve([], env)
  await expect.poll(again.said).toMatch(/not closed.* --journal .*\.uncross\n/)
  await again.stop()
  const journal = again.said().match(/--journal (.*)/)[1]
  const resumed = await serve(['--journal', journal], env)
  await expect.poll(resumed.said).toContain('Ctrl+C')
  await resumed.stop()
  expect(resumed.said()).not.toContain('not closed')
})
