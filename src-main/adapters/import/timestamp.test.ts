import { expect, test } from 'vitest'
import { formatTime } from '#shared/market/time'
import { parseTimestamp } from './timestamp'

function read(cell) {
  const stamp = parseTimestamp(cell)
  return stamp && [stamp.date, stamp.time === null ? null : formatTime(stamp.time)].filter(Boolean).join(' ')
}

test.each([
  '2019-03-01',
  '2019/3/1',
  '2019.03.01',
  '20190301',
  '2019年3月1日',
  '2019年3月1日 星期五',
  '1 Mar 2019',
  '01-MAR-19',
  '1Mar2019',
  '1st March 2019',
  'Mar 1, 2019',
  'Friday, March 1, 2019',
  '2019-Mar-01',
  '43525',
])('%s is a date', (cell) => expect(read(cell)).toBe('2019-03-01'))

test.each([
  '2025-01-15 09:05:03',
  '2025-01-15T09:05:03+08:00',
  '2025-01-15T01:05:03Z',
  '2025-01-15 01:05:03 UTC',
  '2025-01-15 09:05:03 +0800',
  '2025-01-15, 09:05:03',
  '2025/01/15 09:05:03 (香港)',
  '2025-01-15\n09:05:03, GMT+8',
  'Jan 15, 2025 09:05:03 HKT',
  'Jan 14, 2025 20:05:03 ET',
  '2025-01-14 20:05:03, US/Eastern',
  '2025-01-15 01:05:03 Europe/London',
  '15/01/2025 9:05:03 AM',
  '1/15/2025 9:05:03 a.m.',
  '2025/1/15 上午 9:05:03',
  '2025年1月15日9時05分03秒',
  '09:05:03 15-Jan-2025',
  '20250115;090503',
  '20250115-09:05:03',
  '20250115090503',
  '2025-01-15 09.05.03',
  '1736903103',
  '1736903103000',
  '1736903103000000000',
  '45672.3785069444',
])('%s is an instant in Hong Kong', (cell) => expect(read(cell)).toBe('2025-01-15 09:05:03.000'))

test.each([
  ['9:05', '09:05:00.000', 60_000],
  ['090503', '09:05:03.000', 1000],
  ['90503', '09:05:03.000', 1000],
  ['12:30 PM', '12:30:00.000', 60_000],
  ['下午 4:08:01', '16:08:01.000', 1000],
  ['09:14:59.999999', '09:14:59.999', 1],
  ['09:05:03:250', '09:05:03.250', 1],
  ['01:05:03,25Z', '09:05:03.250', 1],
  ['202501150905', '2025-01-15 09:05:00.000', 60_000],
  ['2025-07-14 21:35:00 ET', '2025-07-15 09:35:00.000', 1000],
])('%s is %s, with the resolution that it is written in', (cell, stamp, resolution) => {
  expect([read(cell), parseTimestamp(cell).resolution]).toEqual([stamp, resolution])
})

test.each([
  '',
  'noon',
  '350.40',
  '700',
  '01/02/2024',
  '01/02/2024 09:05',
  '2025-02-30',
  '09:65',
  '01:00.0',
  '13:00 AM',
  '0.3757',
  '09:05 CST',
  '09:05 ET',
  '1 Mab 2019',
])('"%s" is not guessed at', (cell) => expect(parseTimestamp(cell)).toBeNull())
