import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { setImmediate as tick } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { Random } from '#shared/market/random'
import { MINUTE, SECOND } from '#shared/market/time'
import { NO_LIMITS } from '#shared/risk/limits'
import { DIALECTS } from '../adapters/fix/dialect'
import { Playback } from '../history/playback'
import { childrenOf, progressOf } from '../oms/desk/client-order-state'
import { account, clientOrder, deskDay, TestDesk } from '../testing/desk'
import { HARBOUR } from '../testing/market'
import { scratchFolder } from '../testing/scratch'
import { rounds } from '../testing/soak'
import { fixHost, HERE, MEMBER, until } from '../testing/wire'
import { GatewayDesk } from './sources/gateway-desk'

const PLANS = [
  'open',
  'close',
  'day',
  '30% open, rest close',
  '200 open, rest day',
  '20% open, 40% day, rest close',
  'by hand',
]
const DATES = ['2026-12-21', '2026-12-24', '2019-03-01', '2015-06-10', '2023-06-12']

/** A dealer who enters, amends and cancels at random. Each client order has an account of its own. */
class RandomDealer {
  /** By account: the largest quantity and the loosest limit that the client has given so far. */
  readonly allowed = new Map()

  constructor(
    private readonly random: Random,
    private readonly market,
  ) {}

  next() {
    const { random, allowed } = this
    const price = () => (random.chance(30) ? null : this.price())
    if (allowed.size === 0 || random.chance(20)) {
      const reference = `ABC123.${100 + allowed.size}`
      const fields = { side: random.pick(['buy', 'sell']), qty: 100 * random.between(5, 60), price: price() }
      allowed.set(reference, fields)
      return clientOrder({ reference, account: reference, plan: random.pick(PLANS), ...fields })
    }
    const [reference, was] = random.pick([...allowed].slice(-6))
    const { side } = was
    const type = this.market.listing('00101').phase === 'continuous' ? 'enhanced-limit' : 'at-auction-limit'
    const order = {
      code: '00101',
      side,
      type,
      price: this.price(),
      qty: 100 * random.between(1, 40),
      account: reference,
    }
    const request = random.pick([
      { do: 'amend-client-order', reference, price: price() },
      { do: 'amend-client-order', reference, price: this.price() },
      { do: 'amend-client-order', reference, qty: 100 * random.between(1, was.qty / 100 + 1) },
      { do: 'amend-client-order', reference, plan: clientOrder({ plan: random.pick(PLANS) }).clientOrder.plan },
      { do: 'new', order, clientOrder: reference },
      ...(random.chance(25) ? [{ do: 'cancel-client-order', reference }] : []),
    ])
    const { qty = 0, price: limit = was.price } = request
    const loosest =
      limit === null || was.price === null ? null : (side === 'buy' ? Math.max : Math.min)(limit, was.price)
    allowed.set(reference, { side, qty: Math.max(was.qty, qty), price: loosest })
    return request
  }

  private price() {
    return 20 * (Math.round(this.market.listing('00101').nominal / 20) + this.random.between(-4, 4))
  }
}

/** Follows the exchange's own journal, and knows nothing of the OMS. */
class Auditor {
  readonly breaches = []
  private readonly playback
  private readonly orders = new Map()

  constructor(private readonly market) {
    this.playback = Playback.atStart(market.recording)
  }

  filled(account) {
    return (this.orders.get(account) ?? []).reduce((sum, { filled }) => sum + filled, 0)
  }

  catchUp(allowed) {
    for (const entry of this.market.entries.slice(this.playback.position)) {
      this.playback.play(entry)
      const order = entry.by === 'dealer' && this.playback.orders.get(entry.command?.id)
      if (!order) continue
      const children = [...new Set([...(this.orders.get(order.account) ?? []), order])]
      this.orders.set(order.account, children)
      const total = children.reduce((sum, each) => sum + (each.status === 'open' ? each.qty : each.filled), 0)
      const { qty, price, side } = allowed.get(order.account)
      const isBeyond =
        price !== null && (order.price === null || (side === 'buy' ? order.price > price : order.price < price))
      if (total > qty || isBeyond || order.qty % 100 !== 0)
        this.breaches.push({ at: entry.at, id: order.id, total, qty })
    }
  }
}

function busyDay(seed, date, actions = []) {
  const instruments = [{ ...HARBOUR, cas: seed % 2 === 0, vcm: 10 }]
  return deskDay(actions, { seed, date, pin: {}, start: '8:58', crowd: { activity: 10, shocks: 1 }, instruments })
}

/** Small steps around the auctions, where most can go wrong. */
function someTime(random, { state }) {
  return random.between(1, state.listing('00101').phase.match(/^(pos|cas)/) ? 90 * SECOND : 12 * MINUTE)
}

test('on any day, children stay within their parent and every client order comes to an end', () => {
  let traded = 0
  for (let seed = 0; seed < rounds(5, 60); seed++) {
    const random = new Random(seed, 'client orders')
    const typhoon = { at: random.pick(['9:10', '11:00', '14:30']), do: 'weather', signal: 'typhoon-8', state: 'raised' }
    const desk = new TestDesk(busyDay(seed, DATES[seed % DATES.length], seed % 5 === 4 ? [typhoon] : []))
    const { market } = desk.marketHost.live
    const [dealer, auditor] = [new RandomDealer(random, market.state), new Auditor(market)]
    while (!market.ended) {
      desk.ask(dealer.next())
      if (random.chance(50)) desk.wait(someTime(random, market))
      auditor.catchUp(dealer.allowed)
    }
    market.advanceTo(17 * 60 * MINUTE)
    desk.wait(0)
    auditor.catchUp(dealer.allowed)
    expect(auditor.breaches, `seed ${seed}`).toEqual([])
    for (const { reference, status, filled, working } of desk.client.clientOrders.values()) {
      expect([status === 'open', working, filled], `seed ${seed}, ${reference}`).toEqual([
        false,
        0,
        auditor.filled(reference),
      ])
      traded += Number(filled > 0)
    }
  }
  expect(traded).toBeGreaterThan(30)
})

test('an account never sells what it lacks, or has limit orders for more than it can pay', () => {
  const refused = new Set()
  for (let seed = 0; seed < rounds(2, 30); seed++) {
    const random = new Random(seed, 'accounts')
    const desk = new TestDesk(busyDay(seed, '2026-12-21'))
    const { market } = desk.marketHost.live
    const [dealer, seats] = [new RandomDealer(random, market.state), [desk, desk.seat()]]
    desk.ask({
      do: 'set-accounts',
      accounts: [account('A1', { buyingPower: '60000' })],
      holdings: [{ account: 'A1', code: '00101', qty: 5000, borrowed: 0 }],
    })
    while (!market.ended) {
      const request = dealer.next()
      // Only a price bounds what a buy can cost.
      if (request.price === null || request.clientOrder?.price === null) continue
      if (request.do === 'client-order') request.clientOrder.account = 'A1'
      const plain = request.order && { do: random.pick(['new', 'hold']), order: { ...request.order, account: 'A1' } }
      refused.add(random.pick(seats).ask(plain ?? request).refusal?.cause)
      if (random.chance(50)) desk.wait(someTime(random, market))
      let [shares, cash] = [5000, 60_000_000]
      for (const blotter of market.ledger.desk.blotters.values()) {
        for (const { side, price, qty } of blotter.fills) {
          shares += side === 'buy' ? qty : -qty
          cash += (side === 'buy' ? -price : price) * qty
        }
        for (const { side, price, qty, filled } of blotter.openOrdersIn('00101'))
          if (side === 'buy') cash -= price * (qty - filled)
          else shares -= qty - filled
      }
      expect(Math.min(shares, cash), `seed ${seed}`).toBeGreaterThanOrEqual(0)
    }
  }
  expect([...refused]).toEqual(expect.arrayContaining(['credit', 'holdings']))
})

/** A TCP line that keeps what it is given until the test lets it through. */
async function slowLine(port) {
  const queues = { up: [], down: [] }
  const line = { port: 0, isOpen: true, pass: (way) => queues[way].splice(0).map((write) => write()) }
  const server = createServer((near) => {
    const far = connect({ port, host: HERE, noDelay: true })
    for (const [from, into, way] of [
      [near.setNoDelay(), far, 'up'],
      [far, near, 'down'],
    ]) {
      from.on('error', () => {}).on('close', () => into.destroy())
      from.on('data', (chunk) => queues[way].push(() => into.write(chunk)) && line.isOpen && line.pass(way))
    }
  })
  await once(server.listen(0, HERE), 'listening')
  onTestFinished(() => void server.close())
  return Object.assign(line, { port: server.address().port })
}

test('over FIX, children stay within their parent while cancels are in flight and across restarts', async () => {
  const seen = { cancelsInFlight: 0, filledWhileCancelling: 0, restarts: 0 }
  for (let seed = 0; seed < rounds(3, 20); seed++) {
    const random = new Random(seed, 'gateway')
    const exchange = await fixHost({ scenario: busyDay(2 * seed, '2026-12-21') })
    exchange.ask({ do: 'speed', speed: 300 })
    const { market } = exchange.marketHost.live
    const line = await slowLine(exchange.port)
    const feed = {
      subscription: {
        isStale: false,
        feedState: {
          simulator: 'test',
          get now() {
            return market.state.now
          },
        },
      },
      needsAgreement: false,
      instrument: (code) => market.state.listings.get(code),
    }
    const gateway = {
      ...MEMBER,
      address: { host: HERE, port: line.port },
      targetCompId: 'HKEXCO',
      heartbeat: 300,
      firstOrderId: 1,
      dialect: DIALECTS['ocg-c'],
    }
    const setup = {
      gateway,
      path: join(scratchFolder(), 'day.fix'),
      date: '2026-12-21',
      feed,
      limitsOf: () => NO_LIMITS,
    }
    let desk: GatewayDesk
    const deliver = async () => {
      for (let turn = 0; turn < 6; turn++) await tick()
    }
    async function open() {
      line.isOpen = true
      desk = new GatewayDesk({ ...setup, wall: () => 0 })
      await until(() => desk.route.health.state === 'up')
      line.isOpen = false
    }
    await open()
    onTestFinished(() => desk.close())
    const [dealer, auditor] = [new RandomDealer(random, market.state), new Auditor(market)]
    const cancelling = () => [...desk.blotter.orders.values()].filter(({ awaiting }) => awaiting === 'cancel')

    while (!market.ended) {
      desk.oms.submit(dealer.next(), { broker: MEMBER.broker, user: 'Ada', throttle: null })
      // A plan takes one step a turn, and the host gives it many turns while an answer is on its way.
      for (let turn = 0; turn < 3; turn++) desk.oms.work()
      await deliver()
      const inFlight = cancelling()
      seen.cancelsInFlight += inFlight.length
      if (random.chance(50)) exchange.wait(someTime(random, market) / 300)
      for (const way of ['up', 'down']) {
        await deliver()
        if (random.chance(40)) line.pass(way)
      }
      await deliver()
      seen.filledWhileCancelling += inFlight.filter(
        ({ id, filled }) => desk.blotter.orders.get(id).filled > filled,
      ).length
      desk.oms.work()
      if (random.chance(3)) {
        desk.close()
        await open()
        seen.restarts++
      }
      auditor.catchUp(dealer.allowed)
    }
    line.isOpen = true
    for (const way of ['up', 'down']) line.pass(way)
    const progress = (parent) => progressOf(childrenOf(parent, desk.desk))
    await until(() => desk.desk.clientOrders.all().every((parent) => progress(parent).working === 0))
    auditor.catchUp(dealer.allowed)
    expect(auditor.breaches, `seed ${seed}`).toEqual([])
    for (const parent of desk.desk.clientOrders.all())
      expect(progress(parent).filled).toBe(auditor.filled(parent.order.account))
    desk.close()
  }
  // Otherwise the property could hold only because the race never happened.
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(0)
})
