import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Random } from '#shared/market/random'
import { EMPTY_CLIENT_STATE, updated } from '#shared/protocol/client-state'
import { screenOf } from '../../testing/days'
import { hosted } from '../../testing/hosted'
import { scenarioOf } from '../../testing/market'
import { scratchFolder } from '../../testing/scratch'
import { RemoteHost } from '../transport/remote-host'

const TIMEOUTS = { silence: 1200, work: 1200, redial: 20, resend: 600 }
const [SEATS, ROUNDS] = [5, 120]

/** A proxy on loopback between the seats and the host. It can cut or stall either direction of any connection. */
async function badLine(target: { port: number }) {
  const pairs = new Set()
  const proxy = createServer((near) => {
    const far = connect(target.port, '127.0.0.1')
    const pair = [near, far]
    pairs.add(pair)
    for (const [from, to] of [pair, [far, near]]) {
      from.on('data', (bytes) => to.write(bytes))
      from.on('error', () => undefined)
      // Data buffered during a stall arrives late, as on a real network.
      from.on('close', () => pairs.delete(pair) && to.end())
    }
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  const cut = (pair) => pair.map((end) => end.destroy())
  onTestFinished(() => [[...pairs].map(cut), proxy.close()])
  function harm(random) {
    const pair = [...pairs][random.between(0, SEATS - 1)]
    const [end, stall] = [random.between(0, 1), random.pick([0, 0, 100, 400, 1500])]
    if (!pair) return
    pair[end].pause()
    setTimeout(() => (stall > 100 ? pair[end].resume() : cut(pair)), stall || 30)
  }
  return { port: proxy.address().port, harm }
}

/** A dealer who connects through `HostLink` and keeps the same state as a terminal. */
function dealerAt(link: URL) {
  const dealer = { client: EMPTY_CLIENT_STATE, live: false, serial: 0, answers: new Map(), doubted: new Set() }
  const attachment = new RemoteHost(link, TIMEOUTS).attach({
    send(message) {
      const { type, update, serial } = message
      if (update) dealer.client = updated(type === 'market' ? EMPTY_CLIENT_STATE : dealer.client, update)
      if (type === 'market' || type === 'link') dealer.live = !message.trouble
      if (type === 'market') attachment.receive({ serial: 0, request: { do: 'watch', codes: ['00101'] } })
      if (type === 'unknown') dealer.doubted.add(serial)
      if ((type === 'reply' || type === 'undelivered') && serial > 0)
        dealer.answers.set(serial, [...(dealer.answers.get(serial) ?? []), message])
    },
  })
  onTestFinished(() => attachment.detach())
  return Object.assign(dealer, { ask: (request) => attachment.receive({ serial: ++dealer.serial, request }) })
}

test.each([1, 2])(
  'through cuts, stalls and restarts every seat ends equal to the host, with no order lost or doubled (seed %i)',
  async (seed) => {
    const random = new Random(seed, 'bad line')
    const [journal, scenario] = [
      join(scratchFolder(), 'day.uncross'),
      scenarioOf({ start: '10:00', crowd: { activity: 300 } }),
    ]
    let host = await hosted(scenario, { journal })
    const target = { port: Number(host.linkOf().port) }
    const line = await badLine(target)
    const dealers = Array.from({ length: SEATS }, () =>
      dealerAt(Object.assign(host.linkOf('dealer'), { port: String(line.port) })),
    )

    for (let round = 1; round <= ROUNDS; round++) {
      if (random.chance(35)) line.harm(random)
      for (const dealer of dealers.filter(({ live }) => live)) {
        const order = {
          code: '00101',
          side: random.pick(['buy', 'sell']),
          type: 'enhanced-limit',
          qty: 100,
          account: `A${dealer.serial + 1}`,
        }
        dealer.ask({ do: 'new', order: { ...order, price: dealer.client.quotes.get('00101').nominal } })
      }
      await sleep(random.between(1, 50))
      if (round % 40 !== 20) continue
      await host.host.close()
      host = await hosted(scenario, { journal })
      host.marketHost.live.market.clock.setPaused(false)
      target.port = Number(host.linkOf().port)
    }

    const { market } = host.marketHost.live
    market.clock.setPaused(true)
    await vi.waitFor(
      () => {
        for (const [index, { client, live, answers, serial }] of dealers.entries()) {
          const { clock, ...shown } = client
          const { clock: _, ...truth } = updated(
            EMPTY_CLIENT_STATE,
            JSON.parse(JSON.stringify(screenOf(market, `S00${index + 1}`))),
          )
          expect([live, answers.size, clock.now]).toEqual([true, serial, market.state.now])
          expect(shown).toEqual(truth)
        }
      },
      { timeout: 30_000, interval: 200 },
    )
    for (const [index, { answers }] of dealers.entries()) {
      expect([...answers.values()].filter((each) => each.length !== 1)).toEqual([])
      const arrived = [...answers]
        .filter(([, [{ reply }]]) => reply && reply.outcome !== 'fault')
        .map(([serial]) => `A${serial}`)
      const atHost = [...market.state.orders.values()].filter(({ broker }) => broker === `S00${index + 1}`)
      expect(atHost.map(({ account }) => account).sort()).toEqual(arrived.sort())
    }
    expect(
      dealers.reduce((sum, { doubted }) => sum + doubted.size, 0),
      'orders caught in flight',
    ).toBeGreaterThan(10)
  },
)
