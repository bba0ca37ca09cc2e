import { once } from 'node:events'
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../../../testing/scratch'
import { badLine, fixHost, HERE, MEMBER, quietMorning, RawPeer, routeTo, until } from '../../../testing/wire'
import { readOrderLog } from '../../import/order-log'
import { DIALECTS } from '../dialect'

/** A scripted gateway, with one order acknowledged. */
async function handMade() {
  const server = createServer().listen(0, HERE)
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const route = routeTo(server.address().port)
  const gateway = new RawPeer((await once(server, 'connection'))[0], {
    beginString: 'FIXT.1.1',
    sender: 'HKEXCO',
    target: MEMBER.compId,
  })
  await until(() => gateway.heard.length === 1)
  gateway.send('A', '98=0|108=20')
  await route.up()
  const report = (fields) => gateway.send('8', `${fields}|11=1|37=X|48=101|22=8|54=1`)
  const entered = route.buy()
  report('17=a|150=0|39=0|14=0|151=500')
  await entered
  return {
    route,
    gateway,
    report,
    settled: () => gateway.ask('1', '112=x').then(() => until(() => gateway.heard.at(-1)[112])),
  }
}

test.each(Object.keys(DIALECTS))('in %s, what happened during a restart reaches the blotter once', async (name) => {
  const [host, dialect] = [await fixHost(), DIALECTS[name]]
  const line = await badLine(() => host.port)
  const first = routeTo(line.port, { dialect })
  await first.up()
  expect(first.initiator.isSimulator).toBe(true)
  expect(await first.buy({ account: 'ABC123.2568' })).toEqual({ outcome: 'done', id: '1' })
  expect(await first.buy({ price: 12_000 })).toMatchObject({
    outcome: 'refused',
    refusal: { cause: 'gateway', words: expect.stringContaining('upper limit') },
  })
  line.swallows.up = true
  const lost = first.buy({ type: 'at-auction', price: null, qty: 300 })
  await until(() => line.swallowed.includes('11=3'))
  first.close()
  line.cut()
  expect(await lost).toMatchObject({ fault: { problem: { cause: 'gateway-unanswered' } } })

  const second = routeTo(line.port, { dialect, path: first.path })
  expect(second.view('3').awaiting).toBe('new')
  await until(() => second.view('3').awaiting === undefined)
  second.close()
  for (let phase = 0; phase < 3; phase++) host.skip()

  const third = routeTo(line.port, { dialect, path: first.path })
  await until(() => third.view('1').filled === 300)
  expect(third.blotter.fills).toMatchObject([
    { order: '3', qty: 300, counterparty: '0007' },
    { order: '1', qty: 300, account: 'ABC123.2568' },
  ])
  expect(await third.ask({ do: 'cancel', id: '1' })).toMatchObject({ outcome: 'refused', refusal: { reason: '102=0' } })
  expect(host.orders().map(({ status }) => status)).toEqual(['open', 'rejected', 'filled'])

  // Its store is a FIX log.
  const { actions } = await readOrderLog({ name: 'day.fix', bytes: readFileSync(first.path) }, quietMorning())
  expect(actions.map(({ command }) => `${command.do} ${command.id}`)).toEqual(['new 1', 'new 2', 'new 3', 'cancel 1'])
})

test('a report that comes again, under its own number or a new one, is dropped', async () => {
  const { route, gateway, report, settled } = await handMade()
  const fill = '17=b|150=F|39=1|31=10|32=200|14=200|151=300'
  report(fill)
  gateway.seq--
  report(`43=Y|${fill}`)
  report(`97=Y|${fill}`)
  await settled()
  expect([route.blotter.fills.length, route.view('1').filled, route.health.counts.repeated]).toEqual([1, 200, 2])
})

test('a cancelled trade leaves the blotter, and its shares do not go back into the order', async () => {
  const { route, report, settled } = await handMade()
  report('17=b|150=F|39=2|31=10|32=500|14=500|151=0')
  report('17=c|19=b|150=H|39=2|14=0|151=0')
  await settled()
  expect(route.blotter.fills).toEqual([])
  expect(route.view('1')).toMatchObject({ status: 'cancelled', filled: 0 })
  expect(route.blotter.notices.at(-2)).toMatchObject({ kind: 'trade-cancelled', qty: 500 })
})

const FILL = '17=b|150=F|39=2|31=10|32=500|14=500|151=0'

test.each([
  ['an average price', ['17=b|150=F|39=2|31=10.4975|32=500|14=500|151=0'], 'filled 500', ['500@10498']],
  ["FIX 4.2's fill", ['17=b|150=2|39=2|31=10|32=500|14=500|151=0'], 'filled 500', ['500@10000']],
  ['a correction', [FILL, '17=c|19=b|150=G|39=1|31=10.02|32=200|14=200|151=300'], 'open 200', ['200@10020']],
  ['a cancelled trade that goes back to work', [FILL, '17=c|19=b|150=H|39=0|14=0|151=500'], 'open 0', []],
  ['done for the day', ['17=b|150=3|39=3|14=0|151=0'], 'cancelled 0', []],
  [
    'a status that includes a fill which was never reported',
    ['17=0|150=I|39=2|14=500|151=0'],
    'filled 500',
    ['unaccounted'],
  ],
  ['a fill that cannot be read', ['17=b|150=F|39=2|31=ten|32=500|14=500|151=0'], 'open 0', ['unaccounted']],
])("a broker's gateway may send %s", async (_, reports, standing, told) => {
  const { route, report, settled } = await handMade()
  for (const each of reports) report(each)
  await settled()
  const { fills, notices } = route.blotter
  expect(`${route.view('1').status} ${route.view('1').filled}`).toBe(standing)
  expect([
    ...fills.map(({ qty, price }) => `${qty}@${price}`),
    ...notices.map(({ kind }) => kind).filter((kind) => kind === 'unaccounted'),
  ]).toEqual(told)
})

test('an order can be cancelled behind requests that were never answered', async () => {
  const { route, gateway } = await handMade()
  const [entered] = [route.buy(), route.ask({ do: 'amend', id: '2', qty: 600 })]
  const cancelled = route.ask({ do: 'cancel', id: '2' })
  await until(() => gateway.heard.at(-1)[35] === 'F')
  expect(gateway.heard.at(-1)).toMatchObject({ 11: '4', 41: '3' })
  gateway.send('8', '11=4|41=3|37=Y|54=1|17=b|150=4|39=4|14=0|151=0')
  expect([(await entered).outcome, (await cancelled).outcome]).toEqual(['done', 'done'])
  expect(route.view('2')).toMatchObject({ status: 'cancelled', cancellation: { cause: 'user' }, awaiting: undefined })
})

test('a failed amendment that cancels the order is reported', async () => {
  const { route, gateway } = await handMade()
  const amended = route.ask({ do: 'amend', id: '1', price: 10_100 })
  gateway.send('8', '11=2|41=1|37=X|54=1|17=b|150=4|39=4|378=100|14=0|151=0')
  expect(await amended).toMatchObject({ outcome: 'refused', refusal: { reason: '378=100' } })
  expect(route.view('1')).toMatchObject({ status: 'cancelled', price: 10_000, awaiting: undefined })
})

test.each([
  ['3', '45=3|373=1|58=No', '373=1'],
  ['j', '45=3|380=8|58=No', '380=8'],
])('a reject of type %s answers the order that it names', async (type, fields, reason) => {
  const { route, gateway } = await handMade()
  const entered = route.buy()
  gateway.send(type, fields)
  expect(await entered).toEqual({ outcome: 'refused', refusal: { cause: 'gateway', reason, words: 'No' } })
  expect(route.view('2').status).toBe('rejected')
})

test('a fill of an order that was entered elsewhere is still seen', async () => {
  const { route, gateway, settled } = await handMade()
  gateway.send('8', '11=900|37=Y|48=5|22=8|54=2|38=400|44=60|17=b|150=F|39=2|31=60|32=400|14=400|151=0')
  await settled()
  expect(route.view('900')).toMatchObject({ code: '00005', side: 'sell', status: 'filled' })
})

test('with OCG-C an account must be a BCAN, and nothing is sent without a session', async () => {
  const { route, gateway } = await handMade()
  expect(() => route.buy({ account: 'Chan' })).toThrow('needs-bcan')
  gateway.socket.destroy()
  await until(() => route.health.state !== 'up')
  expect(() => route.buy()).toThrow('gateway-down')
  expect(route.blotter.orders.size).toBe(1)
})

test('a wrong password is tried once', async () => {
  const host = await fixHost()
  const route = routeTo(host.port, { password: 'guess' })
  await until(() => route.health.detail)
  await new Promise((resolve) => setTimeout(resolve, 1300))
  expect(route.health).toMatchObject({
    state: 'down',
    detail: expect.stringContaining('password'),
    counts: { sent: 1 },
  })
})

test('a report that is damaged in the store is asked for again', async () => {
  const host = await fixHost()
  const first = routeTo(host.port)
  await first.up()
  await first.buy()
  await first.buy()
  first.close()
  writeFileSync(first.path, readFileSync(first.path, 'latin1').replace('150=0', '150=1'), 'latin1')
  const second = routeTo(host.port, { path: first.path })
  await until(() => second.view('1').awaiting === undefined)
  expect([second.blotter.history.length, second.health.counts.garbled]).toEqual([2, 1])
})

test('a store is locked to one terminal, and a store of a later format is not changed', () => {
  const { path } = routeTo(1)
  expect(() => routeTo(1, { path })).toThrow('journal-in-use')
  const later = `${scratchFolder()}/later.fix`
  writeFileSync(later, '# Uncross FIX store, format 2\n')
  expect(() => routeTo(1, { path: later })).toThrow('unknown-format')
})

test('a store of format 1 opens whole', () => {
  const path = `${scratchFolder()}/kept.fix`
  copyFileSync('src-main/adapters/fix/kept/format-1.fix', path)
  const { blotter, health, view } = routeTo(1, { path })
  expect([view('1'), view('3')]).toMatchObject([
    { status: 'open', qty: 700, filled: 600, account: 'ABC123.2568' },
    { status: 'rejected' },
  ])
  expect([blotter.fills.length, health.next, health.counts]).toEqual([2, { in: 7, out: 6 }, {}])
})
