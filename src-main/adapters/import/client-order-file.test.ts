import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { clock } from '#shared/market/time'
import { parseClientOrders } from '#shared/protocol/client-order-cells'
import { text } from '#shared/text/catalogue'
import { readClientOrderFile } from './client-order-file'

const CONTEXT = { lotOf: (code) => (code === '00101' ? 1000 : null), now: clock(8, 30), date: '2025-03-03' }
const HEAD = 'id,received,account,code,side,qty,price,plan,block\n'
const CHINESE = '執行計劃,參考編號,收到時間,帳戶,股票代號,買賣,數量,限價\n收市,K1,08:45,A1,0101.HK,沽出,2手,31.9'

const open = (content) => readClientOrderFile({ name: 'f', bytes: Buffer.from(content) })

async function read(content) {
  const parsed = parseClientOrders((await open(content)).rows, CONTEXT)
  return parsed.map((each) => each.order ?? `${each.line} ${each.field} ${each.problem.cause}`)
}

test.each([
  ['in CSV', `${HEAD}K1,08:45,A1,00101,sell,2000,31.90,close`],
  ['pasted without headings', 'K1\t8:45\tA1\t101\tS\t2,000\t31.9\tLOC\r\n'],
  [
    'with the plan as its type',
    'Ticker;B/S;Qty;Limit;Order Type;Client Ref;Client;Time\n101 HK Equity;S;-2000;31.9;LOC;K1;A1;2025-03-03 08:45',
  ],
  ['in Big5', iconv.encode(CHINESE, 'big5')],
  ['in a workbook', await writeWorkbook(CHINESE.split('\n').map((line) => line.split(','))).toBuffer()],
])('a row %s is the same order', async (_, content) => {
  const terms = { code: '00101', side: 'sell', qty: 2000, price: 31_900, plan: [{ session: 'close' }] }
  expect(await read(content)).toEqual([{ reference: 'K1', received: clock(8, 45), account: 'A1', ...terms }])
})

test('missing references differ between rows and repeat between imports, and a missing time is now', async () => {
  const csv = 'code,side,qty,plan\n101,B,1000,MOC\n101,B,1000,MOC\n101,S,1000,MOC'
  const orders = await read(csv)
  expect(new Set(orders.map(({ reference }) => reference)).size).toBe(3)
  expect(await read(csv)).toEqual(orders)
  expect(orders[0]).toMatchObject({ received: clock(8, 30), price: null })
})

test('what the host would reject is still an order', async () => {
  expect(await read(`${HEAD}K1,,,999,B,150,31.901,day`)).toMatchObject([{ code: '00999', qty: 150, price: 31_901 }])
})

test.each([
  ['K1,soon,A1,101,B,1000,,MOC', 'received wrong-value'],
  ['K1,2025-03-02 17:00,A1,101,B,1000,,MOC', 'received received-other-day'],
  ['K1,,A1,,B,1000,,MOC', 'code wrong-value'],
  ['K1,,A1,101,hold,1000,,MOC', 'side wrong-value'],
  ['K1,,A1,101,B,-1000,,MOC', 'qty wrong-value'],
  ['K1,,A1,101,B,1000,cheap,close', 'price wrong-value'],
  ['K1,,A1,101,B,1000,32,MOC', 'plan bad-plan'],
  ['K1,,A1 60%; A2 30%,101,B,1000,,MOC', 'account shares-not-100'],
  ['K1,,A1 60%; A2,101,B,1000,,MOC', 'account bad-shares'],
  ['K1,,,101,B,1000,,MOC,X', 'account block-needs-account'],
  ['K1,,A1,101,B,1,000,32,close,,x', 'null extra-cells'],
])('%s is a bad row', async (row, expected) => {
  expect(await read(HEAD + row)).toEqual([`2 ${expected}`])
})

test('an order type must agree with the limit and the plan', async () => {
  const rows = [',limit,close', '32,market,close', ',MOC,open', '32,stop,close', '0,MKT,close', ',MOC,close']
  expect(
    await read(`code,side,qty,price,type,plan\n${rows.map((row) => `101,B,1000,${row}`).join('\n')}`),
  ).toMatchObject([
    '2 null type-disagrees',
    '3 null type-disagrees',
    '4 null type-disagrees',
    '5 null unsupported-type',
    { price: null },
    { price: null },
  ])
})

test('a repeated reference is a bad row', async () => {
  expect(await read(`${HEAD}K1,,,101,B,1000,,MOC\nK1,,,101,B,2000,,MOC`)).toMatchObject([
    { qty: 1000 },
    '3 reference repeated-reference',
  ])
})

test('an account cell makes a block in whole lots, and a name with a comma does not', async () => {
  const accounts = ['"A1 3,000; A2 2000"', 'A1 55%; A2 45%', '"Chan, Tai Man 2"']
  const shares = [
    { account: 'A1', qty: 3000 },
    { account: 'A2', qty: 2000 },
  ]
  expect(await read(HEAD + accounts.map((each) => `,,${each},101,B,5000,,MOC`).join('\n'))).toMatchObject([
    { shares },
    { shares },
    { account: 'Chan, Tai Man 2' },
  ])
})

test('rows join into a block and keep their references, unless one of them differs', async () => {
  const rows = `${HEAD}K1,08:40,A1,101,B,3000,,MOC,X\nK2,08:50,A2,101,B,2000,,close,X`
  expect(await read(rows)).toMatchObject([
    { reference: 'X', received: clock(8, 50), qty: 5000, shares: [{ reference: 'K1' }, { reference: 'K2' }] },
  ])
  expect(await read(`${rows}\nK3,,A3,101,S,1000,,MOC,X`)).toEqual([
    '2 null block-incomplete',
    '3 null block-incomplete',
    '4 side block-differs',
  ])
})

test('a limit under an unknown heading is not read as at market', async () => {
  const { fault } = await open('code,side,qty,Max Px,plan\n101,B,1000,32,close').catch((error) => error)
  expect(text.fault(fault)).toContain('no column for "price"')
})

test.each([
  ['code,side,qty,plan\n1,B,1,MOC', true],
  ['time,code,side,qty,price\n09:00,1,B,1,1', false],
  ['code,side,qty,strategy,status\n1,B,1,VWAP,filled', false],
])('the headings tell client orders from an order log (%#)', async (content, expected) => {
  expect((await open(content)).isClientOrders).toBe(expected)
})
