import { expect, test } from 'vitest'
import { lastTradingDayOf, listedMonths, monthInCode } from './contract-months'

test.each([
  ['2026-12', '2026-12-30'],
  ['2026-11', '2026-11-27'],
  // The lunar new year closed the month's last three days.
  ['2025-01', '2025-01-27'],
  ['2024-03', '2024-03-27'],
  ['2014-01', '2014-01-29'],
])('the last trading day of %s is %s', (month, date) => {
  expect(lastTradingDayOf(month)).toBe(date)
})

test.each([
  ['2026-12-30', '2026-12 2027-01 2027-03 2027-06'],
  ['2026-12-31', '2027-01 2027-02 2027-03 2027-06'],
  ['2026-02-02', '2026-02 2026-03 2026-06 2026-09'],
  ['2026-11-02', '2026-11 2026-12 2027-03 2027-06'],
  ['2011-03-07', '2011-03 2011-04 2011-06 2011-09'],
])('on %s the months listed are %s', (date, months) => {
  expect(listedMonths(date).join(' ')).toBe(months)
})

test.each([
  ['HSIZ6', '2026-12-21', '2026-12'],
  ['hsiz6', '2016-12-21', '2016-12'],
  ['HSIH0', '2019-12-02', '2020-03'],
  ['HSIF27', '2026-12-21', '2027-01'],
  ['HSI2612', '2026-12-21', '2026-12'],
  ['HSI2613', '2026-12-21', null],
  ['HSIZ', '2026-12-21', null],
  ['HSI', '2026-12-21', null],
  ['F1', '2021-01-04', null],
])('the code %s on %s names the month %s', (code, date, month) => {
  expect(monthInCode(code, 'HSI', date)).toBe(month)
})
