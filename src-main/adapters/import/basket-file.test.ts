import { zipSync } from 'fflate'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { text } from '#shared/text/catalogue'
import { readBasket } from './basket-file'

const ORDER = { code: '00700', side: 'sell', type: 'at-auction-limit', price: 31_900, qty: '2000', account: '陳先生' }
const CHINESE =
  '委託記錄\n\n備註,客戶,訂單類別,委託價格,委託數量,買賣方向,證券代碼\nx,陳先生,競價限價盤,31.9,2000,沽出,0700.HK'

async function read(content) {
  try {
    const { rows } = await readBasket({ name: 'b', bytes: Buffer.from(content) })
    return rows.map((row) => row.order ?? text.fault({ file: 'b', line: row.line, problem: row.problem }))
  } catch (error) {
    return text.fault(error.fault)
  }
}

test.each([
  ['pasted', '700\tS\t2000\t31.90\tALO\t陳先生\r\n'],
  [
    'with English headings',
    'Account;Stock Code;B/S;Qty;Price (HKD);Order type\n陳先生;HK.00700;Sell;2000;31.9;At-auction limit',
  ],
  ['in Big5', iconv.encode(CHINESE, 'big5')],
  ['in GB18030', iconv.encode(CHINESE, 'gb18030')],
  ['in a workbook', await writeWorkbook([[700, 'S', 2000, 31.900000000000002, 'ALO', '陳先生']]).toBuffer()],
])('a row %s is the same order', async (_, content) => {
  expect(await read(content)).toEqual([ORDER])
})

test('every row comes back, and a blank price is never taken for at-auction', async () => {
  expect(await read('1,B,1000,\n1,B,1000,AO\n1,B,1000,,AO\n1,B,x,1\n1,B,1,1,market')).toMatchObject([
    'b:1: "price" must be a price such as 31.90, with at most three decimals, not "".',
    { type: 'at-auction', price: null },
    { type: 'at-auction', price: null },
    'b:4: "qty" must be a whole number such as 2,000, 2k or 2 lots, not "x".',
    'b:5: "type" must be an order type (AO, ALO, LO, ELO or SLO), not "market".',
  ])
})

test('an unclear side is refused, and an order above the headings is not dropped', async () => {
  expect(await read('Orders\n2,B,500,64\ncode,side,qty,price\n1,Buy?,1,1\n1,Buy (cancelled),1,1')).toEqual([
    'b:2: This looks like an order, but it is above the headings. Move it below them.',
    expect.stringContaining('not "Buy?"'),
    expect.stringContaining('not "Buy (cancelled)"'),
  ])
})

test("a broker's export is read as a basket without its total, and another market's row is refused", async () => {
  const csv =
    'Action,Symbol,訂單價格,訂單數量,Type,Market\nBuy,Tencent (00700),HK$31.90,2000.0,增强限价单,HK\nBuy,AAPL,1,1,,US\nTotal,,,2001,,'
  expect(await read(csv)).toMatchObject([
    { code: '00700', side: 'buy', type: 'enhanced-limit', price: 31_900 },
    'b:3: This row is for a market other than Hong Kong.',
  ])
})

test('a row that is not an order is returned as cells, without any unreliable figures', async () => {
  const bytes = Buffer.from('Code,Side,Qty (lots),Price,Market\n700.HK,Hold,2,HK$31.9,HK\n1,S,x,AO,HK\nAAPL,B,1,200,US')
  expect((await readBasket({ name: 'b', bytes })).rows.map(({ cells }) => Object.values(cells))).toEqual([
    ['', '00700', 'Hold', '', '31.90', '2 lots'],
    ['', '00001', 'sell', 'at-auction', '', 'x'],
    ['', 'AAPL', 'buy', '', '', ''],
  ])
})

test('columns that are not read are named', async () => {
  const bytes = Buffer.from('Code,Side,Qty,Price,Cust,,Client Code\n1,B,1,1,x,,C9')
  expect(await readBasket({ name: 'b', bytes })).toMatchObject({
    unread: ['Cust'],
    rows: [{ order: { account: 'C9' } }],
  })
})

test('a name in an unknown encoding is reported, not garbled', async () => {
  const [row] = await read(iconv.encode('1,B,1000,1,,陳', 'big5'))
  expect(row).toContain('"account" must be up to 32 readable characters')
})

test.each([
  ['code,price,qty\n1,1,1', 'b:1: These headings have no column for "side".'],
  ['code,side,qty,shares\n1,B,1,1', 'b:1: Two of these headings both mean "qty".'],
  ['code,side,qty', 'b: There are no orders in it.'],
  ['1,B,1,1\n'.repeat(5001), 'b: It has 5,001 rows, and the limit is 5,000.'],
  [zipSync({ 'a.txt': new Uint8Array(1) }), 'b: This is a compressed folder. Unpack it, and open the file inside.'],
])('a file that is not a basket says why (%#)', async (content, message) => {
  expect(await read(content)).toBe(message)
})
