import { connect } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { clock } from '#shared/market/time'
import { eventfulDay } from '../../../testing/days'
import { engineFacts, feedFacts, packet } from '../../../testing/feeds'
import { TestHost } from '../../../testing/host'
import { freePort, HERE, until } from '../../../testing/wire'
import { PacketStream, readPacket } from '../packet'
import { Subscription } from '../terminal/subscription'
import { Broadcast } from './broadcast'

async function broadcasting(address = HERE) {
  const host = new TestHost({ ...eventfulDay('2026-12-21'), start: clock(9, 10) })
  const [a, b, refresh] = [
    { host: address, port: await freePort('udp') },
    { host: address, port: await freePort('udp') },
    { host: address, port: await freePort('udp') },
  ]
  const broadcast = await Broadcast.open(
    { lines: [a, b], refresh, retransmission: { host: HERE, port: 0 } },
    host.marketHost,
  )
  host.marketHost.services.push(broadcast)
  host.wait(0)
  await until(() => broadcast.health[0].counts.packets > 0)
  host.ask({ do: 'pause', paused: true })

  async function subscribe({ refreshes = true, retransmits = true }) {
    const retransmission = retransmits ? { address: broadcast.retransmission, username: 'ME' } : undefined
    const plan = {
      channels: [{ id: 1, lines: [a, b], refresh: refreshes ? [refresh] : [] }],
      retransmission,
      interface: HERE,
    }
    const subscription = await Subscription.open(plan, () => performance.now())
    onTestFinished(() => subscription.close())
    return subscription
  }

  async function caughtUp({ feedState }) {
    const facts = () => engineFacts(host.marketHost.live.market.state, host.marketHost.live.market.ledger)
    await expect
      .poll(() => host.wait(1000) ?? (feedState.date && feedFacts(feedState)), { timeout: 20_000 })
      .toEqual(facts())
  }
  return { host, broadcast, subscribe, caughtUp }
}

test.each([
  ['unicast, by retransmission', HERE, { refreshes: false }, 'retransmitted'],
  ['unicast, by refresh', HERE, { retransmits: false }, 'refreshes'],
  ['multicast on loopback', '233.252.0.77', {}, 'retransmitted'],
])(
  'a terminal joins late over %s, and follows skipped phases and a new market',
  async (_, address, gapRecovery, mended) => {
    const { host, subscribe, caughtUp } = await broadcasting(address)
    await new Promise((resolve) => setTimeout(resolve, 100))
    const subscription = await subscribe(gapRecovery)
    await caughtUp(subscription)
    expect(subscription.health[0].counts[mended]).toBeGreaterThan(0)
    for (let phase = 0; phase < 5; phase++) host.ask({ do: 'next-phase', code: '00101' })
    await caughtUp(subscription)
    const first = subscription.feedState.simulator
    host.ask({ do: 'restart' })
    host.ask({ do: 'pause', paused: true })
    await caughtUp(subscription)
    expect(subscription.feedState.simulator).not.toBe(first)
  },
)

test("the retransmission service keeps to HKEX's rules", async () => {
  const { broadcast } = await broadcasting()
  function client() {
    const [socket, stream, heard] = [connect(broadcast.retransmission), new PacketStream(), []]
    onTestFinished(() => void socket.destroy())
    socket
      .on('error', () => {})
      .on('data', (chunk) => heard.push(...stream.take(chunk).flatMap((bytes) => readPacket(bytes, () => {}).messages)))
    async function ask(message) {
      const { length } = heard
      socket.write(packet(0, message))
      return (await until(() => heard[length] ?? socket.closed)).message?.status
    }
    return { ask, heard, socket }
  }
  const request = (from, to, channel = 1) => ({ kind: 'retransmission-request', channel, from, to })
  const [own, twin, stranger] = [client(), client(), client()]

  expect(await stranger.ask(request(1, 2))).toBeUndefined()
  expect(await own.ask({ kind: 'logon', username: 'ME' })).toBe(0)
  expect(await twin.ask({ kind: 'logon', username: 'ME' })).toBe(100)
  expect([
    await own.ask(request(1, 2, 9)),
    await own.ask(request(1, 10_001)),
    await own.ask(request(9000, 9001)),
    await own.ask(request(1, 2)),
  ]).toEqual([1, 100, 2, 0])
  await until(() => own.heard.at(-1).seq === 2)
  expect(own.heard.at(-2).message.kind).toBe('market-definition')
  own.socket.write(Buffer.concat(Array(997).fill(packet(0, request(5, 1)))))
  await until(() => own.heard.at(-1).message.status === 101)
})
