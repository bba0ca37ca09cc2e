import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { play, playBack } from '../../simulation/play'
import { withOrders } from '../../simulation/scenario'
import { readScenario } from '../scenario/scenario-file'
import { evidenceIn } from './evidence'
import { readOrderLog } from './order-log'
import { readSecuritiesList } from './securities-list'

const sample = (name) => ({ name, bytes: readFileSync(new URL(`samples/${name}`, import.meta.url)) })
const file = (content) => ({ name: 'log', bytes: Buffer.from(content) })
const DAY = readScenario(sample('day.yaml'))
const said = (log) => readOrderLog(log, DAY).catch(({ fault }) => text.fault(fault))

test.each([
  ['futu-zh.csv', [300]],
  ['futu-en.csv', [300]],
  ['fill-rows.csv', [300]],
  ['broker-limit.csv', [100, 200]],
  ['unknown-price-heading.csv', [100]],
  ['futu-api.csv', [100]],
  ['action-is-side.csv', [100]],
  ['type-words.csv', [100, 100, 100, 100]],
  ['time-offset.csv', [100, 100, 100, 100]],
  ['other-days-and-markets.csv', [300]],
  ['back-office-totals.csv', [200, 100]],
  ['same-id-two-brokers.csv', [100, 100, 200]],
])('%s fills %j', async (name, filled) => {
  const { actions } = await readOrderLog(sample(name), DAY)
  const { orders } = play(withOrders(DAY, actions)).exchange
  expect(actions.map(({ command }) => orders.get(command.id).filled)).toEqual(filled)
})

test.each(['ibkr-statement.csv', 'tiger-statement.csv'])('%s cannot be replayed', async (name) => {
  expect(await said(sample(name))).toContain('it lists fills, not orders')
})

test("outside Futu's layout, limit is the exchange's limit order", async () => {
  const { actions, outcomes } = await said(file('time,code,side,qty,price,type\n09:35,101,B,100,350,Limit'))
  expect([actions[0].command.type, outcomes]).toEqual(['limit', undefined])
})

test('the error names the unknown heading, not the cell that then seems to be missing', async () => {
  expect(await said(file('time,code,side,qty,Cap,type\n09:35,101,B,100,350,ELO'))).toBe(
    'log:1: These headings have no column for "price". Not understood: "Cap".',
  )
})

test('outcomes are keyed by the replayed id, and a cancel time is replayed', async () => {
  const { actions, outcomes, notes } = await said(
    file(`id,time,broker,code,side,type,price,qty,status,filled,cancel time
1,09:35,1001,101,B,ELO,349,100,Cancelled,0,10:00
1,09:36,1002,101,B,ELO,350,100,Filled,100,
2,09:37,1002,101,B,ELO,349,100,Parked,0,
3,09:38,1002,101,B,ELO,349,100,Cancelled,0,`),
  )
  expect(actions.slice(4)).toEqual([{ at: clock(10, 0), command: { do: 'cancel', id: '1' } }])
  expect([...outcomes].map(([id, { status }]) => `${id} ${status}`)).toEqual([
    '1 cancelled',
    '1002-1 filled',
    '3 cancelled',
    '2 null',
  ])
  expect(outcomes.get('2').unread).toBe('Parked')
  expect(notes).toMatchObject([
    { cause: 'outcomes-unread', line: 4 },
    { cause: 'untimed-cancels', line: 5 },
  ])
})

test("a cancellation finds its own broker's order, and needs a broker if two share an id", async () => {
  const log = (broker) =>
    file(`time,action,id,broker,code,side,type,price,qty
09:35,new,1,1001,101,B,ELO,349,100
09:36,new,1,1002,101,B,ELO,349,100
09:37,cancel,1,${broker},,,,,`)
  expect((await said(log('1002'))).actions[2].command).toEqual({ do: 'cancel', id: '1002-1' })
  expect(await said(log(''))).toBe('log:4: Several brokers have an order "1". Give the broker in this row.')
})

test.each([
  [undefined, ['S1', 'row-2'], 100],
  [true, ['row-2'], 0],
])('with alone as %s the market has %j', async (alone, ids, filled) => {
  const { recording } = await evidenceIn(sample('day.yaml'), { file: sample('action-is-side.csv'), alone })
  const { orders } = playBack(recording).exchange
  expect([[...orders.values()].map(({ id }) => id), orders.get('row-2').filled]).toEqual([ids, filled])
})

test("the List of Securities is found among a workbook's sheets", async () => {
  expect(await readSecuritiesList(sample('list-extra-sheet.xlsx'))).toMatchObject([{ instrument: { code: '00102' } }])
})

const HEADINGS = 'id,time,code,side,type,price,qty,Outcome,Done Shares'

test('skipped rows are noted in the evidence', async () => {
  const log = file(`${HEADINGS}\na,10:00,101,B,LO,350,100,Unfilled,0\nb,10:00,101,B,LO,abc,100,Filled,100`)
  const { notes, outcomes } = await evidenceIn(sample('day.yaml'), { file: log, skipBadRows: true })
  expect(notes).toMatchObject([{ cause: 'rows-skipped', rows: 1, line: 3 }])
  expect(outcomes.get('a')).toMatchObject({ status: 'open', filled: 0 })
})

test('a row after a replaced one amends its order', async () => {
  const { actions, outcomes } = await said(
    file(`${HEADINGS}\na,10:00,101,B,LO,349,100,Replaced,\na,10:05,101,B,LO,350,100,Filled,`),
  )
  expect(actions[1]).toEqual({ at: clock(10, 5), command: { do: 'amend', id: 'a', price: 350_000 } })
  expect([...outcomes]).toMatchObject([['a', { status: 'filled', filled: 100 }]])
})

test('a repeated id is played under another if its row records a fill', async () => {
  const open = '101,B,LO,349,100,Open,0'
  const { actions, outcomes } = await said(
    file(`${HEADINGS}\n7,10:00,${open}\n7,10:05,${open}\n7,10:06,5,S,LO,80,400,Filled,400`),
  )
  expect(actions.map(({ command }) => command.id)).toEqual(['7', '7', '7-2'])
  expect(outcomes.get('7-2').filled).toBe(400)
})
