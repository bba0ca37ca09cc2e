import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { InputError } from '#shared/protocol/problem'
import { captureJson, playCapture } from '../../apps/cli/capture-report'
import { jsonReport } from '../../apps/cli/json-report'
import { play } from '../../simulation/play'
import { recordDay } from '../../simulation/simulation'
import { eventfulDay } from '../../testing/days'
import { feedFacts, publishDay } from '../../testing/feeds'
import { TestHost } from '../../testing/host'
import { quietMorning } from '../../testing/wire'
import { ChannelWriter } from '../omd/exchange/channel-writer'
import { packetOf } from '../omd/packet'
import { Capture } from './capture'
import { captureOf } from './capture-of-day'
import { CaptureReplay } from './capture-replay'
import { ethernetFrameOf } from './datagrams'

const DAY = eventfulDay('2026-12-21', 3)
const open = (bytes) => new Capture({ name: 'day.pcap', bytes })
const stateIn = (bytes, until = undefined) => captureJson(playCapture(open(bytes), until))

function words(big, ...values) {
  const bytes = Buffer.alloc(4 * values.length)
  for (const [index, value] of values.entries()) bytes[big ? 'writeUInt32BE' : 'writeUInt32LE'](value, 4 * index)
  return bytes
}

function pcap(frames, { big = false, magic = 0xa1b2c3d4, link = 1 } = {}) {
  return Buffer.concat([
    words(big, magic, 0, 0, 0, 65_535, link),
    ...frames.flatMap((frame) => [words(big, 0, 0, frame.length, frame.length), frame]),
  ])
}

function pcapng(frames, big) {
  const block = (type, ...parts) => {
    const body = Buffer.concat(parts, Math.ceil(Buffer.concat(parts).length / 4) * 4)
    return Buffer.concat([words(big, type, body.length + 12), body, words(big, body.length + 12)])
  }
  const interfaces = [147, 1].map((link) => block(1, words(big, big ? link << 16 : link, 0)))
  const packets = frames.map((frame) => block(6, words(big, 1, 0, 0, frame.length, frame.length), frame))
  return Buffer.concat([
    block(0x0a0d0d0a, words(big, 0x1a2b3c4d, 1, 0, 0)),
    ...interfaces,
    block(5, words(big, 0)),
    ...packets,
  ])
}

function to(port, payload) {
  const frame = ethernetFrameOf(payload)
  frame.writeUInt16BE(port, 36)
  return frame
}

function withTimeOf(other, frame) {
  other.copy(frame, 50, 50, 58)
  return frame
}

/** A morning's packets, each with the refresh that would follow it. */
function morning() {
  const [steps, refresh] = [[], new ChannelWriter()]
  publishDay(
    DAY,
    ({ packets, publisher, channelWriter, sent }) => {
      const cycle = () =>
        refresh.pack([...publisher.refresh(), { kind: 'refresh-complete', last: channelWriter.last }], sent)
      for (const bytes of packets)
        steps.push({ bytes, refresh: steps.length % 5 === 0 && bytes === packets.at(-1) ? cycle() : [] })
    },
    clock(9, 45),
  )
  return steps
}

const STEPS = morning()
const FRAMES = STEPS.map(({ bytes }) => to(1, bytes))
const WHOLE = stateIn(pcap(FRAMES))

test.each([clock(9, 10), clock(9, 18), clock(11, 10), clock(12, 40), clock(16, 7), clock(17, 0)])(
  "a day's capture gives the fields of its own run, at %i",
  (until) => {
    const { instruments, trades, notes } = stateIn(captureOf(recordDay(DAY, clock(17, 0))), until)
    const engine = jsonReport(play(DAY, until))
    for (const code of ['00101', '00202']) {
      const { book: _, firstWaitingList: __, ...published } = engine.instruments[code]
      expect(instruments[code]).toMatchObject({ ...published, book: null })
      const volume = (all) => all.filter((trade) => trade.code === code).reduce((sum, { qty }) => sum + qty, 0)
      expect(volume(trades)).toBe(volume(engine.trades))
    }
    expect([Object.keys(instruments).sort(), notes]).toEqual([['00101', '00202', '61606'], undefined])
  },
)

const ip = (frame) => frame.subarray(14)
const ipv6 = (frame) => Buffer.concat([Buffer.from([0x60, 0, 0, 0, 0, 0, 17, 1]), Buffer.alloc(32), frame.subarray(34)])

test.each([
  ['big-endian', () => pcap(FRAMES, { big: true })],
  ['in nanoseconds', () => pcap(FRAMES, { magic: 0xa1b23c4d })],
  ['gzipped', () => gzipSync(pcap(FRAMES))],
  ['as pcapng', () => pcapng(FRAMES, false)],
  ['as big-endian pcapng', () => pcapng(FRAMES, true)],
  [
    'on a VLAN, with padding',
    () =>
      pcap(
        FRAMES.map((frame) =>
          Buffer.concat([frame.subarray(0, 12), Buffer.from([0x81, 0, 0, 5]), frame.subarray(12), Buffer.alloc(6)]),
        ),
      ),
  ],
  [
    'from `tcpdump -i any`',
    () =>
      pcap(
        FRAMES.map((frame) => Buffer.concat([Buffer.alloc(20), ip(frame)])),
        { link: 276 },
      ),
  ],
  ['over IPv6', () => pcap(FRAMES.map(ipv6), { link: 101 })],
  ['on two lines by turns', () => pcap(STEPS.map(({ bytes }, index) => to(1 + (index % 2), bytes)))],
  ['on one line and then the other', () => pcap(STEPS.map(({ bytes }, index) => to(index < 30 ? 1 : 2, bytes)))],
  [
    'with its reset overtaken',
    () =>
      pcap(
        [FRAMES[0], to(1, new ChannelWriter().reset(0)), ...FRAMES.slice(1)].map((frame, index) =>
          index === 1 ? withTimeOf(FRAMES[0], frame) : frame,
        ),
      ),
  ],
  ['with a wild heartbeat', () => pcap([...FRAMES, withTimeOf(FRAMES.at(-1), to(1, packetOf(4e9, 0, [])))])],
  [
    'among other traffic',
    () => pcap(FRAMES.flatMap((frame) => [frame, to(53, Buffer.from('a question about a name')), Buffer.alloc(60)])),
  ],
  [
    'on two lines that each lose some',
    () =>
      pcap(
        STEPS.flatMap(({ bytes }, index) => [1, 2].flatMap((line) => (index % 7 === line ? [] : [to(line, bytes)]))),
      ),
  ],
  [
    'out of order, and repeated',
    () =>
      pcap(
        FRAMES.flatMap((frame, index) =>
          index % 2 ? [frame, FRAMES[index - 1], frame] : index + 1 === FRAMES.length ? [frame] : [],
        ),
      ),
  ],
])('a capture reads the same %s', (_, file) => expect(stateIn(file())).toEqual(WHOLE))

describe('a capture with missing messages reports them', () => {
  const noted = (state) => state.notes.map(({ note }) => note)
  const withRefresh = (steps) =>
    pcap(steps.flatMap(({ bytes, refresh }) => [to(1, bytes), ...refresh.map((each) => to(9, each))]))

  test('a gap leaves depth incomplete', () => {
    const state = stateIn(pcap(FRAMES.filter((_, index) => index !== FRAMES.length - 3)))
    expect([noted(state), state.instruments['00101'].depthIsPartial]).toEqual([['capture-gaps'], true])
  })

  test('a refresh recovers from a gap, and from a late start', () => {
    const mended = stateIn(withRefresh(STEPS.filter((_, index) => index !== 20)))
    expect([noted(mended), mended.instruments['00202']]).toEqual([['capture-gaps'], WHOLE.instruments['00202']])
    const late = stateIn(withRefresh(STEPS.slice(30)))
    expect([noted(late), late.instruments['00202']]).toEqual([
      ['capture-late'],
      { ...WHOLE.instruments['00202'], open: late.instruments['00202'].open },
    ])
  })

  test("a failover's reset leaves depth incomplete", () => {
    const [channelWriter, entries] = [
      new ChannelWriter(),
      [{ action: 0, price: 10_000, level: 1, side: 0, qty: 100, orders: 1 }],
    ]
    const after = [channelWriter.reset(0), ...channelWriter.pack([{ kind: 'book-update', code: 202, entries }], 0)]
    const { instruments } = stateIn(pcap([...FRAMES, ...after.map((bytes) => withTimeOf(FRAMES.at(-1), to(1, bytes)))]))
    expect(instruments['00202'].depthIsPartial).toBe(true)
  })

  test('a feed with no live messages is shown from its refresh', () => {
    const cycles = STEPS.filter(({ refresh }) => refresh.length > 0)
      .slice(-2)
      .flatMap(({ refresh }) => refresh.map((each) => to(9, each)))
    const state = stateIn(pcap([withTimeOf(cycles[0], to(1, packetOf(1, 0, []))), ...cycles]))
    expect([noted(state)[0], state.instruments['00202'].depth.buy.length > 0]).toEqual(['capture-late', true])
  })

  test('one packet with a future time does not move the clock', () => {
    const skewed = FRAMES.map((frame, index) => (index === 20 ? withTimeOf(FRAMES.at(-1), Buffer.from(frame)) : frame))
    expect(stateIn(pcap(skewed), clock(9, 25))).toEqual(stateIn(pcap(FRAMES), clock(9, 25)))
  })

  test('a truncated file is read up to the cut', () => {
    expect(noted(stateIn(pcap(FRAMES).subarray(0, -5)))).toEqual(['capture-cut'])
    expect(noted(stateIn(gzipSync(pcap(FRAMES)).subarray(0, -200)))).toEqual(['capture-cut'])
  })

  test.each([
    ['not-a-capture', Buffer.from('format: 1, and more than a header of it')],
    ['no-feed', pcap([to(53, Buffer.from('a question about a name'))])],
  ])('%s', (cause, bytes) => expect(() => open(bytes)).toThrow(cause))
})

test('no damage to a file crashes its reading or its replay', () => {
  const files = [pcap(FRAMES.slice(0, 80)), pcapng(FRAMES.slice(0, 80), false)]
  let opened = 0
  fc.assert(
    fc.property(
      fc.constantFrom(...files),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 30 }),
      (file, changes) => {
        const damaged = Buffer.from(file)
        for (const [at, value] of changes) damaged[at % damaged.length] = value
        try {
          stateIn(damaged)
          new CaptureReplay(open(damaged), () => 0).seekPosition(40)
          opened++
        } catch (error) {
          if (!(error instanceof InputError)) throw error
        }
      },
    ),
    { seed: 8, numRuns: 200 },
  )
  expect(opened).toBeGreaterThan(100)
})

test('a replay shows the same state at a given time, from either direction', () => {
  const capture = open(captureOf(recordDay(eventfulDay('2026-12-21', 40))))
  expect(capture.steps.length).toBeGreaterThan(25_000)
  const [wandering, direct] = [new CaptureReplay(capture, () => 0), () => new CaptureReplay(capture, () => 0)]
  for (const time of [clock(15, 0), clock(9, 16), clock(16, 9), clock(16, 2)]) {
    const straight = direct()
    straight.seekPosition(0)
    for (const replay of [straight, wandering]) replay.seekTime(time)
    expect(feedFacts(wandering.feedState)).toEqual(feedFacts(straight.feedState))
    expect(wandering.feedState.securities.get('00202').prints).toEqual(
      straight.feedState.securities.get('00202').prints,
    )
  }
})

test('a capture in a terminal refuses orders and explanations, and a new market replaces it', () => {
  const terminal = new TestHost(quietMorning())
  const file = { name: 'day.pcap', base64: pcap(FRAMES).toString('base64') }
  expect(terminal.ask({ do: 'open', file })).toEqual({ outcome: 'done' })
  expect(terminal.snapshot).toMatchObject({
    replay: { name: 'day.pcap' },
    seat: { realFeed: true },
    wire: { attached: null },
  })
  const causes = [{ do: 'cancel', id: 'P' }, { do: 'explain', id: 'P' }, { do: 'take-over' }].map(
    (request) => terminal.ask(request).fault.problem.cause,
  )
  expect(causes).toEqual(['replaying', 'not-on-feed', 'not-on-feed'])
  terminal.ask({ do: 'seek', to: { at: clock(9, 16) } })
  expect(terminal.client.quotes.get('00202').phase).toBe('pos-no-cancel')
  terminal.ask({ do: 'simulate', date: '2026-12-21', seed: 1 })
  expect(terminal.snapshot).toMatchObject({ replay: null, seat: { realFeed: false } })
})
