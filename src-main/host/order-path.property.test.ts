import { expect, test } from 'vitest'
import { Random } from '#shared/market/random'
import { MINUTE } from '#shared/market/time'
import { Playback } from '../history/playback'
import { HARBOUR, scenarioOf } from '../testing/market'
import { rounds } from '../testing/soak'
import { fixHost, routeTo } from '../testing/wire'

const STEPS = 700
const SPEED = 300
const ACCOUNTS = [undefined, 'ABC123.1001']
/** A lot of the stock is worth about HK$1,000 and a mini contract HK$2,000, so both meet the same limits. */
const INSTRUMENTS = [
  { ...HARBOUR, cas: true },
  { code: 'MHI', class: 'future', previousClose: '200' },
]
const LIMITS = [null, 3000, 6000, 12_000, 30_000]

const isBuy = ({ side }) => side === 'buy'

/** Reads the journal, and independently computes the value of each dealer's order when it was sent. */
class Auditor {
  readonly breaches = []
  private readonly playback
  /** Just before the entry. */
  private nominal

  constructor(private readonly market) {
    this.playback = Playback.atStart(market.recording)
  }

  catchUp(limitsOf) {
    const { playback, market } = this
    while (playback.position < market.entries.length) {
      const entry = market.entries[playback.position]
      const { command, by, events } = entry
      const was = playback.orders.get(command?.id)?.copy()
      const nominal = playback.listings.get(command?.code ?? was?.code)?.nominal
      playback.play(entry)
      this.nominal = nominal
      if (by !== 'dealer' || !command || events[0].event === 'refused') continue
      if (command.do === 'manual-trade') this.checkManualTrade(command, limitsOf(command.reporter))
      else if (['new', 'activate', 'amend'].includes(command.do)) {
        const order = playback.orders.get(command.id)
        const sellsLower = was && !isBuy(was) && order.price !== was.price
        const reduces = command.do === 'amend' && order.qty <= was.qty && order.price <= was.price && !sellsLower
        if (!reduces && order.status !== 'inactive') this.checkOrder(order, events, limitsOf(order.broker))
      }
    }
  }

  private checkOrder(order, events, limits) {
    const traded = events.filter(({ event }) => event === 'trade').map(({ price }) => price)
    const iep = this.playback.listing(order.code).indicative?.price ?? 0
    const price = isBuy(order) && order.price !== null ? order.price : Math.max(order.price ?? 0, iep, ...traded)
    this.check(order, price, this.position(order, order.broker), limits)
  }

  private checkManualTrade(trade, limits) {
    const side = trade.buyer === trade.reporter ? 'buy' : 'sell'
    const position = trade.buyer === trade.seller ? 0 : this.position({ ...trade, side }, trade.reporter)
    this.check(trade, trade.price, position, limits)
  }

  /** What the account would hold if all its open orders on this side filled. */
  private position(order, broker) {
    const isAlike = (each) => each.code === order.code && each.account === order.account
    let qty = 0
    for (const each of this.playback.orders.values()) {
      if (each.broker !== broker || !isAlike(each)) continue
      if (isBuy(each) !== isBuy(order)) qty -= each.filled
      else qty += each.status === 'open' ? each.qty : each.filled
    }
    for (const { report, rejected } of this.playback.manualTrades.records.values()) {
      if (rejected) continue
      const account = report.reporter === broker ? report.account : undefined
      const bought = Number(report.buyer === broker) - Number(report.seller === broker)
      if (isAlike({ code: report.code, account })) qty += bought * (isBuy(order) ? report.qty : -report.qty)
    }
    return qty
  }

  /** Each part of a position is worth at least the lowest price among them. */
  private check({ id, code, qty }, price, position, limits) {
    const dollars = (units, at) => (units * at * (code === 'MHI' ? 10 : 1)) / 1000
    const open = [...this.playback.orders.values()].filter(
      (each) => each.code === code && each.status === 'open' && each.id.startsWith('T'),
    )
    const lowest = Math.min(price || Infinity, this.nominal ?? price, ...open.flatMap((each) => each.price ?? []))
    if (dollars(qty, price) > (limits.order ?? Infinity)) this.breaches.push({ id, order: dollars(qty, price), limits })
    if (dollars(position, lowest) > (limits.position ?? Infinity))
      this.breaches.push({ id, position: dollars(position, lowest), limits })
  }
}

async function playDay(seed) {
  const random = new Random(seed, 'order path')
  const below = (count) => random.between(0, Math.max(0, count - 1))
  const pick = (choices) => choices[below(choices.length)]
  const crowd = { activity: 1, shocks: 0 }
  const host = await fixHost({
    scenario: scenarioOf({ date: '2026-12-21', seed, pin: {}, start: '8:40', crowd, instruments: INSTRUMENTS }),
  })
  const { market } = host.marketHost.live
  const desks = { 1234: host, S001: host.seat() }
  const limits = { 1234: { order: 6000, position: 12_000 }, S001: { order: 6000, position: 12_000 } }
  for (const broker in desks) desks[broker].ask({ do: 'set-limits', limits: limits[broker] })
  // The day passes in little wall time, so the FIX session never misses a heartbeat.
  host.ask({ do: 'speed', speed: SPEED })
  const fix = routeTo(host.port, { heartbeat: 300 })
  await fix.up()
  const auditor = new Auditor(market)
  const outcomes = new Set()
  const note = (route, reply) => {
    const stopped = /^over-/.test(reply.refusal?.cause) || /your limit/.test(reply.refusal?.words)
    if (stopped || reply.outcome === 'done') outcomes.add(`${route} ${stopped ? 'stopped' : 'sent'}`)
  }

  const figures = (code) => {
    const [lot, spread] = code === 'MHI' ? [1, 1000] : [100, 20]
    const nominal = market.state.listing(code).nominal ?? (code === 'MHI' ? 200_000 : 10_000)
    return { qty: lot * (1 + below(8)), price: (Math.round(nominal / spread) + below(13) - 6) * spread }
  }
  const anyOrder = (code = pick(['00101', 'MHI'])) => {
    const types =
      code === 'MHI' ? ['limit', 'limit', 'at-auction'] : ['at-auction', 'at-auction-limit', 'enhanced-limit']
    const [type, { qty, price }] = [pick(types), figures(code)]
    return {
      code,
      side: pick(['buy', 'sell']),
      type,
      qty,
      price: type === 'at-auction' ? null : price,
      account: pick(ACCOUNTS),
    }
  }
  const liveIn = (orders, statuses) => pick([...orders.values()].filter(({ status }) => statuses.includes(status)))
  const anyChange = ({ id, code }) => {
    const { price, qty } = figures(code)
    return { do: 'amend', id, ...pick([{ price }, { qty }, { price, qty }]) }
  }

  for (let step = 0; step < STEPS; step++) {
    const broker = pick(Object.keys(desks))
    const ask = (route, request) => note(route, desks[broker].ask(request))
    const { orders } = market.ledger.blotter(broker)
    const [open, inactive] = [liveIn(orders, ['open', 'inactive']), liveIn(orders, ['inactive'])]
    const held = pick(
      [...market.ledger.desk.held.values()].filter(({ order, withdrawn }) => order.broker === broker && !withdrawn),
    )
    const onFix = liveIn(fix.blotter.orders, ['open'])
    const trade = { code: '00101', side: pick(['buy', 'sell']), account: pick(ACCOUNTS), ...figures('00101') }
    await pick([
      () => ask('new', { do: 'new', order: anyOrder() }),
      () => ask('inactive', { do: 'new', order: { ...anyOrder('MHI'), inactive: true } }),
      () => ask('hold', { do: 'hold', order: anyOrder(), until: pick([undefined, 'continuous', 'cas-input']) }),
      () => open && ask('amend', anyChange(open)),
      () => held && ask('amend held', anyChange(held.order)),
      () => inactive && ask('activate', { do: 'activate', id: inactive.id }),
      () => open && desks[broker].ask({ do: 'cancel', id: open.id }),
      () => ask('manual trade', { do: 'manual-trade', counterparty: pick(['0007', '1234']), ...trade }),
      async () => note('FIX new', await fix.ask({ do: 'new', order: anyOrder('00101') }, null)),
      async () => onFix && note('FIX amend', await fix.ask(anyChange(onFix))),
      () => {
        limits[broker] = { order: pick(LIMITS), position: pick(LIMITS) }
        desks[broker].ask({ do: 'set-limits', limits: limits[broker] })
      },
      () => host.wait(below(market.state.listing('00101').phase === 'continuous' ? 30 * MINUTE : 4 * MINUTE) / SPEED),
    ])()
    auditor.catchUp((each) => limits[each])
  }
  const wereHeld = new Set()
  for (const { held, command } of market.entries) {
    if (held) wereHeld.add(held.order.id)
    if (held?.refusal) outcomes.add('release stopped')
    if (command?.do === 'new' && wereHeld.has(command.id)) outcomes.add('release sent')
  }
  return { market, breaches: auditor.breaches, outcomes }
}

const ROUTES = [
  'new',
  'inactive',
  'hold',
  'release',
  'amend',
  'amend held',
  'activate',
  'manual trade',
  'FIX new',
  'FIX amend',
]

test('no route takes an order past a limit, and the blotters agree with the exchange', async () => {
  const seen = new Set()
  for (let seed = 1; seed <= rounds(3, 30); seed++) {
    const { market, breaches, outcomes } = await playDay(seed)
    expect(breaches, `seed ${seed}`).toEqual([])
    for (const outcome of outcomes) seen.add(outcome)
    for (const broker of ['1234', 'S001']) {
      const facts = ({ id, status, price, qty, filled, converted }) => ({ id, status, price, qty, filled, converted })
      const atExchange = [...market.state.orders.values()].filter((order) => order.broker === broker)
      expect([...market.ledger.blotter(broker).orders.values()].map(facts)).toEqual(atExchange.map(facts))
    }
  }
  // Otherwise the property could hold only because a route was never tried.
  expect([...seen].sort()).toEqual(ROUTES.flatMap((route) => [`${route} sent`, `${route} stopped`]).sort())
})
