import { expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { clock } from '#shared/market/time'
import { readBasket } from './basket-file'
import { readBrokerRecord } from './broker-record'
import { previewLog } from './log-preview'

const file = (content) => ({ name: 'log', bytes: Buffer.from(content) })
const read = (content, options = {}) => readBrokerRecord(file(content), options).catch(({ fault }) => fault.problem)
const timed = (time, heading = 'time') => `code,side,price,qty,${heading}\n700,B,500,100,${time}`

test.each([
  ...['', 'HK', 'HKEX-MB', '聯交所', 'Main Board', 'GEM', 'Cash', 'Futures', '港股通'].map((word) => [
    'market',
    word,
    undefined,
  ]),
  ...['Shenzhen', 'KLSE', 'Tokyo', 'TWSE', '台股', '暗盤', 'HK (Grey Market)'].map((word) => [
    'market',
    word,
    'other-market',
  ]),
  ['exchange', 'Borsa', 'unknown-market'],
  ['currency', '港元', undefined],
  ['currency', '日圓', 'other-market'],
  ['currency', 'ZAR', 'unknown-market'],
  ['currency', 'CNY', 'unknown-market'],
])('the %s %s gives %s, in a log and in a basket', async (heading, word, cause) => {
  const sheet = timed(word, heading)
  expect((await readBasket(file(sheet))).rows[0].problem?.cause).toBe(cause)
  expect((await read(sheet)).cause).toBe(cause === 'other-market' ? 'no-hong-kong-orders' : cause)
})

test.each([
  ['日期：2026年3月5日', '2026-03-05'],
  ['Order report for 5 Mar 2026', '2026-03-05'],
  ['Date,2026-03-05,Printed,2026-03-06', '2026-03-05'],
  ['Printed on 6 Mar 2026', null],
  ['Orders 2026-03-02 to 2026-03-05', null],
  ['Orders 2-5 Mar 2026', null],
  ['Account 20260305', null],
])('under the title %s an order is of %s', async (title, date) => {
  expect((await read(`${title}\n${timed('10:00')}`)).orders).toMatchObject([{ date }])
})

test("a title's date and zone are noted, and another date is refused", async () => {
  const log = `Report for 5 Mar 2026\nAll times UTC\n${timed('02:00')}`
  expect(await read(log)).toMatchObject({
    orders: [{ sentAt: clock(10, 0) }],
    notes: [{ cause: 'title-date' }, { cause: 'title-zone', zone: 'UTC' }],
  })
  expect(await read(log, { date: '2026-03-04' })).toMatchObject({ cause: 'title-date-differs', written: '5 Mar 2026' })
  expect((await read(`Report for 5 Mar 2026\n${timed('2026-03-04 10:00')}`)).orders).toMatchObject([
    { date: '2026-03-04' },
  ])
})

test.each([timed('10:00:00 CST'), timed('10:00', 'Time (CST)'), `All times CST\n${timed('10:00')}`])(
  'CST is refused by name in %j',
  async (log) => {
    expect(await read(log)).toEqual({ cause: 'unknown-zone', zone: 'CST' })
  },
)

test("a stock's time does not pass 24:00", async () => {
  expect(await read(timed('2026-03-04 25:04'))).toMatchObject({ cause: 'wrong-value', wanted: 'time' })
})

test('a preview names the other sheets that have orders', async () => {
  const data = timed('10:00')
    .split('\n')
    .map((row) => row.split(','))
  const workbook = await writeWorkbook(['AM', 'PM'].map((sheet) => ({ sheet, data }))).toBuffer()
  expect((await previewLog(file(workbook))).notes).toEqual([{ cause: 'other-sheets', sheet: 'AM', others: ['PM'] }])
})
