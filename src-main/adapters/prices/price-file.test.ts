import { expect, test } from 'vitest'
import { formatPrice } from '#shared/market/price'
import { formatSecond } from '#shared/market/time'
import { readPrices, typedPrices } from './price-file'

function read(content, name = 'prices.csv', defaults = {}) {
  return readPrices({ name, bytes: Buffer.from(content) }, defaults)
}

/** Each bar as `code date from-to open high low close volume`. */
async function barsIn(...file) {
  return (await read(...file)).days.flatMap(({ code, date, bars }) =>
    bars.map(({ from, to, open, high, low, close, volume, auction }) =>
      [
        code,
        date,
        `${formatSecond(from)}-${formatSecond(to)}`,
        ...[open, high, low, close].map((price) => formatPrice(price)),
        volume,
        auction && 'U',
      ]
        .filter((part) => part !== undefined)
        .join(' '),
    ),
  )
}

async function faultIn(...file) {
  const { fault } = await read(...file).catch((error) => error)
  return `${fault.line} ${fault.problem.cause}`
}

const DAILY = 'Date,Open,High,Low,Close,Adj Close,Volume\n'
const DAY = '00700 2019-08-16 00:00:00-00:00:00 327.20 329.40 326.00 326.40'

test.each([
  [
    'Yahoo',
    `${DAILY}2019-08-15,null,null,null,null,null,null\n2019-08-16,327.200012,329.399994,326,326.399994,320.1,500`,
    '0700.HK.csv',
  ],
  [
    'yfinance',
    'Price,Close,High,Low,Open,Volume\nTicker,0700.HK,0700.HK,0700.HK,0700.HK,0700.HK\nDate,,,,,\n2019-08-16,326.3999938964844,329.4,326,327.2,500',
    'a.csv',
  ],
  [
    'a close headed Price',
    'Date,Price,Open,High,Low,Vol.\n08/16/2019,326.40,327.20,329.40,326.00,0.5K',
    '00700 history.csv',
  ],
  ['Chinese headings', '代码,日期,开盘,收盘,最高,最低,成交量\n00700,20190816,327.2,326.4,329.4,326,500', 'a.csv'],
  [
    "Futu's daily bars",
    'code,time_key,open,close,high,low,volume\nHK.00700,2019-08-16 00:00:00,327.2,326.4,329.4,326,500',
    'a.csv',
  ],
])('reads daily prices: %s', async (_, content, name) => {
  expect(await barsIn(content, name)).toEqual([`${DAY} 500`])
})

test('takes the previous close from the trading day before, and from no earlier one', async () => {
  const rows = ['2019-08-13,10,10,10,10,10,1', '2019-08-15,11,11,11,11,11,1', '2019-08-16,12,12,12,12,12,1']
  const { days } = await read(DAILY + rows.reverse().join('\n'), '0700.HK.csv')
  expect(days.map(({ previousClose }) => previousClose)).toEqual([null, null, 11_000])
})

const BARS = 'time,open,high,low,close,volume\n'
const bar = (time, high = 10) => `2025-01-15 ${time},10,${high},10,10,100`

test.each([
  ['end', ['11:59', '12:00', '13:01'].map((time) => bar(time)), '11:58:00-11:59:00'],
  ['start', ['11:59', '13:00', '13:01'].map((time) => bar(time)), '11:59:00-12:00:00'],
  ['start, by a first bar that moves', [bar('09:30', 10.1), bar('09:35'), bar('09:40')], '09:30:00-09:35:00'],
  ['either', ['10:00', '10:01', '10:07'].map((time) => bar(time)), '09:59:00-10:01:00'],
])("detects that a bar's time is its %s", async (_, rows, period) => {
  expect((await barsIn(BARS + rows.join('\n'), '00101.csv'))[0]).toContain(period)
})

test('keeps only on-book ticks, and counts the rest', async () => {
  const types = [
    'AUCTION',
    'AUTO_MATCH',
    'INTER_AUTO_MATCH',
    '',
    'Y',
    'NON_AUTO_MATCH',
    'INTER_NON_AUTO_MATCH',
    'LATE',
    'ODD_LOT',
    'X',
    'BULK',
  ]
  const rows = types.map((type, n) => `HK.00101,2025-01-15 10:00:${10 + n},10,100,1000,BUY,${n},${type}`)
  const { days, notes } = await read(
    ['code,time,price,volume,turnover,ticker_direction,sequence,type', ...rows].join('\n'),
  )
  expect(days[0].bars.map(({ auction }) => auction ?? false)).toEqual([true, false, false, false, false])
  expect(notes).toEqual([
    { cause: 'off-book-trades', trades: 5 },
    { cause: 'unknown-trade-types', trades: 1, example: 'BULK' },
  ])
})

test('ticks with no code, date or types take those of the log, and say so', async () => {
  const file = [
    '時間,成交價,成交量,方向\n10:00:02,10.02,200,買\n10:00:01,10,100,賣',
    'a.csv',
    { code: '00101', date: '2025-01-15' },
  ]
  expect(await barsIn(...file)).toEqual([
    '00101 2025-01-15 10:00:01-10:00:02 10.00 10.00 10.00 10.00 100',
    '00101 2025-01-15 10:00:02-10:00:03 10.02 10.02 10.02 10.02 200',
  ])
  expect((await read(...file)).notes.map(({ cause }) => cause)).toEqual(['assumed-code', 'untyped-ticks'])
})

test.each([
  ['off the spread table', (n) => `2020-03-19 10:0${n},214.49,214.69,214.49,214.49,100,21449`, true],
  ['on it, but far from the turnover', (n) => `2020-03-19 10:0${n},214.4,214.6,214.4,214.4,100,21840`, true],
  ['as they traded', (n) => `2020-03-19 10:0${n},218.2,218.6,218.2,218.4,100,21840`, false],
])('prices %s', async (_, row, adjusted) => {
  const { days } = await read(
    `time,open,high,low,close,volume,turnover\n${[...Array(8).keys()].map(row).join('\n')}`,
    '00388.csv',
  )
  expect(days[0].adjusted).toBe(adjusted)
})

test('an empty type column does not make every tick automatic, and a totals row is no tick', async () => {
  const { days } = await read('time,price,volume,type\n2025-01-15 10:00:00,3.200E+01,100,\nTotal,32,100,', '00101.csv')
  expect(days).toMatchObject([{ untyped: true, bars: [{ close: 32_000 }] }])
})

test('counts bars of no volume', async () => {
  const { notes } = await read(`${BARS}2025-01-15 11:59,10,10,10,10,0\n${bar('12:00')}`, '00101.csv')
  expect(notes).toEqual([{ cause: 'empty-bars', bars: 1 }])
})

const mondays = [...Array(8).keys()].map(
  (week) => `${new Date(Date.UTC(2019, 5, 3 + 7 * week)).toISOString().slice(0, 10)},10,10,10,10,10,1`,
)

test.each([
  ['an order log', 'Time,Code,Side,Price,Qty\n09:30,700,Buy,10,100', '0700.HK.csv', 'null not-prices'],
  ['headings alone', DAILY, '0700.HK.csv', 'null no-prices'],
  ['no code', `${DAILY}2019-08-16,10,10,10,10,10,1`, 'history 2019.csv', '2 prices-without-code'],
  ['no date', 'time,price\n10:00,10', '0700.HK.csv', '2 prices-without-date'],
  ['a date that can be read two ways', `${DAILY}01/02/2024,10,10,10,10,10,1`, '0700.HK.csv', '2 wrong-value'],
  ['a high below the low', `${DAILY}2019-08-16,10,9,11,10,10,1`, '0700.HK.csv', '2 impossible-range'],
  ['a word for a price', `${DAILY}2019-08-16,ten,10,10,10,10,1`, '0700.HK.csv', '2 wrong-value'],
  [
    'two closes for one day',
    `${DAILY}2019-08-16,10,11,10,10,10,1\n2019-08-16,10,11,10,11,10,1`,
    '0700.HK.csv',
    '3 repeated-day',
  ],
  ['weekly prices', DAILY + mondays.join('\n'), '0700.HK.csv', '2 not-daily-prices'],
])('refuses %s', async (_, content, name, fault) => {
  expect(await faultIn(content, name)).toBe(fault)
})

test('a typed close must lie within the typed range', () => {
  const day = { code: '00101', date: '2025-01-15', open: 10_000, high: 11_000, low: 9000, close: 12_000 }
  expect(() => typedPrices(day)).toThrow('outside-range')
})
