import { expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { frameIn } from '../../testing/wire'
import { readBrokerRecord } from './broker-record'
import { previewLog } from './log-preview'

const file = (content) => ({ name: 'log', bytes: Buffer.from(content) })
const ordersOf = async (content, options = {}) => (await readBrokerRecord(file(content), options)).orders

test('an order placed on Sunday and filled on Monday is of Monday', async () => {
  const log = `code,side,type,price,qty,status,time,allow pre-market,fill qty,fill price,fill time
700,B,Limit,585,100,Filled,2020-11-29 21:00:00,Y,100,582.00,2020-11-30 09:20:30`
  const order = {
    ...{ date: '2020-11-30', placed: { date: '2020-11-29', at: clock(21, 0) }, sentAt: 0, type: 'at-auction-limit' },
    outcome: { status: 'filled', filled: 100, averagePrice: '582.00', fills: [{ at: clock(9, 20, 30) }] },
  }
  expect(await ordersOf(log)).toMatchObject([order])
  expect(await ordersOf(log, { date: '2020-11-30' })).toMatchObject([order])
  await expect(ordersOf(log, { date: '2020-11-29' })).rejects.toMatchObject({
    fault: { problem: { cause: 'other-date' } },
  })
  expect((await previewLog(file(log))).dates).toEqual(['2020-11-30'])
})

test.each([
  ['700', '2020-11-27 16:10', 'Expired,', '2020-11-27'],
  ['700', '2020-11-27 16:11', 'Expired,', '2020-11-30'],
  ['700', '2020-12-24 12:30', 'Filled,', '2020-12-28'],
  ['700', '2020-11-28 10:00', 'Cancelled,', '2020-11-30'],
  ['700', '2020-11-27 17:00', 'Rejected,', '2020-11-27'],
  ['700', '2020-11-27 17:00', 'Cancelled,2020-11-27 18:00', '2020-11-27'],
  ['HSIZ0', '2020-11-26 18:00', 'Cancelled,2020-11-27 01:00', '2020-11-26'],
])('%s entered at %s and %s is of %s', async (code, time, outcome, date) => {
  const log = `code,side,price,qty,time,status,cancel time\n${code},B,570,100,${time},${outcome}`
  expect(await ordersOf(log)).toMatchObject([{ date }])
  expect(await ordersOf(log, { date })).toMatchObject([{ date }])
})

test('an undated order stays on the day that is asked for', async () => {
  expect(await ordersOf('code,side,price,qty,time\n700,B,570,100,17:00', { date: '2020-11-27' })).toMatchObject([
    { date: '2020-11-27', sentAt: clock(17, 0) },
  ])
})

test.each([undefined, '2020-11-30'])('rows of several days are one order, with %s asked for', async (date) => {
  const log = `time,action,id,code,side,price,qty,status,reason
2020-11-27 10:00,new,A,700,B,570,500,,
2020-11-27 10:01,fill,A,,,570,100,,
2020-11-27 10:02,amend,A,,,571,400,,
2020-11-30 10:00,amend,A,,,572,,,
2020-11-30 10:01,amend,A,,,590,,Rejected,No funds
2020-11-30 10:02,fill,A,,,572,300,,`
  const [order, ...others] = await ordersOf(log, { date })
  expect(others).toEqual([])
  expect(order).toMatchObject({
    date: '2020-11-30',
    price: 571_000,
    qty: 400,
    outcome: { status: 'filled', filled: 400 },
  })
  expect(order.amendments).toEqual([{ at: clock(10, 0), price: 572_000 }])
  expect(order.refusedRequests).toEqual([{ at: clock(10, 1), action: 'amend', text: 'No funds' }])
  expect(order.outcome.fills.map((fill) => fill.date)).toEqual(['2020-11-27', undefined])
})

test.each([undefined, '2026-12-22'])('a FIX order is followed into the next day, with %s asked for', async (date) => {
  const message = (fields, day) => frameIn('FIX.4.4', `${fields}|52=202612${day}-02:00:00`).bytes.toString()
  const log = [
    message('35=D|49=OMS|56=GW|11=A|55=0700.HK|54=1|38=500|40=2|44=570', 21),
    message('35=F|49=OMS|56=GW|11=C|41=A|55=700|54=1', 22),
    message('35=9|49=GW|56=OMS|11=C|41=A|58=Too late', 22),
    message('35=8|49=GW|56=OMS|11=A|17=1|150=F|39=2|32=500|31=570|14=500', 22),
  ].join('\n')
  expect(await ordersOf(log, { date })).toMatchObject([
    {
      ...{ date: '2026-12-22', placed: { date: '2026-12-21' }, outcome: { status: 'filled', filled: 500 } },
      refusedRequests: [{ at: clock(10, 0), action: 'cancel', text: 'Too late' }],
    },
  ])
})
