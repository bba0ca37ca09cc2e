import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { formatTime } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { scenarioOf } from '../../testing/market'
import { readOrderLog } from './order-log'

const CLEAN = `time,action,id,code,broker,side,type,price,qty
09:01:00,new,A,00101,1001,buy,at-auction,,2000
09:05:00,new,B,00101,1002,sell,at-auction-limit,9.90,1000
09:05:00,new,C,00101,0746,sell,at-auction-limit,9.90,300`

const BACK_OFFICE = `當日委託記錄,,,,,,,\r
戶口,123,日期,2020/12/21,,,,\r
\r
委託編號,證券代碼,買賣方向,訂單類別,委託數量,委託價格,委託時間,經紀編號\r
C,0101.HK,沽出,競價限價盤,300,9.9,2020/12/21 上午 9:05:00,746\r
B,0101.HK,沽出,競價限價盤,"1,000",9.9,21/12/2020 9:05,1002\r
A,0101.HK,買入,競價盤,"2,000",--,12/21/20 9:01:00 AM,1001\r
,,,,,,,\r
`

const excelTime = (iso: string) => ({ value: new Date(`${iso}Z`), type: Date, format: 'hh:mm:ss.000' })

async function read(content, scenario = scenarioOf()) {
  try {
    const { actions, notes } = await readOrderLog({ name: 'log', bytes: Buffer.from(content) }, scenario)
    return { actions, notes: notes.map((note) => text.note('log', note)) }
  } catch (error) {
    return text.fault(error.fault)
  }
}

test('a log gives the actions that a scenario would', async () => {
  const sell = { at: '9:05', do: 'new', code: 101, side: 'sell', type: 'at-auction-limit', price: '9.9' }
  const { actions } = scenarioOf({
    actions: [
      { at: '9:01', do: 'new', id: 'A', code: 101, broker: 1001, side: 'buy', type: 'at-auction', qty: 2000 },
      { ...sell, id: 'B', broker: 1002, qty: 1000 },
      { ...sell, id: 'C', broker: 746, qty: 300 },
    ],
  })
  expect(await read(CLEAN)).toEqual({ actions, notes: [] })
})

test.each([
  ['in Big5, newest first', iconv.encode(BACK_OFFICE, 'big5')],
  ['in GB18030', iconv.encode(BACK_OFFICE, 'gb18030')],
  ['in UTF-16 with tabs', iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf16')],
  ['with semicolons and a mark', `\ufeff${CLEAN.replaceAll(',', ';')}`],
  [
    "with Excel's numbers for times",
    CLEAN.replace('09:01:00', '0.375694444').replaceAll('09:05:00', '44186.378472222'),
  ],
  [
    'in a workbook',
    await writeWorkbook([
      ['Order No.', 'Time', 'Stock', 'B/S', 'Order Type', 'Price', 'Qty', 'Broker'],
      ['A', excelTime('1899-12-30T09:01'), 101, 'B', 'AO', 0, 2000, 1001],
      ['B', excelTime('2020-12-21T09:05'), 101, 'S', 'ALO', 9.9, 1000, 1002],
      ['C', excelTime('1899-12-30T09:05'), 101, 'S', 'ALO', 9.9, 300, 746],
    ]).toBuffer(),
  ],
])('the same log %s gives the same actions', async (_, content) => {
  expect((await read(content)).actions).toEqual((await read(CLEAN)).actions)
})

test("a workbook's times keep their milliseconds", async () => {
  const times = Array.from({ length: 500 }, (_, index) => formatTime(9 * 3_600_000 + index * 7001))
  const rows = times.map((time) => [excelTime(`2020-12-21T${time}`), 101, 'B', 100, 'AO'])
  const { actions } = await read(await writeWorkbook([['time', 'code', 'side', 'qty', 'price'], ...rows]).toBuffer())
  expect(actions.map(({ at }) => formatTime(at))).toEqual(times)
})

test('amendments and cancellations name their order, and what was assumed is said', async () => {
  const { actions, notes } = await read(
    'time,action,id,code,side,qty,price,Desk\n9:02,amend,A,,,5 lots,--,\n9:01,,A,101,B,100,AO,\n9:02,撤單,A,,,,,\n9:03,,,101,B,100,AO,',
  )
  expect(actions.map(({ command }) => command)).toMatchObject([
    { do: 'new', id: 'A', broker: '1234' },
    { do: 'amend', id: 'A', qty: 500, price: undefined },
    { do: 'cancel', id: 'A' },
    { do: 'new', id: 'row-5' },
  ])
  expect(notes).toEqual([
    'log: Columns not read: "Desk".',
    'log: The rows are not in time order. Those of the same time are taken from the top down.',
  ])
})

test.each(['Qty (lots)', '數量（手）', 'Lots'])('a column headed %s counts in lots', async (heading) => {
  const { actions } = await read(`time,code,side,price,${heading}\n9:01,101,B,AO,3`)
  expect(actions[0].command.qty).toBe(300)
})

test("the futures' night may carry the next day's date", async () => {
  const futures = scenarioOf({ instruments: [{ code: 'HSI', class: 'future' }] })
  const { actions } = await read('time,code,side,qty,price,type\n2020-12-22 01:00,HSI,B,1,26000,LO', futures)
  expect(actions[0].at).toBe(25 * 3_600_000)
})

test.each([
  ['09:01:00', '01:00.0', 'log:2: "time" must be a Hong Kong time'],
  ['09:01:00', '0.3757', 'log:2: "time" must be a Hong Kong time'],
  ['09:01:00', '2020-12-22 09:01', 'log:2: This row is dated "2020-12-22", and no row is dated 2020-12-21.'],
  ['new,B', 'filled,B', 'log:3: "action" must be new, amend or cancel, not "filled".'],
  ['new,B', 'new,2.02012E+15', 'log:3: "id" must be the order\'s whole id'],
  ['new,B', 'cancel,', 'log:3: "id" must be'],
  ['at-auction-limit,9.90,300', ',9.90,300', 'log:4: "type" must be an order type'],
  ['9.90,300', ',300', 'log:4: "price" must be a price'],
  [
    'new,C,00101,0746,sell',
    'cancel,B,00101,0746,sell',
    'log:4: This row changes order "B", which was not entered with "broker" as "0746".',
  ],
  ['new,C,00101,0746,sell', 'amend,B,00101,,buy', 'not entered with "side" as "buy"'],
  ['qty', 'qty (000s)', 'log:1: The unit in the heading "qty (000s)" is not known.'],
  [/qty(.*)2000/s, 'qty,note$12,000', 'log:2: This row has more cells'],
  ['2000', '2,000', 'log:2: This row has more cells than there are headings.'],
  ['time,', 'when,', 'log:1: These headings have no column for "time".'],
  ['time,', '9:00,new,Z,101,1,B,AO,,100\ntime,', 'log:1: This looks like an order, but it is above the headings.'],
  [/^.*\n/, '', 'log: No row has the headings.'],
])('with %s as %s it stops and says where', async (was, is, message) => {
  expect(await read(CLEAN.replace(was, is))).toContain(message)
})
