import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { formatMinute } from '#shared/market/time'
import { readingTimes } from '#shared/rules/settlement'
import { text } from '#shared/text/catalogue'
import { settleFile } from './readings-file'

const DATE = '2026-12-30'
const timesOf = (contract, date = DATE, half = false) =>
  readingTimes(contract, date, half).map((at) => (at === 'close' ? at : formatMinute(at)))

/** 65 readings of 26000.99 and a close of 26066.00: the mean is 26001.975. */
const CLEAN = ['time,value', ...timesOf('index').map((at) => `${at},${at === 'close' ? '26066.00' : '26000.99'}`)].join(
  '\n',
)

function settled(content, contract = 'index') {
  try {
    return settleFile({ name: 'r.csv', bytes: Buffer.from(content) }, { contract, date: DATE })
  } catch (error) {
    return text.fault(error.fault)
  }
}

test('the readings that count', () => {
  const ends = (times) => [times.length, times[0], ...times.slice(-2)]
  expect(ends(timesOf('index'))).toEqual([66, '09:35', '15:55', 'close'])
  expect(timesOf('stock').slice(29, 31)).toEqual(['12:00', '13:05'])
  expect(ends(timesOf('index', DATE, true))).toEqual([30, '09:35', '11:55', 'close'])
  expect(ends(timesOf('vhs'))).toEqual([30, '15:31', '15:59', '16:00'])
  expect(ends(timesOf('vhs', DATE, true))).toEqual([30, '11:31', '11:59', '12:00'])
  expect(ends(timesOf('vhs', '2015-12-31', true))).toEqual([30, '11:16', '11:44', '11:45'])
})

test('each contract is rounded its own way', () => {
  expect(settled(CLEAN)).toMatchObject({ price: '26001', mean: '26001.975000', unused: 0 })
  expect(settled(CLEAN, 'stock').price).toBe('26001.98')
  const vhs = ['15:30,99', ...timesOf('vhs').map((at) => `${at},21.999`)].join('\n')
  expect(settled(vhs, 'vhs')).toMatchObject({ price: '21.99', unused: 1 })
})

const CHINESE = `恒生指數\n\n${CLEAN.replace('time,value', '時間,指數').replace('close', '收市')}`

test.each([
  ['without headings', CLEAN.replace('time,value\n', '')],
  ['with semicolons and Windows line ends', CLEAN.replaceAll(',', ';').replaceAll('\n', '\r\n')],
  ['with other columns, in another order', CLEAN.replace(/^(.*),(.*)$/gm, '$2\tx\t$1')],
  ['with thousands in quotes', CLEAN.replace(/,26(\d{3}\.\d+)/g, ',"26,$1"')],
  ['with a date and a 12-hour clock', CLEAN.replace('13:05', '30/12/2026 1:05:00 PM').replace('12:00', '下午12:00')],
  ['in Big5 under a title', iconv.encode(CHINESE, 'big5')],
  ['in GB18030', iconv.encode(CHINESE, 'gb18030')],
  ['in UTF-16', Buffer.from(`\ufeff${CHINESE}`, 'utf16le')],
])('a file %s gives the same price', (_, content) => {
  expect(settled(content)).toMatchObject({ price: '26001', mean: '26001.975000' })
})

test.each([
  [
    '10:05,26000.99',
    '10:00,26000.99',
    'r.csv: Each of 66 readings is needed exactly once. Missing: 10:05. Repeated: 10:00 (lines 7 and 8).',
  ],
  ['close,', '16:08,', 'r.csv: Each of 66 readings is needed exactly once. Missing: close.'],
  ['10:05,26000.99', '10:05,', 'r.csv:8: "value" must be a number above zero, written like 26012.34, not "".'],
  [
    '10:05,26000.99',
    '10:05,26,000.99',
    'r.csv:8: This row has more cells than there are headings. A number with a comma in it needs quotation marks.',
  ],
  ['10:05,', '10.05,', 'r.csv:8: "time" must be a time such as 09:35, or "close" for the closing value, not "10.05".'],
  ['10:05,', '10:05,"', 'r.csv:8: A quotation mark in this row is not closed where its cell ends.'],
  [CLEAN, 'time,open,high\n09:35,1,2', 'r.csv:1: The readings need one column headed "time" and one headed "value".'],
])('%j written as %j is named', (right, wrong, message) => {
  expect(settled(CLEAN.replace(right, wrong))).toBe(message)
})

test('a reading that has lost its decimal point is pointed out', () => {
  expect(settled(CLEAN.replace('09:40,26000.99', '09:40,2600099')).doubtful).toMatchObject([
    { value: '2600099', line: 3 },
  ])
  expect(settled(CLEAN).doubtful).toEqual([])
})
