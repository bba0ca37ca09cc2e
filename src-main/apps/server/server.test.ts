import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { get } from 'node:http'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { socketAddress } from '#shared/protocol/bridge'
import { text } from '#shared/text/catalogue'
import { RemoteHost } from '../../host/transport/remote-host'
import { isExposed } from '../../host/transport/room-listener'
import { readCredentials } from '../../platform/tls-credentials'
import { hosted } from '../../testing/hosted'
import { scenarioOf } from '../../testing/market'
import { scratchFolder } from '../../testing/scratch'

const BUY = { do: 'new', order: { code: '00101', side: 'buy', type: 'at-auction-limit', price: 10_000, qty: 100 } }

async function fetchPage({ hostname, port }: URL, path: string, headers = {}) {
  const [response] = await once(get({ host: hostname, port, path, headers }), 'response')
  return response.resume()
}

async function seated(link: URL, options = {}) {
  const socket = new WebSocket(socketAddress(link), options)
  const heard = []
  socket.on('message', (data) => heard.push(JSON.parse(data)))
  await once(socket, 'open')
  let serial = 0
  function ask(request) {
    const asked = ++serial
    socket.send(JSON.stringify({ serial: asked, request }))
    return vi.waitUntil(() => heard.findLast((message) => message.serial === asked)?.reply, {
      interval: 2,
      timeout: 20_000,
    })
  }
  return { socket, heard, ask }
}

test('the link is on loopback, and its page comes with a strict content policy', async () => {
  const link = (await hosted(scenarioOf())).linkOf()
  expect(link.hostname).toBe('127.0.0.1')
  const { statusCode, headers } = await fetchPage(link, `/${link.search}`)
  expect(statusCode).toBe(200)
  expect(headers['content-security-policy']).toContain("default-src 'none'")
  expect(headers['content-security-policy']).not.toContain('unsafe')
})

test('refuses a page with no secret, another host name or a path outside the build, and a socket from another origin', async () => {
  const link = (await hosted(scenarioOf())).linkOf('dealer')
  expect((await fetchPage(link, '/')).statusCode).toBe(403)
  expect((await fetchPage(link, '/?secret=guess')).statusCode).toBe(403)
  expect((await fetchPage(link, `/${link.search}`, { host: 'rebound.example' })).statusCode).toBe(403)
  expect((await fetchPage(link, '/assets/../index.html')).statusCode).toBe(404)
  await expect(seated(new URL(link.origin))).rejects.toThrow('403')
  await expect(seated(link, { origin: 'http://other.example' })).rejects.toThrow('403')
})

test('messages are numbered from the snapshot, an idle connection has a heartbeat, and invalid messages do no harm', async () => {
  const { marketHost, linkOf } = await hosted(scenarioOf())
  marketHost.live.market.clock.setPaused(true)
  const { socket, heard } = await seated(linkOf('observer'))
  socket.send('{not json')
  await vi.waitUntil(() => heard.at(-1)?.type === 'heartbeat', { timeout: 20_000 })
  expect(heard[0]).toMatchObject({ type: 'market', version: 1, seat: { role: 'observer' }, market: { seed: null } })
  expect(heard).toContainEqual(
    expect.objectContaining({ serial: null, reply: expect.objectContaining({ outcome: 'invalid' }) }),
  )
  expect(heard.map(({ seq }) => seq)).toEqual(heard.map((_, index) => index + 1))
})

test('guessing secrets blocks an address, but repeating an old secret does not', async () => {
  const link = (await hosted(scenarioOf())).linkOf('dealer')
  const statusOf = async (search) => (await fetchPage(link, `/${search}`)).statusCode
  for (let count = 0; count < 30; count++) await statusOf('?secret=old')
  expect(await statusOf(link.search)).toBe(200)
  for (let count = 0; count < 9; count++) await statusOf(`?secret=${count}`)
  expect(await statusOf(link.search)).toBe(429)
  await expect(seated(link)).rejects.toThrow('429')
})

test('a dealer who sends too much, or too fast, is disconnected, and the others continue', async () => {
  const { linkOf } = await hosted(scenarioOf({ start: '9:01' }))
  const [large, fast, other] = await Promise.all([1, 2, 3].map(() => seated(linkOf('dealer'))))
  const closed = Promise.all([large, fast].map(({ socket }) => once(socket, 'close')))
  large.socket.send('x'.repeat(2 ** 20 + 1))
  for (let count = 0; count < 20_000; count++) fast.socket.send('0')
  expect((await closed).map(([code]) => code)).toEqual([expect.toBeOneOf([1009, 1006]), 1008])
  expect((await other.ask(BUY)).outcome).toBe('done')
})

test('a terminal that stops reading is conflated, delays nobody else, and then catches up', async () => {
  const { marketHost, linkOf } = await hosted(scenarioOf({ start: '9:01', crowd: { activity: 3000 } }))
  const [slow, quick] = await Promise.all([1, 2].map(() => seated(linkOf('dealer'))))
  for (const seat of [slow, quick]) await seat.ask({ do: 'watch', codes: ['00101'] })
  const { clock } = marketHost.live.market
  slow.socket.pause()
  // Its own requests fill the send buffer faster than market updates would.
  for (let count = 0; count < 400; count++) slow.socket.send(JSON.stringify({ serial: 0, request: BUY }))
  clock.setSpeed(10)
  for (let count = 0; count < 20; count++) expect((await quick.ask(BUY)).outcome).toBe('done')
  await vi.waitUntil(() => marketHost.live.market.ledger.blotter('S001').orders.size === 400, { timeout: 30_000 })
  clock.setPaused(true)
  slow.socket.resume()
  const orders = () => new Set(slow.heard.flatMap(({ update }) => update?.orders.map(({ id }) => id) ?? []))
  await vi.waitUntil(() => orders().size === 400, { timeout: 30_000 })
  expect(slow.heard.filter(({ type }) => type === 'update').length).toBeLessThan(400)
})

test('only a host off loopback and without TLS is exposed', () => {
  const hosts = ['127.0.0.1', 'localhost', '::1', '0.0.0.0', '127.0.0.1.example']
  expect(hosts.map((host) => isExposed(host, false))).toEqual([false, false, false, true, true])
  expect(isExposed('0.0.0.0', true)).toBe(false)
})

test('with a certificate it speaks TLS, which a terminal trusts only if the link names that certificate', async ({
  skip,
}) => {
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(scratchFolder(), name))
  const subject = ['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1']
  const made = spawnSync('openssl', [
    'req',
    '-x509',
    '-newkey',
    'rsa:2048',
    '-nodes',
    '-keyout',
    key,
    '-out',
    cert,
    ...subject,
  ])
  skip(made.status !== 0, 'openssl is needed to make a certificate.')
  const credentials = readCredentials({ cert, key })
  const { marketHost, linkOf } = await hosted(scenarioOf({ start: '9:01' }), { credentials })
  const link = linkOf('dealer')
  expect(link.protocol).toBe('https:')
  expect((await (await seated(link, { ca: credentials.cert })).ask(BUY)).outcome).toBe('done')
  expect(await new RemoteHost(link).probe()).toBeNull()
  const admit = vi.spyOn(marketHost.room, 'admit')
  for (const other of [`${link}x`, link.href.replace(/&pin=.*/, '')])
    expect(await new RemoteHost(new URL(other)).probe()).toMatchObject({ cause: 'untrusted' })
  expect(admit).not.toHaveBeenCalled()
  const said = (paths) =>
    Promise.resolve(paths)
      .then(readCredentials)
      .catch(({ fault }) => text.fault(fault))
  expect(await said({ cert })).toContain('"--key" is missing')
  expect(await said({ cert, key: cert })).toContain('not a pair in PEM form')
})

test('the desktop stops reading a remote host while its window is busy, and loses nothing', async () => {
  const { linkOf } = await hosted(scenarioOf())
  const heard = []
  let busy = true
  const attachment = new RemoteHost(linkOf('dealer')).attach({ send: (each) => heard.push(each), isBusy: () => busy })
  const other = await seated(linkOf('dealer'))
  await vi.waitUntil(() => heard.length > 0, { timeout: 20_000 })
  await other.ask({ do: 'watch', codes: [] })
  attachment.receive({ serial: 1, request: { do: 'watch', codes: ['00101'] } })
  for (let count = 0; count < 20; count++) await other.ask({ do: 'watch', codes: [] })
  const replies = () => heard.filter(({ type }) => type === 'reply')
  expect(replies()).toEqual([])
  busy = false
  await vi.waitUntil(() => replies().length === 1, { timeout: 20_000 })
  attachment.detach()
})
