import { expect, test } from 'vitest'
import { Broadcast } from '../../adapters/omd/exchange/broadcast'
import { account, clientOrder } from '../../testing/desk'
import { endOfDayRows, lines } from '../../testing/end-of-day'
import { TestHost } from '../../testing/host'
import { fixHost, freePort, HERE, MEMBER, quietMorning, until } from '../../testing/wire'

const ORDER = { do: 'new', order: { code: '00101', side: 'buy', type: 'at-auction-limit', price: 10_000, qty: 500 } }
const causeOf = (reply) => reply.fault?.problem.cause ?? reply.refusal?.cause ?? reply.outcome

async function attached({ withFix = true, real = false } = {}) {
  const exchange = await fixHost()
  const [line, refresh] = [await freePort('udp'), await freePort('udp')]
  const broadcast = await Broadcast.open(
    {
      lines: [{ host: HERE, port: line }],
      refresh: { host: HERE, port: refresh },
      retransmission: { host: HERE, port: 0 },
    },
    exchange.marketHost,
  )
  const link = {
    format: 1,
    omd: {
      channels: { id: 1, lines: `${HERE}:${line}`, refresh: `${HERE}:${refresh}` },
      retransmission: { address: `${HERE}:${broadcast.retransmission.port}`, username: 'ME' },
    },
    fix: withFix ? { address: `${HERE}:${exchange.port}`, ...MEMBER } : undefined,
  }
  const request = {
    do: 'attach',
    file: { name: 'link.json', base64: Buffer.from(JSON.stringify(link)).toString('base64') },
  }
  const terminal = new TestHost(quietMorning())
  await terminal.asking(request)
  const attachedState = () => terminal.wait(10) ?? terminal.messages.findLast(({ wire }) => wire)?.wire.attached
  expect(attachedState().feed).toBe('awaited')
  exchange.marketHost.services.push(broadcast)
  exchange.wait(0)
  await until(() => attachedState().feed === 'current' && attachedState().orders !== 'down')
  if (real) terminal.host.owner.source.route.initiator.isSimulator = false
  return { exchange, terminal, standing: attachedState, request }
}

test("orders go to the attached exchange and not to the host's own market, and a repeat is sent only once", async () => {
  const { exchange, terminal, standing: attachedState } = await attached()
  expect(attachedState()).toMatchObject({ live: false, orders: 'up' })
  for (let turn = 0; turn < 2; turn++) terminal.ask(ORDER, { clientId: 'a' })
  await until(() => terminal.messages.filter(({ reply }) => reply?.id === '1').length === 2)
  expect([exchange.orders().length, terminal.marketHost.live.market.state.orders.size]).toEqual([1, 2])
  expect(terminal.client.orders.get('1')).toMatchObject({ status: 'open', qty: 500 })
  const refused = [
    { ...ORDER, ifPhase: 'continuous' },
    { do: 'activate', id: '1' },
    { do: 'restart' },
    { do: 'next-phase', code: '00101' },
  ]
  expect(refused.map((request) => causeOf(terminal.ask(request)))).toEqual([
    'phase-changed',
    'not-routed',
    'attached',
    'attached',
  ])
})

test('orders to a gateway are checked against the limits, counting unanswered orders', async () => {
  const { exchange, terminal } = await attached()
  terminal.ask({ do: 'set-limits', limits: { order: 8000, position: 12_000 } })
  const strayPrice = { do: 'new', order: { ...ORDER.order, type: 'at-auction', price: 1000, qty: 900 } }
  expect(causeOf(terminal.ask(strayPrice))).toBe('over-order-limit')
  await terminal.asking(ORDER)
  terminal.ask({ do: 'amend', id: '1', qty: 800 })
  expect(terminal.ask(ORDER).refusal).toMatchObject({ cause: 'over-position-limit', qty: 1300 })
  expect(causeOf(terminal.ask({ do: 'amend', id: '1', qty: 900 }))).toBe('over-order-limit')
  await until(() => exchange.orders()[0].qty === 800)
  expect(exchange.orders()).toHaveLength(1)
})

test('held orders and client orders go over FIX on time, under their BCANs, and outlast a restart', async () => {
  const { exchange, terminal, request } = await attached()
  const accounts = [account('A1', { bcan: 'ABC123.1001' }), account('A2', { bcan: 'ABC123.1002' }), account('A3')]
  const shares = [
    { account: 'A1', qty: 200 },
    { account: 'A2', qty: 100 },
  ]
  terminal.ask({ do: 'set-accounts', accounts })
  const requests = [
    { do: 'hold', order: { ...ORDER.order, type: 'limit', price: 9900, account: 'A1' } },
    clientOrder({ plan: 'LOO', price: 10_000, qty: 300, shares }),
    clientOrder({ reference: 'K2', plan: 'day', price: 9800, account: 'A2' }),
    clientOrder({ reference: 'K3', account: 'A3' }),
  ]
  expect(requests.map((each) => causeOf(terminal.ask(each)))).toEqual(['done', 'done', 'done', 'needs-bcan'])
  await until(() => exchange.orders().length === 1)

  terminal.ask({ do: 'detach' })
  await terminal.asking(request)
  const sent = () => {
    exchange.wait(10)
    terminal.wait(10)
    return exchange.orders().map(({ account, type, qty }) => [account, type, qty])
  }
  await until(
    () => sent() && terminal.client.clientOrders.size === 2 && terminal.host.owner.wire.attached.orders === 'up',
  )
  expect(terminal.client.orders.get('1')).toMatchObject({ status: 'held', account: 'A1' })
  while (exchange.marketHost.live.market.state.listing('00101').phase !== 'continuous') exchange.skip()
  await until(() => sent().length === 3)
  expect(sent()).toEqual([
    ['ABC123.2', 'at-auction-limit', 300],
    ['ABC123.1001', 'limit', 500],
    ['ABC123.1002', 'enhanced-limit', 1000],
  ])
  await until(() => sent() && terminal.client.orders.get('1').status === 'open' && terminal.client.fills.length > 0)
  expect(terminal.client.clientOrders.get('K1')).toMatchObject({ status: 'filled', allocated: [200, 100] })
  expect([...terminal.client.orders.values()].map(({ account }) => account).sort()).toEqual(['A1', 'A2', 'K1'])

  const block = (await endOfDayRows(terminal, 'back-office')).filter(({ Block }) => Block === 'K1')
  expect(lines(block.slice(-2), 'Record', 'BCAN', 'Qty', 'Stamp duty')).toEqual([
    'Allocation | ABC123.1001 | 200 | 2.00',
    'Allocation | ABC123.1002 | 100 | 1.00',
  ])
  expect(block[0]['Trade ID']).toBe(terminal.client.fills[0].execId)
  const audit = await endOfDayRows(terminal, 'audit')
  const eventsOf = (id) => audit.filter(({ Order }) => Order === id).map(({ Event }) => Event)
  expect(eventsOf('1')).toEqual(['Hold order', 'Release held order', 'Accepted'])
  expect(eventsOf('2')).toEqual(['New order', 'Accepted', 'Filled'])
})

test('a live link sends nothing until the dealer agrees, and a stale feed stops all but cancelling', async () => {
  const { exchange, terminal, standing: attachedState } = await attached({ real: true })
  expect([attachedState().live, causeOf(terminal.ask(ORDER))]).toEqual([true, 'live-unconfirmed'])
  terminal.ask({ do: 'agree-live' })
  expect(causeOf(await terminal.asking(ORDER))).toBe('done')
  expect((await endOfDayRows(terminal, 'audit'))[0].Source).toBe('Gateway, provisional')
  terminal.wait(7000)
  expect([attachedState().feed, causeOf(terminal.ask(ORDER))]).toEqual(['stale', 'feed-stale'])
  expect(causeOf(await terminal.asking({ do: 'cancel', id: '1' }))).toBe('done')
  expect(exchange.orders().map(({ status }) => status)).toEqual(['cancelled'])
})

test("the exchange's new market is a new day, with an empty blotter", async () => {
  const { exchange, terminal, standing: attachedState } = await attached()
  await terminal.asking(ORDER)
  const { live } = terminal.snapshot
  exchange.ask({ do: 'restart' })
  await until(
    () => attachedState().orders === 'up' && attachedState().feed === 'current' && terminal.snapshot.live !== live,
  )
  expect(terminal.client.orders.size).toBe(0)
  expect(await terminal.asking(ORDER)).toEqual({ outcome: 'done', id: '1' })
})

test('a feed alone takes no orders, and detaching frees its ports', async () => {
  const { terminal, request } = await attached({ withFix: false })
  expect(causeOf(terminal.ask(ORDER))).toBe('no-gateway')
  terminal.ask({ do: 'detach' })
  expect(terminal.snapshot.wire).toBeUndefined()
  expect(causeOf(await terminal.asking(request))).toBe('done')
})

test('only the owner may attach, and not across a network', async () => {
  const { terminal, request } = await attached({ withFix: false })
  terminal.ask({ do: 'detach' })
  expect([terminal.seat('dealer'), terminal.seat('instructor')].map((seat) => causeOf(seat.ask(request)))).toEqual([
    'not-permitted',
    'cannot-attach',
  ])
  terminal.marketHost.room.change({ door: { host: '192.0.2.1', port: 1 } })
  expect(causeOf(terminal.sit(terminal.host, 0).ask(request))).toBe('cannot-attach')
})
