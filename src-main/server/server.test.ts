import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { JournalFolder } from '../journal/folder'
import { scenarioOf } from '../testing/market'
import { LocalVenue } from '../venues/local-venue'
import { Stage } from '../venues/stage'
import { type Server, startServer } from './server'

const folder = mkdtempSync(join(tmpdir(), 'uncross-pages-'))
let server: Server
let address: URL

beforeAll(async () => {
  mkdirSync(join(folder, 'assets'))
  writeFileSync(join(folder, 'index.html'), 'page')
  server = await startServer(
    new LocalVenue(new Stage(scenarioOf(), new JournalFolder(join(folder, 'journals')), () => 0)),
    folder,
    0,
  )
  address = new URL(server.address)
})

afterAll(async () => {
  await server.close()
  rmSync(folder, { recursive: true })
})

async function fetchPage(path: string, headers = {}) {
  const [response] = await once(get({ host: address.hostname, port: address.port, path, headers }), 'response')
  return response.resume()
}

const connect = (search: string, origin?: string) => new WebSocket(`ws://${address.host}/terminal${search}`, { origin })

test('the address is on loopback, and its page comes with a strict content policy', async () => {
  expect(address.hostname).toBe('127.0.0.1')
  const { statusCode, headers } = await fetchPage(`/${address.search}`)
  expect(statusCode).toBe(200)
  expect(headers['content-security-policy']).toContain("default-src 'none'")
  expect(headers['content-security-policy']).not.toContain('unsafe')
})

test('no page without the secret, under another name, or outside the build', async () => {
  expect((await fetchPage('/')).statusCode).toBe(403)
  expect((await fetchPage('/?secret=guess')).statusCode).toBe(403)
  expect((await fetchPage(`/${address.search}`, { host: 'rebound.example' })).statusCode).toBe(403)
  expect((await fetchPage('/assets/../index.html')).statusCode).toBe(404)
})

test('no market without the secret, or from another origin', async () => {
  await expect(once(connect('', address.origin), 'open')).rejects.toThrow('403')
  await expect(once(connect(address.search, 'http://other.example'), 'open')).rejects.toThrow('403')
})

test('with both, the market is served, and nonsense is answered without harm', async () => {
  const socket = connect(address.search, address.origin)
  const next = async () => JSON.parse((await once(socket, 'message'))[0])
  expect(await next()).toMatchObject({ type: 'market', version: 1 })
  socket.send('{not json')
  expect(await next()).toMatchObject({ type: 'reply', serial: null, reply: { outcome: 'invalid' } })
})
