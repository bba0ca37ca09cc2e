import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { captureJson, playCapture } from '../../apps/cli/capture-report'
import { NINE, packet } from '../../testing/feeds'
import { Capture } from '../capture/capture'
import { queueFromWire, queueOnWire } from './broker-queue'
import { termsFrom } from './definition'
import { blank, decode, encode, LAYOUTS } from './messages'
import { headlineOf, newsOf } from './news'
import { PacketStream, packetsOf, readPacket } from './packet'

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex')
const IEP = { kind: 'iep', code: 101, price: 31_900, qty: 2 ** 32 + 5 }

function flawsIn(bytes) {
  const flaws = []
  return { flaws, seqs: readPacket(bytes, (flaw) => flaws.push(flaw))?.messages.map(({ seq }) => seq) }
}

test('a packet is laid out as the specification says', () => {
  const sent = Buffer.alloc(8)
  sent.writeBigUInt64LE(BigInt(NINE) * 1_000_000n)
  expect(packet(7, IEP)).toEqual(
    Buffer.concat([hex('2400 01 00 07000000'), sent, hex('1400 2900 65000000 9c7c0000 0500000001000000')]),
  )
})

test.each(Object.keys(LAYOUTS))('whatever bytes a %s decodes from, it encodes back to the same message', (kind) => {
  const { type, size } = LAYOUTS[kind]
  let decoded = 0
  // Mostly small values, so that the groups' counts fit.
  const bytes = fc.array(fc.oneof({ arbitrary: fc.constant(0), weight: 2 }, fc.constantFrom(1, 2, 65, 89)), {
    minLength: size + 900,
    maxLength: size + 900,
  })
  fc.assert(
    fc.property(bytes, (given) => {
      const wire = Buffer.from(given)
      wire.writeUInt16LE(type, 2)
      // A quantity does not use its top bytes.
      const first = decode(wire)
      if (
        first === 'truncated' ||
        JSON.stringify(first, (_, value) => (typeof value === 'bigint' ? 0 : value)).match(/\d{16}/)
      )
        return
      expect(decode(encode(first))).toEqual(first)
      decoded++
    }),
    { seed: 8, numRuns: 60 },
  )
  expect(decoded).toBeGreaterThan(0)
  expect(encode(blank(kind))).toHaveLength(size)
})

test('a message that has grown at its end is still read', () => {
  const longer = Buffer.concat([encode(IEP), Buffer.alloc(8, 0xff)])
  longer.writeUInt16LE(longer.length)
  expect(decode(longer)).toEqual(IEP)
})

test('many messages are packed within the size of a frame, and numbered on', () => {
  const packets = packetsOf(
    10,
    NINE,
    Array.from({ length: 300 }, () => encode(IEP)),
  )
  expect(Math.max(...packets.map(({ length }) => length))).toBeLessThanOrEqual(1472)
  expect(packets.flatMap((bytes) => flawsIn(bytes).seqs)).toEqual(Array.from({ length: 300 }, (_, index) => 10 + index))
})

describe('a bad packet yields only the messages that can be trusted', () => {
  const changed = (at, value) => {
    const bytes = packet(1, IEP, IEP, IEP)
    bytes.writeUInt16LE(value, at)
    return bytes
  }
  test.each([
    ['cut in its header', packet(1, IEP).subarray(0, 10), ['truncated'], undefined],
    ['cut in its last message', packet(1, IEP, IEP).subarray(0, 50), ['truncated'], [1]],
    ['longer than it says', Buffer.concat([packet(1, IEP), Buffer.alloc(4)]), ['oversized'], undefined],
    ['larger than a frame', packet(1, ...Array(80).fill(IEP)), ['oversized'], undefined],
    ['with an unknown type', changed(38, 999), ['unknown'], [1, 2, 3]],
    ['with a message too short for its type', changed(38, 60), ['truncated'], [1, 3]],
    ['with a message of no size', changed(36, 0), ['truncated'], [1]],
    ['with fewer messages than fill it', changed(2, 2), ['oversized'], undefined],
    ['with a filler that is not zero', changed(2, 0xdd03), [], [1, 2, 3]],
  ])('%s', (_, bytes, flaws, seqs) => expect(flawsIn(bytes)).toEqual({ flaws, seqs }))
})

test('a TCP stream gives the same packets however it is cut', () => {
  const packets = [packet(1, IEP), packet(2), packet(2, IEP, IEP)]
  const [whole, stream] = [Buffer.concat(packets), new PacketStream()]
  expect([...whole].flatMap((byte) => stream.take(Buffer.of(byte)))).toEqual(packets)
  expect(stream.take(Buffer.alloc(16))).toBeNull()
})

test('the broker queue names every price on the way, and marks the empty ones', () => {
  const shown = { brokerQueue: ['0011', '0012', 1, '0013', '0014', 3, '0015'], moreBrokers: false }
  const wired = queueOnWire(shown)
  expect(wired.items.map(({ type, item }) => type + item).join(' ')).toBe('B11 B12 S1 B13 B14 S2 S0 S3 B15')
  expect(queueFromWire(wired)).toEqual(shown)
  expect(queueFromWire(queueOnWire({ brokerQueue: ['0011', 500, '0012'], moreBrokers: false }))).toEqual({
    brokerQueue: ['0011'],
    moreBrokers: true,
  })
})

test('a headline is sent in each of its languages', () => {
  const heard = (headline) => newsOf(headline, 1, NINE).map((news) => headlineOf(decode(encode(news))))
  expect(heard({ en: 'Profit warning', 'zh-HK': '盈利警告' })).toEqual([
    { en: 'Profit warning' },
    { 'zh-HK': '盈利警告' },
  ])
  expect(heard({ en: '海港停牌' })).toEqual([{ 'zh-HK': '海港停牌' }])
})

describe('captured messages', () => {
  const path = process.env.UNCROSS_OMD_SAMPLES
  const captured = (skip) => {
    if (!path) skip('UNCROSS_OMD_SAMPLES does not name the captured messages.')
    return JSON.parse(readFileSync(`${path}.json`, 'utf8')).map((sample) => ({
      ...sample,
      bytes: hex(sample.hex).subarray(16),
    }))
  }

  test('every one decodes, as its own type and to its own length', ({ skip }) => {
    const samples = captured(skip)
    const read = samples.map(({ bytes }) => decode(bytes))
    expect(read.map((message) => [[LAYOUTS[message.kind]?.type, encode(message).length]])).toEqual(
      samples.map(({ messages }) => messages),
    )
    const first = (kind) => read.find((message) => message.kind === kind)
    expect(first('iep')).toEqual({ kind: 'iep', code: 700, price: 430_000, qty: 10_300 })
    expect(first('reference-price')).toMatchObject({ reference: 31_450, lower: 29_900, upper: 33_000 })
    expect(first('session-status')).toMatchObject({ market: 'MAIN', session: 105 })
    expect(first('imbalance')).toMatchObject({ direction: 'B', qty: 18_000 })
    expect(first('vcm-trigger')).toMatchObject({ reference: 130, lower: 117, upper: 143 })
    expect(first('statistics')).toMatchObject({ high: 49_800, low: 49_000, turnover: 493_350_740_000n })
    expect(first('broker-queue')).toMatchObject({ side: 2, more: true, items: { length: 40 } })
    expect(first('book-update').entries.map(({ price }) => price)).toEqual([229, 234, 228, 235, 227, 226, 225, 224])
    expect(first('news')).toMatchObject({ newsType: 'EXN', codes: { length: 200 }, lines: { length: 1 } })
    expect(first('currency-rate')).toMatchObject({ currency: 'GBP', rate: 107_500 })
    const day = { date: '2020-10-19', timetable: 'full', overrides: {} }
    expect(first('security-definition').underlyings).toEqual([9618])
    expect(termsFrom('24740', first('security-definition'), day)).toMatchObject({
      class: 'warrant',
      lot: 5000,
      previousClose: 190,
      inPos: false,
      name: expect.stringMatching(/京東.*Ｂ$/),
    })
  })

  test("as a capture, they give 00700's IEP, and invent nothing else about it", ({ skip }) => {
    captured(skip)
    const { instruments } = captureJson(
      playCapture(new Capture({ name: 'sample.pcap', bytes: readFileSync(`${path}.pcap`) })),
    )
    expect(instruments['00700']).toMatchObject({
      iep: '430.00',
      iev: 10_300,
      imbalance: null,
      nominal: null,
      turnover: null,
      book: null,
    })
  })
})
