// Checks that docs/rules.md agrees with the rulebook's data.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ASSUMPTIONS } from '../market/assumptions'
import { formatPrice } from '../market/price'
import { formatMinute } from '../market/time'
import { text } from '../text/catalogue'
import { chargeRate } from '../text/en/rules-in-force'
import { CALENDAR, PART_DAYS } from './calendar-days'
import { CHARGE_RATES } from './charges'
import { publicHours } from './hours'
import { permissionsIn } from './permissions'
import { PRODUCT_RULES } from './products'
import { referenceDataOf } from './reference-data'
import { RULE_CHANGES } from './rulebook'
import { SPREAD_BANDS, spreadTable } from './spread-tables'
import { planDay } from './timetable'
import { LATE_STARTS } from './weather'

const manual = readFileSync(join(__dirname, '../../docs/rules.md'), 'utf8')

/** The rows of the table whose first heading is `heading`. */
function rowsUnder(heading: string) {
  const [table] = manual.slice(manual.indexOf(`\n| ${heading} |`) + 1).split('\n\n')
  return table
    .trim()
    .split('\n')
    .slice(2)
    .map((row) => row.slice(2, -2).split(' | '))
}

function phasesOf(instrumentClass, date) {
  const day = { date, timetable: 'full', overrides: {}, seed: 1, pins: {} }
  const terms = referenceDataOf(
    { class: instrumentClass, contract: instrumentClass === 'future' ? { product: 'HSI' } : null, vcm: null },
    day,
  )
  return publicHours(planDay(terms, day, []), 0, terms.market)
    .spans.slice(1)
    .map(({ phase, start, random }) => {
      const { types, amend, cancel } = permissionsIn(phase, terms)
      const allowed = [...types, amend && 'amend', cancel && 'cancel'].filter(Boolean).join(', ')
      return [`\`${phase}\``, `${random ? 'at random, by ' : ''}${formatMinute(start)}`, allowed || 'nothing']
    })
}

test('the manual lists the rule changes by date', () => {
  const changes = Object.entries(RULE_CHANGES).map(([id, { from, basis }]) => [
    from,
    text.ruleChanges[id],
    text.basis[basis],
  ])
  expect(rowsUnder('From')).toEqual(changes)
})

test('the phases', () => {
  expect(rowsUnder('Phase today')).toEqual(phasesOf('equity', '2026-12-21'))
  expect(rowsUnder('Phase until 2020-10-18')).toEqual(phasesOf('equity', '2020-10-16').slice(0, 4))
})

test('the manual gives the futures hours and products', () => {
  expect(rowsUnder('Futures phase')).toEqual(phasesOf('future', '2026-12-21'))
  const times = (eras) => [...new Set(eras.map(formatMinute))].join(' → ')
  const documented = rowsUnder('Products').flatMap(([products, ...cells]) =>
    products.split(', ').map((product) => [product, cells]),
  )
  const listed = Object.entries(PRODUCT_RULES).map(([product, { close, lastDayClose, afterHours }]) => [
    product,
    [...[close.full, close.half, lastDayClose.full, lastDayClose.half].map(times), afterHours ? 'yes' : 'no'],
  ])
  expect(Object.fromEntries(documented)).toEqual(Object.fromEntries(listed))
})

test('the manual gives the spread tables', () => {
  const price = (value) => formatPrice(value, 0)
  const tables = Object.entries(SPREAD_BANDS)
    .map(([name, bands]) => [name, spreadTable(bands)])
    .map(([name, { lower, bands }]) => [
      name,
      price(lower),
      bands.map(({ to, spread }) => `${price(spread)} to ${price(to)}`).join(', '),
    ])
  expect(rowsUnder('Table')).toEqual(tables)
})

test('the manual gives the calendar and the late starts', () => {
  expect(rowsUnder('Year')).toEqual(
    Object.entries(CALENDAR).map(([year, { closed, weather, half }]) => [
      year,
      closed,
      weather || 'none',
      half || 'none',
    ]),
  )
  const hours = ({ opensAt, stopsAt }) =>
    stopsAt ? `until ${formatMinute(stopsAt)}` : opensAt ? `from ${formatMinute(opensAt)}` : 'no morning'
  expect(rowsUnder('Part day')).toEqual(Object.entries(PART_DAYS).map(([date, part]) => [date, hours(part)]))
  expect(rowsUnder('Lowered by')).toEqual(LATE_STARTS.map((times) => times.map(formatMinute)))
})

test('the charges', () => {
  const charges = Object.entries(CHARGE_RATES).map(([name, rates]) => [
    text.preview.chargeNames[name],
    rates.map(([from, rate]) => `${rate ? chargeRate(rate) : 'none'} from ${from}`).join('; '),
  ])
  expect(rowsUnder('Charge')).toEqual(charges)
})

test('the manual lists exactly the assumptions in the code', () => {
  const listed = Array.from(manual.matchAll(/^- \*\*Assumed:\*\* (.*)$/gm), ([, sentence]) => sentence)
  expect(listed.sort()).toEqual(
    Object.values(ASSUMPTIONS)
      .flatMap((ids) => ids.map((id) => text.assumptions[id]))
      .sort(),
  )
})
