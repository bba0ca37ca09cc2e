import { expect, test } from 'vitest'
import { TestHost, TestTerminal } from '../../testing/host'
import { scenarioOf } from '../../testing/market'
import { WindowConnection } from './window-connection'

/** A page that handles its messages only when the test says so, on a market with simulated traders. */
function windowOn(maxUnreadCharacters?: number) {
  const owner = new TestHost(scenarioOf({ start: '10:00', crowd: { activity: 300 } }))
  const page = new TestTerminal()
  const queue = []
  let now = 0
  const post = (json, seq) => queue.push({ json, seq })
  const connection = new WindowConnection(owner.host, { post, now: () => now, maxUnreadCharacters })
  const watch = { do: 'watch', codes: ['00101'] }

  function read() {
    for (let next = queue.shift(); next; next = queue.shift()) {
      page.messages.push(JSON.parse(next.json))
      connection.acknowledge(next.seq)
    }
  }
  function frames(count, each = () => {}) {
    for (let frame = 0; frame < count; frame++) {
      now += 40
      owner.wait(1000)
      each()
    }
  }
  connection.connect()
  connection.receive({ serial: 1, request: watch })
  owner.ask(watch)
  read()
  return { owner, page, queue, connection, read, frames }
}

const asJson = (value) => JSON.parse(JSON.stringify(value, (_, each) => (each instanceof Map ? [...each] : each)))

test('a window that keeps up gets an update in every frame', () => {
  const { page, read, frames } = windowOn()
  const before = page.updates.length
  frames(50, read)
  expect(page.updates.length - before).toBe(50)
})

test('a window that stops reading has a short queue, and catches up with one update', () => {
  const { owner, page, queue, read, frames } = windowOn()
  frames(200)
  expect(queue.length).toBe(6)
  read()
  expect(page.now).toBeLessThan(owner.now)
  frames(1)
  expect(queue.length).toBe(1)
  read()
  expect(page.now).toBe(owner.now)
  expect(asJson(page.client.quotes)).toEqual(asJson(owner.client.quotes))
})

test('a window that is behind still gets its replies', () => {
  const { page, connection, read, frames } = windowOn()
  frames(20)
  connection.receive({ serial: 7, request: { do: 'watch', codes: [] } })
  read()
  expect(page.messages.at(-1)).toEqual({ type: 'reply', serial: 7, reply: { outcome: 'done' } })
})

test('past the limit nothing more is queued, and the window starts again from a snapshot', () => {
  const { owner, page, queue, connection, read, frames } = windowOn(100_000)
  frames(20)
  for (let serial = 0; serial < 5000; serial++) connection.receive({ serial, request: { do: 'watch', codes: [] } })
  expect(queue.reduce((total, { json }) => total + json.length, 0)).toBeLessThan(100_100)
  read()
  expect(page.messages.slice(-2).map(({ type }) => type)).toEqual(['turned', 'market'])
  frames(1, read)
  expect(page.now).toBe(owner.now)
})

test('a reloaded page does not inherit the old page’s backlog', () => {
  const { queue, connection, frames } = windowOn()
  frames(20)
  expect(connection.isBusy()).toBe(true)
  queue.length = 0
  connection.connect()
  expect(connection.isBusy()).toBe(false)
})
