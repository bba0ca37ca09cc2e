import { expect, test } from 'vitest'
import { hongKongDate, parseDate } from './date'
import { averagePrice, consideration, formatMoney, Turnover } from './money'
import { parsePrice, percentChange } from './price'
import { formatCountdown, formatTime, parseTime } from './time'

test.each([
  ['31.9', 31_900],
  ['1.005', 1005],
  ['.25', 250],
  ['1,234.50', 1_234_500],
  ['31.90000', 31_900],
  ['31.9001', null],
  ['31,90', null],
  ['0,248', null],
  ['1e3', null],
  ['-1', null],
  ['', null],
])('reads the price %j', (typed, thousandths) => expect(parsePrice(typed)).toBe(thousandths))

test('times', () => {
  expect(['9:05', '09:06:00.25'].map((typed) => formatTime(parseTime(typed)))).toEqual(['09:05:00.000', '09:06:00.250'])
  expect(['9:60', '905', '09:05:00.1234'].map(parseTime)).toEqual([null, null, null])
  expect([138_000, 1, 0, 9_000_000].map(formatCountdown)).toEqual(['2:18', '0:01', '0:00', '2:30:00'])
})

test('dates', () => {
  expect(['2024/2/29', '2023-02-29', '01/02/2024'].map(parseDate)).toEqual(['2024-02-29', null, null])
  expect(hongKongDate(Date.parse('2026-12-20T16:00:00Z'))).toBe('2026-12-21')
})

test('money stays exact beyond 2^53', () => {
  expect(formatMoney(consideration(9_994_999, 29_999_999_999))).toBe('299849969990005.001')
  expect(
    averagePrice([
      { price: 10_000, qty: 100 },
      { price: 10_020, qty: 300 },
    ]),
  ).toBe(10_015)
  expect([percentChange(32_000, 31_800), percentChange(999_999, 1_000_000)]).toEqual(['0.63', '0.00'])
})

test('turnover stays exact beyond 2^53, and when a trade is removed', () => {
  const turnover = new Turnover()
  for (const qty of [9_000_001, 9_000_001, 2 ** 40 + 1, 3, -9_000_001]) turnover.add(999_999_999, qty)
  expect(formatMoney(turnover.money())).toBe(formatMoney(consideration(999_999_999, 2 ** 40 + 9_000_005)))
})
