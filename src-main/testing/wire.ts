import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished, vi } from 'vitest'
import { DIALECTS } from '../adapters/fix/dialect'
import { Acceptor } from '../adapters/fix/exchange/acceptor'
import { Frame, FrameReader } from '../adapters/fix/frame'
import { Route } from '../adapters/fix/terminal/route'
import { TestHost } from './host'
import { HARBOUR, scenarioOf } from './market'
import { scratchFolder } from './scratch'

export const HERE = '127.0.0.1'

export async function until(found, describe = () => String(found)) {
  try {
    return await vi.waitUntil(found, { interval: 5, timeout: 20_000 })
  } catch (cause) {
    throw new Error(`Never came: ${describe()}`, { cause })
  }
}

export async function freePort(kind: 'tcp' | 'udp') {
  const taken = kind === 'tcp' ? createServer().listen(0, HERE) : createSocket('udp4').bind(0, HERE)
  await once(taken, 'listening')
  const { port } = taken.address()
  await once(taken.close(), 'close')
  return port
}

/** A TCP proxy that can drop data or be disconnected. */
export async function badLine(to: () => number) {
  const sockets = new Set()
  const line = {
    port: 0,
    swallows: { up: false, down: false },
    swallowed: '',
    cut() {
      for (const socket of sockets) socket.destroy()
      line.swallows = { up: false, down: false }
    },
  }
  const server = createServer((near) => {
    const far = connect(to(), HERE)
    for (const [from, into, way] of [
      [near, far, 'up'],
      [far, near, 'down'],
    ]) {
      sockets.add(from)
      from.on('error', () => {}).on('close', () => into.destroySoon())
      from.on('data', (chunk) => {
        if (line.swallows[way]) line.swallowed += chunk
        else into.write(chunk)
      })
    }
  })
  await once(server.listen(0, HERE), 'listening')
  onTestFinished(() => {
    line.cut()
    server.close()
  })
  return Object.assign(line, { port: server.address().port })
}

/** Two sellers wait in an auction that matches at 09:21. */
export function quietMorning() {
  const sell = { do: 'new', code: 101, broker: 7, side: 'sell', type: 'at-auction-limit', price: '10', qty: 300 }
  const actions = [
    { at: '9:00:10', id: 'P', ...sell },
    { at: '9:00:20', id: 'Q', ...sell, broker: 8 },
  ]
  return scenarioOf({
    date: '2026-12-21',
    pin: { match: '9:21' },
    start: '9:01',
    instruments: [{ ...HARBOUR, shortSell: true }],
    actions,
  })
}

export const MEMBER = { compId: 'CO1234', broker: '1234', password: 'open sesame' }

/** A host on a clock that the test moves, with its FIX port open. */
export async function fixHost({
  scenario = quietMorning(),
  privateKey = undefined,
  throttle = undefined,
  dialects = Object.values(DIALECTS),
  ...kept
} = {}) {
  const host = new TestHost(scenario, kept)
  const acceptor = new Acceptor(
    { privateKey, members: dialects.map((dialect) => ({ ...MEMBER, dialect, throttle })) },
    host.marketHost,
  )
  host.marketHost.services.push(acceptor)
  await acceptor.open({ host: HERE, port: 0 })
  return Object.assign(host, {
    acceptor,
    port: acceptor.address.port,
    skip: () => host.ask({ do: 'next-phase', code: '00101' }),
    orders: () =>
      [...host.marketHost.live.market.state.orders.values()].filter(({ broker }) => broker === MEMBER.broker),
  })
}

export function routeTo(port, { dialect = DIALECTS['ocg-c'], path = `${scratchFolder()}/day.fix`, ...gateway } = {}) {
  const usual = { address: { host: HERE, port }, targetCompId: 'HKEXCO', heartbeat: 20, firstOrderId: 1, ...MEMBER }
  const route = new Route({ ...usual, dialect, ...gateway }, path, () => performance.now())
  onTestFinished(() => route.close())
  return Object.assign(route, {
    path,
    up: () =>
      until(
        () => route.health.state === 'up',
        () => JSON.stringify(route.health),
      ),
    view: (id) => route.blotter.orders.get(id),
    ask: (request, auction = 'pos') => route.send(request, auction, Date.now()),
    buy: (order = {}) =>
      route.ask({
        do: 'new',
        order: { code: '00101', side: 'buy', type: 'at-auction-limit', price: 10_000, qty: 500, ...order },
      }),
  })
}

export function frameIn(beginString: string, fields: string) {
  return new Frame(
    beginString,
    fields.split('|').map((field) => [Number(field.split('=')[0]), field.slice(field.indexOf('=') + 1)]),
  )
}

/** The other end of a session, written by hand. */
export class RawPeer {
  readonly heard = []
  seq = 1
  closed = false

  constructor(
    readonly socket,
    readonly identity = { beginString: 'FIXT.1.1', sender: MEMBER.compId, target: 'HKEXCO' },
  ) {
    const reader = new FrameReader((how) => this.heard.push({ garbled: how }))
    socket.on('data', (chunk) => this.heard.push(...reader.take(chunk).map(({ pairs }) => Object.fromEntries(pairs))))
    socket.on('error', () => {}).on('close', () => Object.assign(this, { closed: true }))
    onTestFinished(() => void socket.destroy())
  }

  static async logOn(port, { seq = 1, fields = `1402=${MEMBER.password}|1137=9`, identity = undefined } = {}) {
    const peer = new RawPeer(connect(port, HERE), identity)
    peer.seq = seq
    await peer.ask('A', `98=0|108=20|${fields}`)
    return peer
  }

  bytes(type, fields, seq = this.seq++) {
    const { beginString, sender, target } = this.identity
    return frameIn(
      beginString,
      [`35=${type}|49=${sender}|56=${target}|34=${seq}|52=20261221-01:00:00.000`, fields].filter(Boolean).join('|'),
    ).bytes
  }

  send(type, fields = '', seq = undefined) {
    this.socket.write(this.bytes(type, fields, seq))
  }

  /** Returns the next message received. */
  ask(type, fields = '', seq = undefined) {
    const { length } = this.heard
    this.send(type, fields, seq)
    return until(
      () => this.heard[length],
      () => JSON.stringify(this.heard),
    )
  }
}
