import { expect, test } from 'vitest'
import { settlementDate } from './settlement-date'

test.each([
  ['2026-12-21', '2026-12-23'],
  ['2026-12-17', '2026-12-21'],
  ['2026-04-01', '2026-04-08'],
  // The three dates that the clearing houses published for Christmas 2014.
  ['2014-12-22', '2014-12-29'],
  ['2014-12-23', '2014-12-30'],
  ['2014-12-24', '2014-12-30'],
])('a trade on %s settles on %s', (traded, settles) => {
  expect(settlementDate(traded)).toBe(settles)
})
