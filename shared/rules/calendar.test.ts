import { expect, test } from 'vitest'
import { isWeekend, parseDate } from '../market/date'
import { clock } from '../market/time'
import {
  checkScenarioDate,
  checkTradingDay,
  holidaysKnown,
  isTradingDay,
  nearestTradingDay,
  partDayOn,
  timetableOn,
} from './calendar'
import { CALENDAR, PART_DAYS } from './calendar-days'

test.each([
  ['2026-04-06', { weekend: false, before: '2026-04-02', after: '2026-04-08' }],
  ['2023-12-25', { weekend: false, before: '2023-12-22', after: '2023-12-27' }],
  ['2023-09-01', { weekend: false, weather: true, before: '2023-08-31', after: '2023-09-04' }],
  ['2021-10-13', { weekend: false, weather: true, before: '2021-10-12', after: '2021-10-15' }],
  ['2011-12-31', { weekend: true, before: '2011-12-30', after: '2012-01-03' }],
])('%s is refused, with the nearest trading days', (date, facts) => {
  expect(checkTradingDay(date)).toEqual({ cause: 'closed-day', date, ...facts })
})

test('trading days and half days', () => {
  expect(checkTradingDay('2026-12-21')).toBeNull()
  expect(checkTradingDay('2011-03-04')).toMatchObject({ cause: 'before-first-date' })
  expect(nearestTradingDay('2026-12-27', -1)).toBe('2026-12-24')
  expect(['2026-12-24', '2026-12-23', '2012-12-31', '2016-12-23'].map(timetableOn)).toEqual([
    'half',
    'full',
    'half',
    'full',
  ])
  expect(['2011-03-07', '2027-12-31', '2028-01-03'].map(holidaysKnown)).toEqual([true, true, false])
})

test('part days', () => {
  expect(partDayOn('2013-05-22')).toEqual({ morningLost: true })
  expect(partDayOn('2021-06-28')).toEqual({ morningLost: true, opensAt: clock(13, 30) })
  expect(partDayOn('2019-07-31')).toEqual({ stopsAt: clock(13, 55) })
  expect(partDayOn('2019-08-01')).toBeNull()
})

test('a scenario may be dated on a closed weekday of 2011 to 2023, and on no other closed day', () => {
  const causes = ['2023-12-25', '2011-09-29', '2023-12-24', '2024-01-01', '2011-03-04'].map(
    (date) => checkScenarioDate(date)?.cause,
  )
  expect(causes).toEqual([undefined, undefined, 'closed-day', 'closed-day', 'before-first-date'])
})

test('every listed day is a real weekday, listed once', () => {
  const listed = Object.entries(CALENDAR).flatMap(([year, lists]) =>
    Object.values(lists).flatMap((days) =>
      days
        .split(' ')
        .filter(Boolean)
        .map((day) => `${year}-${day}`),
    ),
  )
  expect(listed.filter((date) => parseDate(date) !== date || isWeekend(date))).toEqual([])
  expect(new Set(listed).size).toBe(listed.length)
  expect(Object.keys(PART_DAYS).filter((date) => !isTradingDay(date) || listed.includes(date))).toEqual([])
})
