import { expect, test } from 'vitest'
import { clock, formatMinute } from '#shared/market/time'
import { chartMinutes } from './chart-minutes'

const spans = [
  { phase: 'pos-input', start: clock(9, 0) },
  { phase: 'continuous', start: clock(9, 30) },
  { phase: 'lunch', start: clock(12, 0) },
  { phase: 'continuous', start: clock(13, 0) },
  { phase: 'cas-reference', start: clock(16, 0) },
  { phase: 'closed', start: clock(16, 9) },
]
const axis = (now, ...traded) =>
  chartMinutes(
    { spans },
    traded.map((at) => ({ at })),
    now,
  ).map(formatMinute)

test('a quiet day has every minute of trading and both auctions, and no lunch', () => {
  const minutes = axis(clock(16, 10), clock(9, 21), clock(10, 0), clock(16, 9))
  expect(minutes).toHaveLength(1 + 150 + 180 + 1)
  expect([0, 1, 150, 151, 330, 331].map((index) => minutes[index]).join(' ')).toBe(
    '09:21 09:30 11:59 13:00 15:59 16:09',
  )
})

test('the axis runs to the displayed time, but has a minimum length', () => {
  expect(axis(clock(14, 0), clock(9, 21)).at(-1)).toBe('14:00')
  expect(axis(clock(9, 22), clock(9, 21)).at(-1)).toBe('10:13')
})
