import { describe, expect, test } from 'vitest'
import { formatPrice, parsePrice } from '../market/price'
import { RULE_CHANGES, rulesOn } from './rulebook'
import { SPREAD_BANDS, spreadTable } from './spread-tables'

describe('spread tables', () => {
  test.each([
    ['A0', '9.99', 2, '10.02'],
    ['A0', '20.05', -2, '19.98'],
    ['A0', '31.83', 1, '31.85'],
    ['A0', '31.83', -1, '31.80'],
    ['A0', '0.012', -24, '0.01'],
    ['A0', '9990', 24, '9995.00'],
    ['A1', '19.99', 2, '20.02'],
    ['A1', '0.495', 2, '0.51'],
    ['A2', '9.995', 2, '10.01'],
    ['B', '0.55', -3, '0.50'],
    ['D', '0.999', 2, '1.002'],
  ])('%s: from %s, %i spreads is %s', (table, from, spreads, to) => {
    expect(formatPrice(spreadTable(SPREAD_BANDS[table]).step(parsePrice(from), spreads))).toBe(to)
  })

  test.each(Object.keys(SPREAD_BANDS))('%s: stepping visits exactly the valid prices', (name) => {
    const table = spreadTable(SPREAD_BANDS[name])
    let next = table.lower
    for (let price = 0; price <= 600_000; price++) {
      if (table.isValid(price) !== (price === next)) expect.fail(`${price} against ${next}`)
      if (price === next) next = table.step(price, 1)
    }
    expect(table.spreadsBetween(table.lower, table.step(table.lower, 777))).toBe(777)
  })

  test('a percentage rounds inward, and the limit itself is allowed', () => {
    expect(spreadTable(SPREAD_BANDS.A0).around(31_800, 15)).toEqual({ lower: 27_050, upper: 36_550 })
    expect(spreadTable(SPREAD_BANDS.A0).around(100_000, 15)).toEqual({ lower: 85_000, upper: 115_000 })
  })
})

describe('rules follow the date', () => {
  test.each([
    ['etf', 'spreadTable', '2020-05-29', 'A0', '2020-06-01', 'D'],
    ['equity', 'spreadTable', '2025-08-01', 'A0', '2025-08-04', 'A1'],
    ['reit', 'spreadTable', '2026-07-31', 'A1', '2026-08-03', 'A2'],
    ['cbbc', 'preOpening', '2020-10-16', 'fixed', '2020-10-19', 'none'],
    ['leveraged', 'closingAuction', '2020-10-16', 'none', '2020-10-19', 'all'],
    ['equity', 'priceMultiple', '2026-10-30', 9, '2026-11-02', 5],
    ['warrant', 'priceMultiple', '2026-10-30', 9, '2026-11-02', 9],
  ])('%s %s', (instrumentClass, rule, eve, before, day, after) => {
    expect([rulesOn(eve, instrumentClass)[rule], rulesOn(day, instrumentClass)[rule]]).toEqual([before, after])
  })

  test('the changes are in date order, which the look-up relies on', () => {
    const dates = Object.values(RULE_CHANGES).map(({ from }) => from)
    expect(dates).toEqual([...dates].sort())
  })
})
