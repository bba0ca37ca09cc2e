import { expect, test } from 'vitest'
import { HostLink } from './host-link'

const CANCEL = { do: 'cancel', id: 'T1' }
const snapshot = (live = 'm1', version = 1) => ({ seq: 1, type: 'market', version, live })

/** A link to a fake host that the test controls. */
function linked() {
  const [sockets, told, clock] = [[], [], { now: 0 }]
  const link = new HostLink({
    dial(events) {
      const sent = []
      sockets.push({ sent, ...events, say: (message) => events.message(JSON.stringify(message)) })
      return { send: (text) => sent.push(JSON.parse(text)), close() {} }
    },
    deliver: ({ type, trouble, serial }) => told.push([type, trouble?.cause ?? serial].filter(Boolean).join(' ')),
    now: () => clock.now,
    nonce: 'n',
  })
  function wait(milliseconds) {
    clock.now += milliseconds
    link.tick()
  }
  sockets[0].say(snapshot())
  return { link, sockets, told, wait }
}

test('on a gap it goes stale, sends nothing, and takes a new snapshot by itself', () => {
  const { link, sockets, told, wait } = linked()
  sockets[0].say({ seq: 3, type: 'update' })
  sockets[0].say({ seq: 4, type: 'update' })
  link.send({ serial: 1, request: CANCEL })
  wait(1000)
  sockets[1].say(snapshot())
  expect(told).toEqual(['market', 'link gap', 'undelivered 1', 'market'])
  expect(sockets.flatMap(({ sent }) => sent)).toEqual([])
})

test.each([
  ['soon', 1000, 'm1', undefined],
  ['late', 11_000, 'm1', true],
  ['to another market', 1000, 'm2', true],
])(
  'an order in flight at a disconnect is unknown, and is resolved after reconnecting %s',
  (_, away, live, onlyAsking) => {
    const { link, sockets, told, wait } = linked()
    link.send({ serial: 1, request: CANCEL })
    link.send({ serial: 2, request: { do: 'watch', codes: [] } })
    sockets[0].closed(1006)
    wait(away)
    sockets[1].say(snapshot(live))
    sockets[1].say({ seq: 2, type: 'reply', serial: 1 })
    expect(sockets[1].sent).toEqual([{ serial: 1, request: CANCEL, clientId: 'n-1', onlyAsking }])
    expect(told).toEqual(['market', 'link dropped', 'unknown 1', 'undelivered 2', 'market', 'reply 1'])
  },
)

test('a silent host is disconnected, unless it is working on a slow request from this terminal', () => {
  const { link, sockets, told, wait } = linked()
  link.send({ serial: 1, request: { do: 'replay' } })
  wait(20_000)
  sockets[0].say({ seq: 2, type: 'reply', serial: 1 })
  wait(3000)
  sockets[0].say({ seq: 3, type: 'heartbeat' })
  wait(3000)
  expect(told).toEqual(['market', 'link working', 'link', 'reply 1'])
  wait(1000)
  expect(told.at(-1)).toBe('link silent')
})

test.each([
  [(socket) => socket.closed(4001), 'link removed'],
  [(socket) => socket.say({ ...snapshot('m1', 2), seq: 2 }), 'link version'],
])('it stops reconnecting when a retry cannot succeed (%#)', (end, last) => {
  const { sockets, told, wait } = linked()
  end(sockets[0])
  wait(60_000)
  expect([sockets.length, told.at(-1)]).toEqual([1, last])
})
