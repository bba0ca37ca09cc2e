import { expect, test } from 'vitest'
import { consideration } from '../market/money'
import { chargesOn } from './charges'

const amounts = (dollars, date, instrumentClass = 'equity') =>
  chargesOn(consideration(dollars, 1000), instrumentClass, date)
    .items.map(([, amount]) => amount.toFixed(2))
    .join(' ')

// Stamp duty, SFC levy, any AFRC levy, trading fee, any tariff, settlement fee.
test.each([
  ['2011-03-07', '2014-10-31', '124.00 3.70 6.17 0.50 2.47'],
  ['2014-11-01', '2021-07-31', '124.00 3.33 6.17 0.50 2.47'],
  ['2021-08-01', '2021-12-31', '161.00 3.33 6.17 0.50 2.47'],
  ['2022-01-01', '2022-12-31', '161.00 3.33 0.19 6.17 0.50 2.47'],
  ['2023-01-01', '2023-11-16', '161.00 3.33 0.19 6.97 2.47'],
  ['2023-11-17', '2025-06-29', '124.00 3.33 0.19 6.97 2.47'],
  ['2025-06-30', '2026-12-21', '124.00 3.33 0.19 6.97 5.18'],
])('from %s to %s, HK$123,450 costs %s', (from, to, charges) => {
  expect([amounts(123_450, from), amounts(123_450, to)]).toEqual([charges, charges])
})

test('the settlement fee was at least HK$2 and at most HK$100', () => {
  const fees = (date) => [1000, 10_000_000].map((dollars) => amounts(dollars, date).split(' ').at(-1))
  expect(fees('2025-06-27')).toEqual(['2.00', '100.00'])
  expect(fees('2025-06-30')).toEqual(['0.04', '420.00'])
})

test('a fund pays no stamp duty, and the fees of a future are not known', () => {
  expect(amounts(123_450, '2026-12-21', 'etf')).toBe('3.33 0.19 6.97 5.18')
  expect(chargesOn(consideration(1000, 1), 'future', '2026-12-21')).toBeNull()
})
