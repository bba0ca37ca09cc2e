import { expect, test } from 'vitest'
import { formatTime } from '#shared/market/time'
import { frameIn, quietMorning } from '../../testing/wire'
import { previewLog } from './log-preview'
import { readOrderLog } from './order-log'

const message = (fields, version = 'FIX.4.4') => frameIn(version, `${fields}|52=20261221-01:05:00`).bytes.toString()
const entry = (id, rest = '40=2|44=10|59=2', sender = 'OMS') =>
  message(`35=D|49=${sender}|56=GW|11=${id}|55=0101.HK|54=1|38=500|${rest}`)
const LOG = [
  message('35=0|49=OMS|56=GW'),
  entry('A', '40=2|44=10|59=2|1=客戶|60=20261221-01:04:59.5'),
  message('35=8|49=GW|56=OMS|11=A|150=0|60=20261221-01:05:00.250'),
  entry('A', '43=Y|40=2|44=10|59=2'),
  message('35=G|49=OMS|56=GW|11=B|41=A|55=0101.HK|54=1|38=400|44=10.02|60=20261221-01:06:00'),
  message('35=F|49=OMS|56=GW|11=C|41=B|55=0101.HK|54=1|60=20261221-01:07:00'),
]

const fileOf = (text, encoding = 'utf8') => ({ name: 'gateway.log', bytes: Buffer.from(text, encoding) })

async function read(text, encoding = undefined) {
  const { actions, notes } = await readOrderLog(fileOf(text, encoding), quietMorning())
  return { notes, actions: actions.map(({ at, command }) => ({ at: formatTime(at), ...command })) }
}

test.each([
  ['with SOH', LOG.join('\n')],
  ['with bars and CRLF', LOG.join('\r\n').replaceAll('\x01', '|')],
  [
    'with ^A, and no last delimiter',
    LOG.map((each) => each.slice(0, -1))
      .join('\n')
      .replaceAll('\x01', '^A'),
  ],
  ['with spaced bars', LOG.join('\n').replaceAll('\x01', ' | ')],
  ['after time stamps', LOG.map((each) => `20261221-01:05:00.123 : ${each}`).join('\n')],
  ['all on one line', LOG.join('')],
  ['saved as UTF-16', `\ufeff${LOG.join('\n')}`, 'utf16le'],
])("a log %s gives each order once, at the gateway's time", async (_, text, encoding) => {
  expect(await read(text, encoding)).toEqual({
    notes: [],
    actions: [
      {
        at: '09:05:00.250',
        do: 'new',
        id: 'A',
        code: '00101',
        broker: '1234',
        account: '客戶',
        side: 'buy',
        type: 'at-auction-limit',
        price: 10_000,
        qty: 500,
      },
      { at: '09:06:00.000', do: 'amend', id: 'A', price: 10_020, qty: 400 },
      { at: '09:07:00.000', do: 'cancel', id: 'A' },
    ],
  })
})

test.each([
  ['40=5', 'at-auction'],
  ['40=B|44=10', 'at-auction-limit'],
  ['40=1|59=9', 'at-auction'],
  ['40=2|44=10', 'enhanced-limit'],
  ['40=2|44=10|59=3', 'special-limit'],
])('%s is %s', async (tags, type) => expect((await read(entry('A', tags))).actions[0].type).toBe(type))

test("two senders' ids are kept apart", async () => {
  const { actions } = await read(
    [entry('1'), entry('1', undefined, 'OTHER'), message('35=F|49=OTHER|56=GW|11=2|41=1|55=101|54=1')].join('\n'),
  )
  expect(actions.map(({ id }) => id)).toEqual(['1', 'OTHER-1', 'OTHER-1'])
})

test('an edited message and a stray cancellation are noted', async () => {
  const { notes } = await read([entry('A').replace('500', '600'), LOG[5]].join('\n'))
  expect(notes).toEqual([
    { cause: 'fix-checksums', messages: 1, line: 1 },
    { cause: 'fix-strays', messages: 1, line: 2 },
  ])
})

test.each([
  [entry('A').slice(0, 60), { cause: 'fix-cut' }],
  [entry('A', '40=2|44=ten'), { cause: 'fix-field', tag: 44, value: 'ten' }],
  [entry('A', '40=1'), { cause: 'fix-field', tag: 40, value: '1' }],
  [entry('A', '40=2|44=10|207=XTKS'), { cause: 'fix-field', tag: 207, value: 'XTKS' }],
  [entry('A', '40=2|44=10|60=20261222-01:00:00'), { cause: 'other-date', written: '2026-12-22', date: '2026-12-21' }],
])('a log with no order that can be read names the first, with its line: %#', async (line, problem) => {
  await expect(read(`${LOG[0]}\n${line}`)).rejects.toMatchObject({ fault: { file: 'gateway.log', line: 2, problem } })
})

const report = (fields) => message(`35=8|49=GW|56=OMS|${fields}|60=20261221-01:05:01`)
const done = async (...lines) => {
  const { actions, notes } = await read(lines.join('\n'))
  return [...actions.map((action) => `${action.do} ${action.id}`), ...notes.map(({ cause }) => cause)]
}

test.each([
  [
    'an unreadable order is noted',
    [entry('A'), entry('B', '40=2|44=1.2345'), entry('C').slice(0, 50)],
    ['new A', 'fix-unread'],
  ],
  [
    "the scenario's ids are not the log's",
    [entry('P'), message('35=F|49=OMS|11=2|41=P|55=101|54=1')],
    ['new OMS-P', 'cancel OMS-P'],
  ],
  [
    'a cancellation never precedes its order',
    [entry('A'), report('11=A|150=0'), message('35=F|49=OMS|11=2|41=A|55=101|54=1')],
    ['new A', 'cancel A'],
  ],
  [
    "the gateway's own refusal is left out",
    [entry('A'), entry('B'), report('11=B|150=8|103=3')],
    ['new A', 'fix-refused'],
  ],
  ["the exchange's refusal stays, to be explained", [entry('A', '40=2|44=12|59=2'), report('11=A|150=8')], ['new A']],
  [
    'a message rejected for its form gives way to its correction',
    [entry('A', '34=7|40=9'), message('35=3|49=GW|56=OMS|45=7'), entry('A')],
    ['new A'],
  ],
  [
    "the gateway's own cancellation is made",
    [entry('A'), report('11=A|150=0'), report('11=A|150=4|14=0')],
    ['new A', 'cancel A'],
  ],
  [
    'a fill that the replay does not give is noted',
    [entry('A', '40=2|44=9.9|59=2'), report('11=A|150=F|14=500')],
    ['new A', 'fix-differs'],
  ],
  ['one that it gives is not', [entry('A'), report('11=A|150=F|14=500')], ['new A']],
])('%s', async (_, lines, outcome) => expect(await done(...lines)).toEqual(outcome))

test('a | or a line break in a value is part of it', async () => {
  const text = frameIn(
    'FIX.4.4',
    '35=D|49=A|11=A|55=101|54=1|38=500|40=1|59=2|58=a#b\nc|60=20261221-01:05:00',
  ).bytes.toString()
  expect((await read(text.replaceAll('\x01', '|').replace('#', '|'))).actions).toMatchObject([{ id: 'A' }])
})

test('its preview has the date and the codes', async () => {
  expect(await previewLog(fileOf(LOG.join('\n')))).toMatchObject({
    fixed: true,
    rows: 3,
    date: '2026-12-21',
    codes: ['00101'],
    sample: [{ line: 2 }, { line: 5 }, { line: 6 }],
  })
})
