import fc from 'fast-check'
import { expect, test } from 'vitest'
import { frameIn } from '../../testing/wire'
import { DIALECTS, ORDER_FORMS, orderFields, orderIn } from './dialect'
import { FieldError } from './fields'
import { FrameReader } from './frame'
import { bodyOf, frameOf, headerOf } from './messages'

const HEADER = { sender: 'A', target: 'B', seq: 2, sent: Date.UTC(2026, 11, 21, 1, 2, 3, 45) }
const written = (frame) => frame.bytes.toString().replaceAll('\x01', '|')

function read(...chunks) {
  const garbled = []
  const reader = new FrameReader((how) => garbled.push(how))
  return { garbled, frames: chunks.flatMap((chunk) => reader.take(Buffer.from(chunk))) }
}

const MESSAGES = ['35=0|34=1', '35=D|34=2|11=7|58=港股 8=FIX', '35=8|34=3|17=x=y'].map((fields) =>
  frameIn('FIX.4.4', fields),
)
const STREAM = Buffer.concat(MESSAGES.map(({ bytes }) => bytes))

test('a message has its length and checksum, and OCG-C has microseconds', () => {
  expect(written(frameOf('FIX.4.4', HEADER, { kind: 'heartbeat' }))).toBe(
    '8=FIX.4.4|9=45|35=0|49=A|56=B|34=2|52=20261221-01:02:03.045|10=072|',
  )
  expect(written(frameOf('FIXT.1.1', HEADER, { kind: 'heartbeat' }))).toContain('|52=20261221-01:02:03.045000|')
})

test("a user's text cannot add a field", () => {
  const [frame] = read(frameOf('FIX.4.4', HEADER, { kind: 'logout', words: 'bye\x0138=999' }).bytes).frames
  expect([frame.get(58), frame.get(38)]).toEqual(['bye 38=999', undefined])
})

test('a stream gives the same messages however it is cut', () => {
  fc.assert(
    fc.property(fc.nat(STREAM.length), fc.nat(STREAM.length), (a, b) => {
      const [from, to] = [Math.min(a, b), Math.max(a, b)]
      expect(read(STREAM.subarray(0, from), STREAM.subarray(from, to), STREAM.subarray(to))).toEqual({
        garbled: [],
        frames: MESSAGES,
      })
    }),
    { seed: 8, numRuns: 300 },
  )
})

test('a changed, lost or added byte drops only its own message, and is counted', () => {
  const middle = MESSAGES[1].bytes
  const damage = fc.tuple(fc.integer({ min: 1, max: middle.length - 2 }), fc.nat(1), fc.uint8Array({ maxLength: 1 }))
  fc.assert(
    fc.property(damage, ([at, removed, added]) => {
      const damaged = Buffer.concat([middle.subarray(0, at), added, middle.subarray(at + removed)])
      fc.pre(!damaged.includes(middle))
      const { frames, garbled } = read(MESSAGES[0].bytes, damaged, MESSAGES[2].bytes, MESSAGES[0].bytes)
      expect(frames).toEqual([MESSAGES[0], MESSAGES[2], MESSAGES[0]])
      expect(garbled.length).toBeGreaterThan(0)
    }),
    { seed: 8, numRuns: 1000 },
  )
})

test('a message that was cut short does not hold up a shorter one', () => {
  const long = frameIn('FIX.4.4', `35=D|58=${'x'.repeat(200)}`).bytes
  expect(read(long.subarray(0, 30), MESSAGES[0].bytes)).toEqual({ garbled: ['garbled'], frames: [MESSAGES[0]] })
})

test('an impossibly large length is rejected without waiting for the body', () => {
  expect(read('8=FIX.4.4\x019=99999999\x0135=D\x01', STREAM)).toEqual({ garbled: ['oversized'], frames: MESSAGES })
})

test('any fields are read as a message or as a field error, and never crash', () => {
  const tags = fc.constantFrom(
    7,
    11,
    14,
    16,
    17,
    31,
    34,
    36,
    37,
    38,
    39,
    40,
    41,
    44,
    48,
    49,
    52,
    54,
    55,
    56,
    59,
    60,
    150,
    151,
    448,
    452,
    453,
  )
  const values = fc.oneof(
    fc.string(),
    fc.constantFrom('1', '2', '-1', '1e9', '31.9001', '20261321-25:00:00', '20261221-01:00:00'),
  )
  fc.assert(
    fc.property(
      fc.constantFrom(...'012345A89DFGjZ'),
      fc.array(fc.tuple(tags, values), { maxLength: 40 }),
      fc.uint8Array(),
      (type, pairs, junk) => {
        const { frames } = read(
          junk,
          frameIn('FIX.4.4', [`35=${type}`, ...pairs.map((pair) => pair.join('=').replaceAll('|', ''))].join('|'))
            .bytes,
        )
        expect(frames).toHaveLength(1)
        for (const outcome of [headerOf(frames[0]), bodyOf(frames[0])])
          expect(outcome === null || outcome instanceof FieldError || 'seq' in outcome || 'kind' in outcome).toBe(true)
      },
    ),
    { seed: 8, numRuns: 1000 },
  )
})

function sent(order, dialect) {
  const frame = frameOf(dialect.beginString, HEADER, {
    kind: 'new',
    clientId: '1',
    ...orderFields(order, '0746', dialect),
  })
  return { text: written(frame), read: orderIn(bodyOf(frame), frame, dialect) }
}

const ORDER = { code: '00700', side: 'buy', type: 'limit', price: 430_200, qty: 100, auction: null }

test.each(Object.entries(DIALECTS))('every kind of order is read back as it was written, in %s', (name, dialect) => {
  for (const [type, auction] of Object.values(ORDER_FORMS)) {
    const order = { ...ORDER, type, auction, price: type === 'at-auction' ? null : ORDER.price }
    expect(sent(order, dialect).read).toEqual({ ...order, auction: name === 'ocg-c' ? null : auction })
  }
  for (const flags of [
    { allOrNothing: true },
    { type: 'enhanced-limit', allOrNothing: true },
    { side: 'short-sell', exempt: true },
  ])
    expect(sent({ ...ORDER, ...flags }, dialect).read).toEqual({ ...ORDER, ...flags })
})

test('the dialects write what their gateways expect', () => {
  const short = { ...ORDER, side: 'short-sell', type: 'at-auction-limit', auction: 'cas' }
  expect(sent(short, DIALECTS['ocg-c']).text).toContain(
    '|11=1|453=1|448=746|447=D|452=1|48=700|22=8|207=XHKG|44=430.20|54=5|38=100|40=2|59=9|10=',
  )
  expect(sent(short, DIALECTS['fix-4.4']).text).toContain(
    '|55=0700.HK|207=XHKG|44=430.20|54=5|38=100|40=2|59=7|114=N|10=',
  )
})
