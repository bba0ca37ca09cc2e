import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { clock, MINUTE, SECOND } from '#shared/market/time'
import { TestHost, TestTerminal } from '../../testing/host'
import { HARBOUR, scenarioOf } from '../../testing/market'
import { scratchFolder } from '../../testing/scratch'
import { ALLOWED } from './permissions'

const ORDER = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 10_000, qty: 300 }
const BUY = { do: 'new', order: ORDER }
const FILE = { name: 'x.yaml', base64: '' }
const TYPED_ORDER = {
  ...ORDER,
  id: 'A',
  date: '2026-12-21',
  receivedAt: null,
  sentAt: 32_460_000,
  timeResolution: 1000,
  status: 'filled',
  filled: 300,
  averagePrice: null,
  cancelledAt: null,
  rejectText: null,
}
const causeOf = (reply) => reply.fault?.problem.cause ?? reply.refusal?.cause ?? reply.outcome

const INSTRUCTORS_ONLY = [
  { do: 'pause', paused: true },
  { do: 'speed', speed: 300 },
  { do: 'next-phase', code: '00101' },
  { do: 'restart' },
  { do: 'simulate', date: '2020-12-21', seed: 2 },
  { do: 'open', file: FILE },
  { do: 'lesson', id: '01-first-auction' },
  { do: 'attach', file: FILE },
  { do: 'detach' },
  { do: 'agree-live' },
  { do: 'set-accounts', restricted: ['00101'] },
  { do: 'override', check: 0, reason: 'Why' },
  { do: 'refused-checks' },
  { do: 'stop-effect' },
  { do: 'identify-account-file', file: FILE },
  { do: 'read-account-file', kind: 'accounts', file: FILE },
  { do: 'export-accounts', kind: 'accounts', format: 'csv', language: 'en' },
  { do: 'close-day' },
  ...['stop-dealing', 'resume-dealing', 'reopen-day'].map((verb) => ({ do: verb, reason: 'Why' })),
  { do: 'lessons' },
  { do: 'read-securities', file: FILE },
  { do: 'read-orders', log: { file: FILE } },
  { do: 'scenario-file' },
  { do: 'journals' },
  ...['replay-journal', 'resume-journal', 'decline-journal'].map((verb) => ({ do: verb, journal: 'a.uncross' })),
  { do: 'find-orders', words: '' },
  { do: 'branch', whatIf: { do: 'date', date: '2019-03-01' } },
  { do: 'show-branch', shown: true },
  { do: 'drop-branch' },
  { do: 'take-over' },
  { do: 'export-results', language: 'en' },
  { do: 'export-lesson', language: 'en' },
  { do: 'room' },
  { do: 'host', at: null },
  { do: 'add-seats', role: 'instructor', names: ['Me'] },
  { do: 'remove-seat', seat: 1 },
  { do: 'new-link', seat: 1 },
  { do: 'real-feed', on: false },
  { do: 'news', headline: 'Fake' },
  { do: 'large-order', code: '00101', side: 'buy', qty: 100, price: null },
  { do: 'shock', code: '00101', percent: 5 },
  { do: 'suspend', code: '00101' },
  { do: 'resume', code: '00101' },
  { do: 'weather', signal: 'typhoon-8', state: 'raised' },
  ...['identify-sheet', 'review-file'].map((verb) => ({ do: verb, file: FILE })),
  { do: 'review-log', log: { file: FILE } },
  { do: 'review-typed-order', order: TYPED_ORDER },
  {
    do: 'review-typed-prices',
    prices: { code: '00101', date: '2026-12-21', open: 10, high: 10, low: 10, close: 10, previousClose: null },
  },
  { do: 'review-remove', name: 'x.csv' },
  { do: 'review-triage', from: 0 },
  { do: 'review-order', revision: '1', index: 0 },
  { do: 'review-report', revision: '1', index: 0, language: 'en' },
  { do: 'review-sheet', revision: '1', format: 'csv', language: 'en' },
]
const OVERREACHING = [
  { do: 'replay', file: FILE },
  { do: 'replay', desk: 'S001' },
  { do: 'export-case', what: 'reproduction', id: 'T1', language: 'en' },
]

function roomAt(start = '9:01', fields = {}, options = {}) {
  const host = new TestHost(scenarioOf({ start, ...fields }), options)
  return { host, ada: host.seat('dealer', 'Ada'), ben: host.seat('dealer', 'Ben') }
}

test("every request that is an instructor's is refused to a dealer and an observer, and changes nothing", () => {
  const { host, ada } = roomAt()
  const watcher = host.seat('observer')
  const reserved = Object.keys(ALLOWED).filter((verb) => ['instructor', 'replaying'].includes(ALLOWED[verb]))
  expect(INSTRUCTORS_ONLY.map((request) => request.do).sort()).toEqual(reserved.sort())
  const [before, roster] = [host.client, host.marketHost.room.roster]
  for (const request of [...INSTRUCTORS_ONLY, ...OVERREACHING])
    expect(
      [ada, watcher].map((seat) => causeOf(seat.ask(request))),
      request.do,
    ).toEqual(['not-permitted', 'not-permitted'])
  for (const request of [
    BUY,
    { do: 'hold', order: ORDER },
    { do: 'cancel', id: 'T1' },
    { do: 'replay' },
    { do: 'debrief' },
    { do: 'preview', tried: [BUY] },
  ])
    expect(causeOf(watcher.ask(request)), request.do).toBe('not-permitted')
  host.wait(0)
  expect([host.client, host.marketHost.room.roster]).toEqual([before, roster])
})

test('a remote instructor cannot choose where the host listens', () => {
  expect(
    causeOf(
      roomAt()
        .host.seat('instructor')
        .ask({ do: 'host', at: { host: '127.0.0.1', port: 0 } }),
    ),
  ).toBe('not-permitted')
})

test("a dealer can neither act on another's orders nor read them, live or in a replay", async () => {
  const { host, ada, ben } = roomAt()
  const secret = { ...ORDER, account: 'SECRET-CLIENT' }
  const ids = [
    ada.ask({ do: 'new', order: secret }).id,
    ada.ask({ do: 'hold', order: { ...secret, type: 'limit' } }).id,
  ]
  ada.ask({ do: 'new', order: { ...secret, qty: 1 } })
  ben.ask({ do: 'watch', codes: ['00101'] })
  for (const id of ids) {
    for (const request of [
      { do: 'cancel', id },
      { do: 'amend', id, qty: 100 },
      { do: 'activate', id },
      { do: 'reject-trade', id },
    ])
      expect(causeOf(ben.ask(request))).toMatch(/^unknown-(order|trade)$/)
    expect(causeOf(ben.ask({ do: 'explain', id }))).toBe('no-such-order')
    expect(ben.ask({ do: 'preview', tried: [{ do: 'amend', id, qty: 100 }] }).previews).toEqual([null])
  }
  const heard = ben.messages.length
  const own = [ben.ask(BUY).id, ben.ask({ do: 'new', order: { ...ORDER, side: 'sell', qty: 400 } }).id]
  host.wait(21 * MINUTE)
  expect(ben.ask({ do: 'explain', id: own[0] }).explanation.misses[0].ahead).toMatchObject({ qty: 300, nearest: [] })
  ben.ask({ do: 'explain', id: own[1] })
  ben.ask({ do: 'replay' })
  for (let steps = 0; steps < 20; steps++) ben.ask({ do: 'step', direction: -1 })
  expect(ben.client.clock.position).toBe(0)
  expect(ben.replay.timeline.marks).toEqual([])
  const { file } = await ben.asking({ do: 'export-sheet', what: 'orders', format: 'csv', language: 'en' })
  expect(JSON.stringify(ben.messages.slice(heard)) + atob(file.base64)).not.toMatch(/SECRET|"T[123]"/)
  expect(causeOf(ben.ask({ do: 'seek', to: { order: ids[0] } }))).toBe('no-such-order')
  expect([...ada.client.orders.keys()].sort()).toEqual(['T1', 'T2', 'T3'])
})

test('nothing sent to a dealer depends on the seed, the random match time or future scripted orders', () => {
  const [one, other] = [
    [1, '10:00'],
    [2, '11:00'],
  ].map(([seed, at]) => {
    const { host, ada } = roomAt('9:01', { seed, pin: {}, actions: [{ at, do: 'suspend', code: 101 }] })
    ada.ask({ do: 'watch', codes: ['00101'] })
    ada.ask(BUY)
    ada.ask({ do: 'hold', order: ORDER, until: 'cas-input' })
    host.wait(19 * MINUTE - 1)
    for (const request of [
      { do: 'explain', id: 'T1' },
      { do: 'debrief' },
      { do: 'replay' },
      { do: 'next-phase', code: '00101' },
      { do: 'seek', to: { at: clock(16, 0) } },
    ])
      expect(ada.ask(request).outcome).toBe('done')
    expect(ada.now).toBe(clock(9, 20) - 1)
    return ada.heard
  })
  expect(one).toEqual(other)
})

test("on a real feed a trainee gets no other order's size or time, and nothing that reveals them", () => {
  const { host, ada, ben } = roomAt('9:01:02.345')
  for (const qty of [7700, 1100]) ada.ask({ do: 'new', order: { ...ORDER, qty, price: 10_020 } })
  ada.ask({ do: 'new', order: { ...ORDER, side: 'sell', qty: 20_000 } })
  host.ask({ do: 'real-feed', on: true })
  host.wait(MINUTE)
  const heard = ben.messages.length - 1
  ben.ask({ do: 'watch', codes: ['00101'] })
  const { id } = ben.ask(BUY)
  expect(ben.client.books.get('00101').waiting.buy.rows).toMatchObject([
    { broker: 'S001', qty: null, at: null, price: null },
    { broker: 'S001', qty: null, at: null },
    { broker: 'S002', qty: 300, position: 3 },
  ])
  expect(ben.ask({ do: 'preview', tried: [BUY] }).previews).toEqual([null])
  expect([ben.ask({ do: 'explain', id }), ben.ask({ do: 'replay' })].map(causeOf)).toEqual(['real-feed', 'real-feed'])
  expect(JSON.stringify(ben.messages.slice(heard))).not.toMatch(new RegExp(`:(7700|1100|${clock(9, 1, 2) + 345})\\b`))
  host.ask({ do: 'watch', codes: ['00101'] })
  expect(host.client.books.get('00101').waiting.buy.rows[0].qty).toBe(7700)
})

test('the instructor sees who is connected, with their orders, refusals and positions', () => {
  const { host, ada, ben } = roomAt()
  ada.ask(BUY)
  ben.ask({ do: 'new', order: { ...ORDER, side: 'sell' } })
  host.wait(15 * MINUTE)
  ada.ask({ do: 'cancel', id: 'T1' })
  ben.attachment.detach()
  host.wait(10 * MINUTE)
  expect(host.ask({ do: 'room', seat: 1 }).room).toMatchObject({
    seats: [
      { name: 'Ada', connected: true, orders: 1, refusals: 1, positions: [{ code: '00101', net: 300 }] },
      { name: 'Ben', connected: false, orders: 1, refusals: 0, positions: [{ net: -300 }] },
    ],
    desk: { orders: [{ id: 'T1', status: 'filled' }], refusals: [{ order: 'T1' }] },
  })
})

test("the instructor's news and injected events reach every seat, and obey the exchange's rules", () => {
  const instruments = [{ ...HARBOUR, vcm: 10 }]
  const { host, ada } = roomAt('9:10', { crowd: true, instruments })
  const inject = (request) => {
    const reply = host.ask({ code: '00101', ...request })
    host.wait(0)
    return [causeOf(reply), ada.latest('quotes')]
  }
  const { nominal } = ada.latest('quotes')
  expect(inject({ do: 'large-order', side: 'buy', qty: 1_000_000, price: null })[1].indicative.buy).toBeGreaterThan(
    1_000_000,
  )
  expect(inject({ do: 'large-order', side: 'buy', qty: 150, price: null })[0]).toBe('not-whole-lots')
  expect(inject({ do: 'shock', percent: -8 })[1].nominal).toBeLessThan(nominal * 0.99)
  host.wait(60 * MINUTE)
  const calm = ada.latest('quotes').nominal
  expect(inject({ do: 'shock', percent: 20 })[1].nominal).toBeGreaterThan(calm * 1.15)
  host.wait(MINUTE)
  expect(ada.latest('quotes').coolingOff).not.toBeNull()
  expect(inject({ do: 'suspend' })[1].phase).toBe('suspended')
  expect(inject({ do: 'resume' })[1].phase).toBe('continuous')
  host.ask({ do: 'news', headline: '<b>Profit warning</b>' })
  host.ask({ do: 'weather', signal: 'typhoon-8', state: 'raised' })
  host.wait(20 * MINUTE)
  expect([ada.latest('quotes').phase, ada.client.clock.signals]).toEqual(['closed', ['typhoon-8']])
  for (const seat of [ada, host.seat('observer')])
    expect(JSON.stringify(seat.client.notices)).toContain('<b>Profit warning</b>')
})

test('a resend gets the first reply, even after a crash, and an order cannot arrive after a status query', () => {
  const journal = join(scratchFolder(), 'day.uncross')
  const { host, ada, ben } = roomAt('9:01', {}, { journal })
  host.ask({ do: 'restart' })
  expect([ada, ada, ben].map((seat) => seat.ask(BUY, { clientId: 'a' }).id)).toEqual(['T1', 'T1', 'T2'])
  expect(causeOf(ada.ask(BUY, { clientId: 'late', onlyAsking: true }))).toBe('never-arrived')
  expect(causeOf(ada.ask(BUY, { clientId: 'late' }))).toBe('never-arrived')
  const [secret, { live }] = [host.marketHost.room.secrets.get(1), ada.snapshot]
  host.host.close()

  const again = new TestHost(scenarioOf(), { journal })
  const back = new TestTerminal().sit(again.host, again.marketHost.room.admit(secret))
  expect(back.snapshot).toMatchObject({ live, seat: { name: 'Ada' }, update: { orders: [{ id: 'T1' }] } })
  expect(back.ask(BUY, { clientId: 'a' }).id).toBe('T1')
  expect(back.client.orders.size).toBe(1)
  const files = readdirSync(join(journal, '..')).filter((name) => name.endsWith('.uncross'))
  expect(files).toEqual(['day.2.uncross', 'day.uncross'])
  for (const name of files) expect(readFileSync(join(journal, '..', name), 'utf8')).not.toContain(secret)
})

test('a link that is replaced or removed stops working at once', () => {
  const { host, ada, ben } = roomAt()
  const { room } = host.marketHost
  const secrets = [room.secrets.get(1), room.secrets.get(2)]
  host.ask({ do: 'new-link', seat: 1 })
  host.ask({ do: 'remove-seat', seat: 2 })
  expect([ada.dismissed, ben.dismissed, ...secrets.map((each) => room.admit(each))]).toEqual([
    'removed',
    'removed',
    null,
    null,
  ])
  expect(room.admit(room.secrets.get(1))).toBe(1)
  ben.attachment.receive({ serial: 1, request: BUY })
  expect(host.marketHost.live.market.state.orders.size).toBe(0)
  expect(host.seat().snapshot.market.dealer).toBe('S003')
})

test('a seat that floods orders is throttled, and other seats are not', () => {
  const { host, ada, ben } = roomAt()
  const batch = { do: 'batch', requests: Array(4000).fill({ do: 'cancel', id: 'none' }) }
  const causes = [1, 2, 3].flatMap(() => ada.ask(batch).replies.map(causeOf))
  expect(causes.indexOf('too-fast')).toBe(10_000)
  expect(causeOf(ben.ask(BUY))).toBe('done')
  host.wait(SECOND)
  expect(causeOf(ada.ask(BUY))).toBe('done')
})

test("one seat's replay neither stops the market nor shows on another's screen", () => {
  const { host, ada, ben } = roomAt()
  ada.ask({ do: 'replay' })
  ada.ask({ do: 'pause', paused: true })
  host.wait(MINUTE)
  expect([ada.now, ben.now, ben.replay]).toEqual([clock(9, 1), clock(9, 2), null])
  host.ask({ do: 'restart' })
  host.wait(0)
  expect(ada.replay).toBeNull()
})
