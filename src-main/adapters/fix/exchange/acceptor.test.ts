import { generateKeyPairSync } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { describe, expect, test } from 'vitest'
import { scratchFolder } from '../../../testing/scratch'
import { fixHost, HERE, MEMBER, RawPeer, routeTo, until } from '../../../testing/wire'
import { DIALECTS } from '../dialect'
import { storeOf } from './member'

const NAMING = '453=1|448=1234|447=D|452=1|48=101|22=8|207=XHKG|54=1|60=20261221-01:01:00'
const order = (id, changes = {}) =>
  Object.entries(changes).reduce(
    (fields, [was, is]) => fields.replace(was, is),
    `11=${id}|${NAMING}|38=500|40=2|44=10|59=9|1812=1|1813=100|1814=1`,
  )

async function loggedOn() {
  const host = await fixHost()
  return { host, peer: await RawPeer.logOn(host.port) }
}

describe('logging on', () => {
  test('the simulator identifies itself in its Logon', async () => {
    const { peer } = await loggedOn()
    expect(peer.heard).toMatchObject([
      { 35: 'A', 34: '1', 49: 'HKEXCO', 789: '2', 1137: '9', 1409: '0', 464: 'Y', 553: 'UNCROSS-SIMULATOR' },
    ])
  })

  test.each([
    ['a wrong password', { fields: '1402=guess' }, /password/],
    ['an unknown sender', { identity: { beginString: 'FIXT.1.1', sender: 'WHO', target: 'HKEXCO' } }, /SenderCompID/],
    ['a second connection', {}, /logged on already/],
  ])('%s is refused, and the session is untouched', async (_, attempt, words) => {
    const { host, peer } = await loggedOn()
    const stranger = await RawPeer.logOn(host.port, attempt)
    expect(stranger.heard).toMatchObject([{ 35: '5', 58: expect.stringMatching(words) }])
    expect(await peer.ask('1', '112=hello')).toMatchObject({ 35: '0', 34: '2', 112: 'hello' })
  })

  test('an order before any logon is never carried out', async () => {
    const host = await fixHost()
    const peer = new RawPeer(connect(host.port, HERE))
    expect(await peer.ask('D', `${order(1)}|1402=${MEMBER.password}`)).toMatchObject({ 35: '5' })
    expect(host.orders()).toEqual([])
  })

  test('with a key, a password must come encrypted for it, and is stored nowhere', async () => {
    const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
    const host = await fixHost({ privateKey })
    expect((await RawPeer.logOn(host.port)).heard).toMatchObject([{ 35: '5' }])
    const route = routeTo(host.port, { publicKey })
    await route.up()
    for (const path of [route.path, storeOf({ ...MEMBER, dialect: DIALECTS['ocg-c'] }, host.marketHost)])
      expect(readFileSync(path, 'latin1')).toMatch(/^# Uncross FIX store, format 1\n(?![\s\S]*1402=)/)
  })

  test('FIX 4.4 may reset the numbers, and OCG-C may not', async () => {
    const host = await fixHost()
    const identity = { beginString: 'FIX.4.4', sender: MEMBER.compId, target: 'HKEXCO' }
    for (let turn = 0; turn < 2; turn++) {
      const peer = await RawPeer.logOn(host.port, { identity, fields: `141=Y|554=${MEMBER.password}` })
      expect([peer.heard[0], await peer.ask('5')]).toMatchObject([
        { 35: 'A', 34: '1', 141: 'Y' },
        { 35: '5', 34: '2' },
      ])
    }
    expect((await RawPeer.logOn(host.port, { fields: `141=Y|1137=9|1402=${MEMBER.password}` })).heard).toMatchObject([
      { 35: '5' },
    ])
  })

  test('a silent peer gets heartbeats, then a test request, and is then disconnected', async () => {
    const { host, peer } = await loggedOn()
    for (const seconds of [20, 20, 21, 20]) host.wait(seconds * 1000)
    await until(() => peer.closed)
    expect(peer.heard.map((tags) => tags[35])).toEqual(['A', '0', '0', '1'])
  })
})

describe('orders', () => {
  test('a fill names the other broker and the auction, and never the client', async () => {
    const { host, peer } = await loggedOn()
    await peer.ask('D', order(1, { '453=1': '453=2|448=ABC123.2568|447=D|452=3' }))
    for (let phase = 0; phase < 3; phase++) host.skip()
    await until(() => peer.heard.length === 4)
    expect(peer.heard[3]).toMatchObject({
      150: 'F',
      39: '2',
      31: '10.00',
      32: '200',
      14: '500',
      151: '0',
      574: '5',
      448: '8',
      452: '17',
      60: '20261221-01:21:00.000000',
    })
    expect(host.orders()[0].account).toBe('ABC123.2568')
    expect(JSON.stringify(peer.heard)).not.toContain('ABC123')
  })

  test('an order rejected for its form has not used up its id', async () => {
    const { peer } = await loggedOn()
    expect([await peer.ask('D', order(1, { '54=1': '54=9' })), await peer.ask('D', `97=Y|${order(1)}`)]).toMatchObject([
      { 35: '3' },
      { 150: '0' },
    ])
  })

  test('an amendment that loses its place gets a new OrderID', async () => {
    const { peer } = await loggedOn()
    const reports = [
      await peer.ask('D', order(1)),
      await peer.ask('G', `41=1|${order(2, { '38=500': '38=400' })}`),
      await peer.ask('G', `41=2|${order(3)}`),
    ]
    expect(reports.map((tags) => [tags[150], tags[41], tags[37] === reports[0][37]])).toEqual([
      ['0', undefined, true],
      ['5', '1', true],
      ['5', '2', false],
    ])
  })

  test.each([
    [
      'outside the limits',
      'D',
      order(2, { '44=10': '44=12' }),
      { 150: '8', 103: '16', 1328: expect.stringContaining('stage 1 upper limit of 11.50') },
    ],
    ['not in whole lots', 'D', order(2, { '38=500': '38=550' }), { 150: '8', 103: '13' }],
    ['a used ClOrdID', 'D', order(1), { 150: '8', 103: '6', 37: 'NONE' }],
    ['an odd lot', 'D', `${order(2)}|1093=1`, { 150: '8', 103: '99' }],
    ['an unknown security', 'D', order(2, { '48=101': '48=999' }), { 35: 'j', 380: '2', 379: '2' }],
    ["another broker's number", 'D', order(2, { '448=1234': '448=7' }), { 35: '3', 371: '448', 373: '5' }],
    ['a ClOrdID that is no number', 'D', order('x'), { 35: '3', 371: '11' }],
    ['no quantity', 'D', order(2, { '38=500|': '' }), { 35: '3', 371: '38', 373: '1' }],
    ['a price that is no number', 'D', order(2, { '44=10': '44=ten' }), { 35: '3', 371: '44', 373: '6' }],
    ['a market order', 'D', order(2, { '40=2': '40=1', '59=9': '59=0' }), { 35: '3', 371: '40' }],
    ['two quantities', 'D', `${order(2)}|38=900`, { 35: '3', 371: '38', 373: '13' }],
    ['another exchange', 'D', order(2, { XHKG: 'XTKS' }), { 35: '3', 371: '207' }],
    ['a miscounted group', 'D', order(2, { '453=1': '453=7' }), { 35: '3', 371: '453' }],
    ['amending it to an at-auction order', 'G', `41=1|${order(2, { '40=2|44=10': '40=1' })}`, { 35: '9', 102: '99' }],
    ['cancelling an order of the script', 'F', `11=2|41=P|${NAMING}`, { 35: '9', 102: '1', 434: '1' }],
    ['amending it to the other side', 'G', `41=1|${order(2, { '54=1': '54=2' })}`, { 35: '9', 102: '99', 434: '2' }],
    ['a manual trade', 'AE', '571=1', { 35: 'j', 380: '3' }],
  ])('%s is refused, and changes nothing', async (_, type, fields, answer) => {
    const { host, peer } = await loggedOn()
    await peer.ask('D', order(1))
    expect(await peer.ask(type, fields)).toMatchObject(answer)
    expect(host.orders().filter(({ status }) => status === 'open')).toMatchObject([{ qty: 500, side: 'buy' }])
  })
})

describe('recovery', () => {
  test('a message with a bad checksum is counted and ignored, and a resend is requested', async () => {
    const { host, peer } = await loggedOn()
    peer.socket.write(peer.bytes('D', order(1)).toString('latin1').replace('38=500', '38=900'), 'latin1')
    expect(await peer.ask('D', order(2))).toMatchObject({ 35: '2', 7: '2' })
    peer.send('D', `43=Y|${order(1)}`, 2)
    peer.send('D', `43=Y|${order(2)}`, 3)
    await peer.ask('1', '112=done')
    await until(() => peer.heard.at(-1)[112])
    expect(host.orders().map(({ qty }) => qty)).toEqual([500, 500])
    host.wait(1000)
    expect(host.messages.findLast(({ type }) => type === 'wire').wire.links[1].counts).toMatchObject({
      garbled: 1,
      gaps: 1,
      repeated: 1,
    })
  })

  test("a resend gives the reports again, and fills the gaps of the session's own messages", async () => {
    const { peer } = await loggedOn()
    const report = await peer.ask('D', order(1))
    await peer.ask('1', '112=x')
    await peer.ask('2', '7=1|16=0')
    await until(() => peer.heard.length === 6)
    expect(peer.heard.slice(3)).toMatchObject([
      { 35: '4', 34: '1', 123: 'Y', 36: '2' },
      { ...report, 52: expect.any(String), 43: 'Y', 122: report[52] },
      { 35: '4', 34: '3', 36: '4' },
    ])
  })

  test('a sequence reset cannot lower the sequence number', async () => {
    const { peer } = await loggedOn()
    expect(await peer.ask('4', '36=1')).toMatchObject({ 35: '3', 371: '36' })
  })

  test('a sequence number that is too low ends the session', async () => {
    const { host, peer } = await loggedOn()
    expect(await peer.ask('D', order(1), 1)).toMatchObject({
      35: '5',
      58: 'MsgSeqNum too low, expecting 2 but received 1',
    })
    expect(host.orders()).toEqual([])
  })

  test.each([
    ['after it had reported', 0, false],
    ['between the journal and the report', 1, false],
    ['between the store and the journal', 1, true],
  ])('a host that died %s reports the order once, under the same numbers', async (_, lostMessages, lostEntry) => {
    const kept = { folder: scratchFolder(), journal: `${scratchFolder()}/day.uncross` }
    const first = await fixHost(kept)
    const peer = await RawPeer.logOn(first.port)
    const journal = readFileSync(kept.journal)
    await peer.ask('D', order(1))
    const path = storeOf({ ...MEMBER, dialect: DIALECTS['ocg-c'] }, first.marketHost)
    const lines = readFileSync(path, 'latin1').trimEnd().split('\n')
    await first.host.close()
    writeFileSync(path, `${lines.slice(0, lines.length - lostMessages).join('\n')}\n8=FIXT.1.1\x019=2`, 'latin1')
    if (lostEntry) writeFileSync(kept.journal, journal)

    const second = await fixHost(kept)
    const again = await RawPeer.logOn(second.port, { seq: 3, fields: `789=2|1137=9|1402=${MEMBER.password}` })
    await again.ask('1', '112=done')
    await until(() => again.heard.at(-1)[112])
    expect(again.heard.filter((tags) => tags[35] === '8')).toMatchObject([{ 34: '2', 43: 'Y', 11: '1', 150: '0' }])
    expect(second.orders()).toHaveLength(1)
  })

  test('a new market logs everybody out, and starts from 1', async () => {
    const { host, peer } = await loggedOn()
    await peer.ask('D', order(1))
    host.ask({ do: 'restart' })
    await until(() => peer.closed)
    expect(await (await RawPeer.logOn(host.port)).ask('D', order(1))).toMatchObject({ 34: '2', 150: '0' })
  })
})
