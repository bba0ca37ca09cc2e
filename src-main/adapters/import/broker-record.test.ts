import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { clock } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { frameIn } from '../../testing/wire'
import { readBrokerRecord } from './broker-record'

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url))

async function read(content, options = {}) {
  try {
    const { orders, notes } = await readBrokerRecord({ name: 'log', bytes: Buffer.from(content) }, options)
    return { orders, notes: notes.map((note) => text.note(null, note)).join('\n') }
  } catch (error) {
    if (!error.fault) throw error
    return text.fault(error.fault)
  }
}

const ordersOf = async (content, options = {}) => (await read(content, options)).orders
const outcomesOf = async (content) => (await ordersOf(content)).map(({ outcome }) => outcome)
const table = (headings, ...rows) =>
  [`code,side,type,price,qty,${headings}`, ...rows.map((row) => `700,B,ELO,570,200,${row}`)].join('\n')

test('an order is read whole', async () => {
  const log = `Order ID,Date,Received,Sent Time,Account,Broker,Code,Side,Type,Price,Qty,Status,Filled Qty,Avg Price,Cancel Time
A,30 Nov 2020,10:00:01,10:00:20,C106,746,HK00700,Buy,ELO,HK$570.00,"2,000",Cancelled,300,569.8333,10:30:00`
  expect(await read(log)).toEqual({
    notes: '',
    orders: [
      {
        ...{ id: 'A', line: 2, date: '2020-11-30', code: '00700', broker: '0746', account: 'C106', side: 'buy' },
        ...{ type: 'enhanced-limit', price: 570_000, qty: 2000, amendments: [], fillOnly: false },
        ...{ receivedAt: clock(10, 0, 1), sentAt: clock(10, 0, 20), timeResolution: 1000 },
        outcome: {
          ...{ status: 'cancelled', filled: 300, averagePrice: '569.8333', fills: [] },
          ...{ rejectText: null, cancelledAt: clock(10, 30) },
        },
      },
    ],
  })
})

test.each(['futu-zh.csv', 'fill-rows.csv'])('in %s a row with only a fill is of the order above', async (name) => {
  const fills = [100, 200].map((qty) => ({ at: clock(9, 21), price: 350_000, qty }))
  expect(await ordersOf(sample(name))).toMatchObject([
    { date: '2025-01-15', type: 'at-auction-limit', outcome: { status: 'filled', filled: 300, fills } },
  ])
})

test.each([
  ['Filled,,', { status: 'filled', filled: 200 }],
  ['已撤单,100@570.00,10:30', { status: 'cancelled', filled: 100, averagePrice: '570.00', cancelledAt: clock(10, 30) }],
  ['"Partially filled, cancelled",100,10:30', { status: 'cancelled', filled: 100, cancelledAt: clock(10, 30) }],
  ['CANCELLED_PART,,', { status: 'cancelled', filled: null }],
  ['部分成交,100,10:30', { status: 'open', filled: 100, cancelledAt: null }],
  ['Expired,0@0.00,16:10', { status: 'expired', filled: 0, averagePrice: null, cancelledAt: null }],
  ['Rejected: no stock,,', { status: 'rejected', filled: 0, rejectText: 'no stock' }],
  ['OrderStatus.Canceled,--,2020-12-01 10:30', { status: 'cancelled', filled: 0, cancelledAt: clock(10, 30) }],
  ['Partially Filled,,', { status: 'open', filled: null, partFilled: true }],
  ['部成已撤,,', { status: 'cancelled', filled: null, partFilled: true }],
  ['Part filled - lapsed,,', { status: 'expired', partFilled: true }],
  ['Lapsed - no fill,,', { status: 'expired', filled: 0 }],
])('the outcome %s is read', async (cells, outcome) => {
  expect(await outcomesOf(table('time,status,filled,updated time', `2020-11-30 10:00,${cells}`))).toMatchObject([
    outcome,
  ])
})

test('a field that the record lacks is null', async () => {
  expect(await ordersOf('code,side,qty,price\n700,B,100,570')).toMatchObject([
    { date: null, type: null, sentAt: null, outcome: { status: null, filled: null } },
  ])
  expect(await outcomesOf(table('status', 'Cancelled'))).toMatchObject([{ filled: null, cancelledAt: null }])
})

test('one price with no time is an average, not a fill', async () => {
  expect(await outcomesOf(table('成交數量,成交價', '200,569.833'))).toMatchObject([
    { filled: 200, averagePrice: '569.833', fills: [] },
  ])
})

test('a log of events is folded into its orders, and a refused request does not end its order', async () => {
  const { orders, notes } = await read(`time,action,id,code,side,type,price,qty,status
10:00,new,A,700,B,ELO,570,500,Accepted
10:01,fill,A,,,,569.5,100,
10:02,amend,A,,,,571,,
10:03,fill,A,,,,571,200,
10:04,cancel,A,,,,,,Rejected
10:05,cancel,A,,,,,,
10:06,cancel,Z,,,,,,`)
  expect(orders).toMatchObject([
    {
      price: 570_000,
      amendments: [{ at: clock(10, 2), price: 571_000 }],
      refusedRequests: [{ at: clock(10, 4), action: 'cancel', text: null }],
      outcome: { status: 'cancelled', filled: 300, averagePrice: '570.50', cancelledAt: clock(10, 5) },
    },
  ])
  expect(notes).toContain('their orders are not in the log: 1, on row 8')
})

test('an order that is written again for each fill or status is one order', async () => {
  const perFill = table('id,time,fill qty,fill price,fill time', 'A,10:00,100,570,10:01', 'A,10:00,100,569,10:02')
  expect(await outcomesOf(perFill)).toMatchObject([{ status: 'filled', filled: 200, averagePrice: '569.50' }])
  expect(await outcomesOf(table('id,time,status', 'A,10:00,New', 'A,10:20,Cancelled'))).toMatchObject([
    { status: 'cancelled', cancelledAt: clock(10, 20) },
  ])
})

test('ids are made unique across brokers, days and repeats', async () => {
  const rows = ['1,1001,2020-11-30', '1,1002,2020-11-30', '1,1001,2020-11-30', '1,1001,2020-12-01']
  const { orders, notes } = await read(table('id,broker,date', ...rows))
  expect(orders.map(({ id }) => id)).toEqual(['1', '1002-1', '1-2', '2020-12-01-1'])
  expect(notes).toContain('repeat an id, such as "1": 1, on row 4')
})

test("a broker's own type does not stop a review, and an unknown status does", async () => {
  const { orders, notes } = await read('code,side,qty,price,type\n700,B,100,市价,市价单\n700,B,100,570,Iceberg')
  expect(orders).toMatchObject([
    { type: null, price: null, otherType: '市价单' },
    { type: null, price: 570_000, otherType: 'Iceberg' },
  ])
  expect(notes).toContain('not understood: "Iceberg"')
  expect(await read(table('status', 'Parked'))).toContain('log:2: "status" must be a status such as')
  const values = [{ column: 'status', word: 'Parked', meaning: 'expired' }]
  expect(await ordersOf(table('status', 'Parked'), { values })).toMatchObject([{ outcome: { status: 'expired' } }])
})

test('every bad row is listed, and skipping one leaves out the order that it is about', async () => {
  const log = `time,action,id,code,side,price,qty
10:00,new,A,700,B,570,100
10:01,new,B,700,?,570,100
10:02,new,C,700,?,570,100
10:03,new,D,700,B,570,100
soon,cancel,D,,,,`
  expect((await read(log)).split('\n')).toEqual([
    'log:3: 3 rows cannot be read.',
    expect.stringMatching(/^ {2}Rows 3–4: "side" must be/),
    expect.stringMatching(/^ {2}Row 6: "time" must be/),
  ])
  expect(await read(log, { skipBadRows: true })).toMatchObject({
    orders: [{ id: 'A' }],
    notes: expect.stringContaining('Rows skipped as unreadable: 3'),
  })
})

test('without a date every day is kept, and with one the rest are counted', async () => {
  const log = sample('other-days-and-markets.csv')
  expect((await ordersOf(log)).map(({ date }) => date)).toEqual(['2025-01-15', '2025-01-14'])
  expect(await read(log, { date: '2025-01-14' })).toMatchObject({
    orders: [{ side: 'sell' }],
    notes: 'Left out: 1 row of other days and 1 row of other markets.',
  })
  expect(await read(log, { date: '2025-01-16' })).toContain('no row is dated 2025-01-16')
  expect(await ordersOf(table('time', '10:00'), { date: '2025-01-16' })).toMatchObject([{ date: '2025-01-16' }])
})

test.each([
  [['01/02/2024'], {}, 'The date "01/02/2024" could be 2024-02-01 or 2024-01-02.'],
  [['01/02/2024'], { date: '2024-01-02' }, ['2024-01-02']],
  [['01/02/2024'], { dateOrder: 'day-first' }, ['2024-02-01']],
  [['01/02/2024', '14/02/2024'], {}, ['2024-02-01', '2024-02-14']],
  [['01/02/2024', '13/02/2024'], { date: '2024-01-02' }, 'no row is dated 2024-01-02'],
  [['01/02/2024', '02/01/2024'], { date: '2024-01-02' }, 'could be'],
])('the dates %s with %o give %s', async (dates, options, result) => {
  const got = await read(table('date', ...dates), options)
  if (typeof result === 'string') expect(got).toContain(result)
  else expect(got.orders.map(({ date }) => date)).toEqual(result)
})

test('a time zone in a heading applies to its column', async () => {
  expect(await ordersOf(table('Date,Time (UTC)', '2025-01-14,23:35'))).toMatchObject([
    { date: '2025-01-15', sentAt: clock(7, 35) },
  ])
})

test('a list of trades with plain headings is a statement', async () => {
  expect(await ordersOf('Trade Time,Code,Side,Qty,Price\n2025-01-15 09:35,101,Buy,100,350')).toMatchObject([
    filledAt(clock(9, 35)),
  ])
})

test('an ambiguous heading is used only if its cells fit', async () => {
  expect(await read(table('Time,Sent,Reference,Event', '10:00,Y,Chan,IPO', '10:01,Y,Chan,IPO'))).toMatchObject({
    orders: [{ id: 'row-2', sentAt: clock(10, 0), receivedAt: null }, { id: 'row-3' }],
    notes: 'Columns not read: "Sent", "Reference" and "Event".',
  })
})

test.each([
  ['Code', '700.0'],
  ['Code', 'Tencent (00700)'],
  ['Code', '00700 騰訊控股'],
  ['Code', 'SEHK:700'],
  ['Code', '700 HK Equity'],
  ['Side', 'Buy 買入'],
  ['Price', '570.00 HKD'],
  ['Price', '570,00'],
  ['Price', '5.7000E+02'],
  ['Price', '569.9999999999999'],
  ['Qty', '2 000'],
  ['Qty', '2,000股'],
  ['Qty', '2000.00000'],
  ['Type', 'Enhanced Limit Order (ELO)'],
])('%s written %s is the same order', async (heading, cell) => {
  const cells = { Code: '700', Side: 'B', Price: '570', Qty: '2000', Type: 'ELO', [heading]: `"${cell}"` }
  expect(await ordersOf(`${Object.keys(cells)}\n${Object.values(cells)}`)).toMatchObject([
    { code: '00700', side: 'buy', price: 570_000, qty: 2000, type: 'enhanced-limit' },
  ])
})

test('totals, footers and repeated headings are counted, and a broken order is not taken for one', async () => {
  const log = table('id', 'A')
  const rest = ['合計,,,,200,', log.split('\n')[0], '------', 'Printed on 30 Nov, page 1']
  expect(await read([log, ...rest].join('\n'))).toMatchObject({
    orders: [{ id: 'A' }],
    notes: expect.stringContaining('not orders: 4, the first on row 3'),
  })
  expect(await read(`${log}\n700;Buy;Enhanced limit;570;200`)).toContain('log:3:')
})

test('lots need a board lot', async () => {
  const log = 'code,side,price,lots\n700,B,570,3'
  expect(await read(log)).toContain('board lot is not known')
  expect(await ordersOf(log, { instruments: [{ code: '00700', lot: 100 }] })).toMatchObject([{ qty: 300 }])
})

const FILL = { date: '2025-01-15', code: '00101', side: 'buy', qty: 100, price: null, sentAt: null, fillOnly: true }
const filledAt = (at) => ({ ...FILL, outcome: { status: 'filled', filled: 100, fills: [{ at, price: 350_000 }] } })

test("a statement's times are used only if their zone is known, or only one zone fits", async () => {
  const statement = sample('ibkr-statement.csv').toString()
  expect(await read(statement)).toMatchObject({
    orders: [filledAt(null)],
    notes: expect.stringContaining('their times are not used'),
  })
  expect(await ordersOf(statement, { timeZone: 'America/New_York' })).toMatchObject([filledAt(clock(9, 35))])
  expect(await read(statement.replace('14, 20:35', '15, 09:35'))).toMatchObject({
    orders: [filledAt(clock(9, 35))],
    notes: expect.stringContaining('Hong Kong time is inferred'),
  })
})

test("a statement's sales, executions and other markets are told apart", async () => {
  const orders = await ordersOf(`${sample('ibkr-statement.csv')}
Trades,Data,Order,Stocks,HKD,700,"2025-01-14, 21:00:00","-1,000",400.1,,,C
Trades,Data,Trade,Stocks,HKD,700,"2025-01-14, 21:00:00",-500,400,,,C
Trades,Data,Trade,Stocks,HKD,700,"2025-01-14, 21:00:02",-500,400.2,,,C
Trades,Data,ClosedLot,Stocks,HKD,700,2024-06-03,1000,380,,,
Trades,Data,Order,Stocks,USD,AAPL,"2025-01-15, 10:00:00",1,230,,,O
Trades,Header,DataDiscriminator,Asset Category,Currency,Symbol,Date/Time,Quantity,T. Price,Proceeds,Comm in USD,Code
Trades,Data,Order,Forex,HKD,USD.HKD,"2025-01-15, 10:00:00",1000,7.78,,,
Dividends,Data,HKD,2025-01-15,700 Cash Dividend,340`)
  expect(orders.map(({ code, side, qty }) => `${side} ${qty} ${code}`)).toEqual([
    'buy 100 00101',
    'sell 500 00700',
    'sell 500 00700',
  ])
})

test("Tiger's row without a symbol is not counted twice", async () => {
  const statement = sample('tiger-statement.csv').toString().trimEnd()
  const again = statement.slice(statement.indexOf('Trades,Stock')).replace('Harbour (00101)', '')
  const total = 'Trades,Stock,,TOTAL,,,,,100,,"35,000.00",,,HKD'
  expect(await ordersOf([statement, again, total].join('\n'))).toMatchObject([filledAt(clock(9, 35))])
})

const LONGBRIDGE = `{"order_id": 701276261045858304123, "symbol": "23.HK", "side": "Buy", "order_type": "ELO", "price": "9.9",
"quantity": 200, "status": "PartialWithdrawal", "executed_quantity": "100", "executed_price": "9.89", "msg": "",
"submitted_at": "1736904900", "updated_at": "1736905200", "charges": {}}`

test.each([
  ['an envelope', `{"code": 0, "data": {"orders": [${LONGBRIDGE}]}}`],
  ['a list', `\ufeff[${LONGBRIDGE}]`],
  [
    'a record a line',
    `${LONGBRIDGE.replaceAll('\n', '')}\n${LONGBRIDGE.replaceAll('\n', '').replace('23.HK', 'A.US')}`,
  ],
])('JSON as %s is read, with every digit of an id', async (_, json) => {
  expect(await ordersOf(json)).toMatchObject([
    {
      ...{ id: '701276261045858304123', code: '00023', date: '2025-01-15', sentAt: clock(9, 35) },
      outcome: { status: 'cancelled', filled: 100, averagePrice: '9.89', cancelledAt: clock(9, 40) },
    },
  ])
})

test("uSMART's order type letters are read with its own meanings", async () => {
  const log =
    'entrust_id,stock_code,entrust_type,entrust_prop,entrust_price,entrust_amount\n1,00700,0,e,570,100\n2,00700,1,d,0,100'
  expect(await ordersOf(log)).toMatchObject([
    { side: 'buy', type: 'enhanced-limit' },
    { side: 'sell', type: 'at-auction', price: null },
  ])
})

test('of several sheets, the one with orders is read', async () => {
  const sheet = (name, csv) => ({ sheet: name, data: csv.split('\n').map((row) => row.split(',')) })
  const others = [sheet('Cover', 'Daily report'), sheet('Trades', 'code,side,fill qty,fill price\n5,S,400,41.5')]
  const workbook = (...more) => writeWorkbook([...others, sheet('Orders', table('id', 'A')), ...more]).toBuffer()
  expect(await ordersOf(await workbook())).toMatchObject([{ id: 'A' }])
  const two = await workbook(sheet('More', table('id', 'B')))
  expect(await read(two)).toContain('"Orders" and "More"')
  expect(await ordersOf(two, { sheet: 'More' })).toMatchObject([{ id: 'B' }])
})

test("a FIX log's execution reports give the outcome, each day by itself", async () => {
  const message = (fields, day = 21) => frameIn('FIX.4.4', `${fields}|52=202612${day}-02:00:00`).bytes.toString()
  const entry = (id, day = 21) => message(`35=D|49=OMS|56=GW|11=${id}|55=0700.HK|54=1|38=500|40=2|44=570`, day)
  const report = (fields) => message(`35=8|49=GW|56=OMS|${fields}`)
  const trade = report('11=A|17=1|150=F|39=1|32=100|31=569.5|14=100|6=569.5|60=20261221-02:01:00')
  const log = [
    ...[entry('A'), report('11=A|150=0|39=0|14=0'), trade, trade],
    report('11=A|17=2|150=F|39=1|32=200|31=570|14=300|60=20261221-02:02:00'),
    report('11=A|17=3|19=2|150=H|39=1|14=100|6=569.5'),
    message('35=F|49=OMS|56=GW|11=C|41=A|55=700|54=1'),
    report('11=C|150=4|39=4|14=100|6=569.5|60=20261221-02:05:00'),
    ...[entry('B'), report('11=B|150=8|39=8|14=0|58=No funds'), entry('A', 22)],
  ].join('\n')
  const fills = [{ at: clock(10, 1), price: 569_500, qty: 100 }]
  expect(await ordersOf(log)).toMatchObject([
    { id: 'A', broker: null, outcome: { status: 'cancelled', filled: 100, fills, cancelledAt: clock(10, 5) } },
    { id: 'B', outcome: { status: 'rejected', filled: 0, rejectText: 'No funds' } },
    { id: 'OMS-A', date: '2026-12-22', outcome: { status: null, filled: null } },
  ])
  expect(await ordersOf(log, { date: '2026-12-22' })).toMatchObject([{ id: 'A' }])
})
