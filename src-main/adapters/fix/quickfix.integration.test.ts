import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeEach, describe, expect, test } from 'vitest'
import { buildCounterpart, startCounterpart, WHY_NO_QUICKFIX } from '../../testing/quickfix/counterpart'
import { badLine, fixHost, freePort, MEMBER, routeTo, until } from '../../testing/wire'
import { DIALECTS } from './dialect'

const folder = mkdtempSync(join(tmpdir(), 'uncross-quickfix-'))
let program: string

beforeEach(({ skip }) => {
  if (WHY_NO_QUICKFIX && !process.env.UNCROSS_REQUIRE_QUICKFIX) {
    console.warn(`Skipped. ${WHY_NO_QUICKFIX}`)
    skip(WHY_NO_QUICKFIX)
  }
  program ??= buildCounterpart(folder)
}, 180_000)
afterAll(() => rmSync(folder, { recursive: true }))

const AT = '60=20261221-01:21:00.000'

describe.each([
  {
    name: 'ocg-c',
    instrument: '453=1|448=1234|447=D|452=1|48=101|22=8|207=XHKG',
    auction: '9',
    ofOrders: '|1812=1|1813=100|1814=1',
    ofReports: '',
    password: 1402,
  },
  { name: 'fix-4.4', instrument: '55=0101.HK', auction: '2', ofOrders: '', ofReports: '|6=0', password: 554 },
])('QuickFIX, in $name', ({ name, instrument, auction, ofOrders, ofReports, password }) => {
  const dialect = DIALECTS[name]
  const { beginString } = dialect
  const rejects = (quickfix) =>
    [...quickfix.all('admin-out'), ...quickfix.all('admin-in')].filter((tags) => tags[35] === '3')

  test('trades an auction against our acceptor, through a disconnect that loses messages both ways', async () => {
    const host = await fixHost()
    const line = await badLine(() => host.port)
    const quickfix = await startCounterpart(program, 'initiator', {
      beginString,
      sender: MEMBER.compId,
      target: 'HKEXCO',
      port: line.port,
      logon: [`${password}=${MEMBER.password}`],
    })
    const order = (ids, terms) => `${ids}|${instrument}|54=1|${AT}|${terms}|59=${auction}${ofOrders}`
    await until(() => quickfix.all('logon').length === 1)

    await quickfix.send(order('35=D|11=1', '38=400|40=2|44=10'))
    await quickfix.send(order('35=G|11=2|41=1', '38=500|40=2|44=10.02'))
    await quickfix.send(order('35=D|11=3', '38=100|40=1'))
    await quickfix.send(`35=F|11=4|41=3|${instrument}|54=1|${AT}`)
    await quickfix.send(order('35=D|11=5', '38=100|40=2|44=12'))
    await quickfix.received({ 11: '5', 150: '8' })
    host.skip()
    await quickfix.send(`35=F|11=6|41=2|${instrument}|54=1|${AT}`)
    await quickfix.received({ 35: '9', 11: '6', 102: '0' })

    // The order is lost on its way to the acceptor, and is accepted after a resend.
    line.swallows.up = true
    await quickfix.send(order('35=D|11=7', '38=200|40=1'))
    await until(() => line.swallowed.includes('11=7'))
    line.cut()
    await quickfix.received({ 11: '7', 150: '0' })

    // The fills are lost on their way to the initiator.
    line.swallows.down = true
    host.skip()
    host.skip()
    await until(() => line.swallowed.includes('150=F'))
    line.cut()
    await quickfix.received({ 11: '2', 150: 'F', 14: '400' })

    expect(
      quickfix
        .all('app')
        .map((tags) => [tags[11], tags[150] ?? 'refused', tags[32], tags[31], tags[43]].filter(Boolean).join(' ')),
    ).toEqual([
      '1 0',
      '2 5',
      '3 0',
      '4 4',
      '5 8',
      '6 refused',
      '7 0',
      '7 F 200 10.02 Y',
      '2 F 100 10.02 Y',
      '2 F 300 10.02 Y',
    ])
    expect(host.orders().map(({ status, filled }) => `${status} ${filled}`)).toEqual([
      'open 400',
      'cancelled 0',
      'rejected 0',
      'filled 200',
    ])
    expect(quickfix.all('logon')).toHaveLength(3)
    expect(rejects(quickfix)).toEqual([])
  })

  test('is the gateway for our initiator, through a disconnect and a restart that lose messages both ways', async () => {
    const port = await freePort('tcp')
    const quickfix = await startCounterpart(program, 'acceptor', {
      beginString,
      sender: 'HKEXCO',
      target: MEMBER.compId,
      port,
    })
    const line = await badLine(() => port)
    let execId = 0
    const report = (fields) => quickfix.send(`35=8|37=X|17=${++execId}|${instrument}|54=1|${AT}|${fields}${ofReports}`)
    const first = routeTo(line.port, { dialect })
    await first.up()
    expect(first.initiator.isSimulator).toBe(false)

    const entered = first.buy()
    await quickfix.received({ 35: 'D', 11: '1', 38: '500', 40: '2', 44: '10.00', 59: auction })
    await report('11=1|150=0|39=0|14=0|151=500')
    expect(await entered).toEqual({ outcome: 'done', id: '1' })

    line.swallows.up = true
    const amended = first.ask({ do: 'amend', id: '1', qty: 600 })
    await until(() => line.swallowed.includes('35=G'))
    expect(first.view('1').awaiting).toBe('amend')
    line.cut()
    await quickfix.received({ 35: 'G', 11: '2', 41: '1', 38: '600', 43: 'Y' })
    await report('11=2|41=1|150=5|39=0|38=600|44=10|14=0|151=600')
    expect(await amended).toEqual({ outcome: 'done', id: '1' })

    await report('11=2|150=F|39=1|31=9.99|32=200|14=200|151=400')
    await until(() => first.blotter.fills.length === 1)
    line.swallows.down = true
    await report('11=2|150=F|39=2|31=9.99|32=400|14=600|151=0')
    await until(() => line.swallowed.includes('32=400'))
    line.cut()
    first.close()
    await until(() => quickfix.all('logout').length >= 2)

    const second = routeTo(line.port, { dialect, path: first.path })
    await until(() => second.view('1').status === 'filled')
    expect(second.view('1')).toMatchObject({ qty: 600, filled: 600, awaiting: undefined })
    expect(second.blotter.fills.map(({ qty, price }) => [qty, price])).toEqual([
      [200, 9990],
      [400, 9990],
    ])
    expect(quickfix.all('app').map((tags) => tags[11])).toEqual(['1', '2'])
    expect(rejects(quickfix)).toEqual([])
  })
})
