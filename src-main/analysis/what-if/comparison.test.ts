import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { departureText } from '#shared/text/departure-text'
import { actionsOf } from '../../testing/actions'
import { TestHost } from '../../testing/host'
import { HARBOUR, scenarioOf } from '../../testing/market'

async function replaying(actions, fields = {}) {
  const scenario = { format: 1, date: '2026-12-21', instruments: [HARBOUR], actions, ...fields }
  const terminal = new TestHost(scenarioOf({ start: '9:01' }))
  await terminal.asking({ do: 'replay', file: { name: 'day.json', base64: btoa(JSON.stringify(scenario)) } })
  return terminal
}

function whatIf(terminal, change) {
  terminal.ask({ do: 'branch', whatIf: change })
  return terminal.replay.branch
}

async function exported(terminal, fields = {}) {
  const { file } = await terminal.asking({
    do: 'export-sheet',
    what: 'orders',
    format: 'csv',
    language: 'en',
    ...fields,
  })
  const csv = Buffer.from(file.base64, 'base64').toString()
  return { name: file.name, rows: Papa.parse(csv, { header: true, skipEmptyLines: true }).data }
}

const OPENING = actionsOf('9:01 B buy 100 ALO 10.00', '9:02 S sell 100 ALO 10.00', '9:03 low buy 100 ALO 9.90')
const CLOSING = actionsOf('16:02 CB buy 100 ALO 10.00', '16:03 CS sell 100 ALO 10.00')

test.each([
  [{ do: 'amend', id: 'low', at: clock(9, 17), price: 10_020 }, 'not-allowed-now'],
  [{ do: 'cancel', id: 'B', at: clock(10, 0) }, 'order-ended'],
  [{ do: 'cancel', id: 'B', at: clock(9, 0) }, 'unknown-order'],
  [{ do: 'enter', id: 'low', at: clock(9, 3), type: 'at-auction-limit', price: 10_000, qty: 150 }, 'not-whole-lots'],
  [{ do: 'amend', id: 'low', at: clock(9, 10), price: 10_020 }, undefined],
])('the what-if %j is refused as %s', async (change, cause) => {
  const [departure] = whatIf(await replaying(OPENING), change).departures
  expect(departure.refusal?.cause).toBe(cause)
  expect(departureText(departure, text).startsWith('Refused by the market')).toBe(cause !== undefined)
})

test('a later what-if can cause an earlier one to be refused', async () => {
  const terminal = await replaying(OPENING)
  whatIf(terminal, { do: 'cancel', id: 'low', at: clock(10, 0) })
  terminal.ask({ do: 'show-branch', shown: true })
  const { departures } = whatIf(terminal, { do: 'amend', id: 'low', at: clock(9, 10), price: 10_020 })
  expect(departures.map(({ refusal }) => refusal?.cause)).toEqual(['order-ended', undefined])
})

test("a what-if later than the running market's time is refused", async () => {
  const terminal = new TestHost(scenarioOf({ start: '9:10', actions: OPENING }))
  await terminal.asking({ do: 'replay' })
  const { fault } = terminal.ask({ do: 'branch', whatIf: { do: 'cancel', id: 'low', at: clock(9, 12) } })
  expect([fault.problem.cause, terminal.replay.branch]).toEqual(['after-the-record', null])
})

test("a branch's exports are named and marked as a what-if", async () => {
  const terminal = await replaying(OPENING)
  whatIf(terminal, { do: 'omit', id: 'S' })
  const real = await exported(terminal)
  expect([real.name, real.rows[0].Source]).toEqual(['2026-12-21-orders.csv', undefined])
  terminal.ask({ do: 'show-branch', shown: true })
  const branch = await exported(terminal)
  expect([branch.name, branch.rows[0].Source]).toEqual([
    '2026-12-21-orders-what-if.csv',
    'What-if, did not happen: S never entered',
  ])
  for (const what of ['report', 'reproduction']) {
    const { file } = terminal.ask({ do: 'export-case', what, id: 'B', language: 'en' })
    expect(file.name).toContain('-B-what-if')
    expect(atob(file.base64)).toMatch(/(<h1>|title: ")What-if: /)
  }
})

test('an export follows the search', async () => {
  const terminal = await replaying([...OPENING, ...CLOSING])
  const orders = await exported(terminal, { search: { words: 'low' } })
  expect([orders.name, orders.rows.map(({ Order }) => Order)]).toEqual(['2026-12-21-orders-low.csv', ['low']])
  const trades = await exported(terminal, { what: 'trades', search: { words: 'cs' } })
  expect(trades.rows.map((row) => row['Buy order'])).toEqual(['CB'])
})

test("under 2019's rules a stock keeps its closing auction, as a named assumption", async () => {
  const instruments = [
    { ...HARBOUR, vcm: 20 },
    { ...HARBOUR, code: 202 },
  ]
  const { differences, dates } = whatIf(await replaying(CLOSING, { instruments }), { do: 'date', date: '2019-03-01' })
  expect(differences.orders).toEqual([])
  expect(dates.assumptions).toEqual([
    { cause: 'cas-listed', codes: ['00101', '00202'] },
    { cause: 'vcm-covered', percent: 10, codes: ['00101'] },
    { cause: 'vcm-uncovered', codes: ['00202'] },
    { cause: 'rest-kept' },
  ])
})

test('the assumption can be reversed, and is kept after another change of date', async () => {
  const terminal = await replaying(CLOSING)
  whatIf(terminal, { do: 'date', date: '2012-06-01' })
  terminal.ask({ do: 'show-branch', shown: true })
  expect(whatIf(terminal, { do: 'date', date: '2019-03-01' })).toMatchObject({
    departures: [{ date: '2019-03-01' }],
    differences: { orders: [] },
  })
  const { dates } = whatIf(terminal, { do: 'date', date: '2019-03-01', casListed: false })
  expect(dates.assumptions[0]).toEqual({ cause: 'cas-unlisted', codes: ['00101'] })
  expect(dates.rules.filter(({ orders }) => orders > 0)).toEqual([
    { key: '2019-10-08', changes: ['cas-for-all'], orders: 2 },
  ])
})

const affected = (terminal) =>
  Object.fromEntries(
    terminal.replay.branch.dates.rules
      .filter(({ orders }) => orders > 0)
      .map(({ key, changes }) => [
        changes.join(),
        terminal.ask({ do: 'find-orders', words: '', changed: { rule: key } }).found.changed.map(({ id }) => id),
      ]),
  )

test('each rule that differs has the orders that it affected, going back or forward', async () => {
  const actions = [...actionsOf('9:01 far buy 100 ALO 8.00', '10:00 tick sell 100 LO 10.01'), ...CLOSING]
  const back = await replaying(actions)
  expect(whatIf(back, { do: 'date', date: '2015-06-01' }).dates.later).toBe(false)
  const forward = await replaying(actions, { date: '2015-06-01' })
  expect(whatIf(forward, { do: 'date', date: '2026-12-21' }).dates.later).toBe(true)
  expect(affected(back)).toEqual({ 'table-a1': ['tick'], 'random-pos': ['far'], cas: ['CB', 'CS'] })
  expect(affected(forward)).toEqual({ 'table-a1': ['tick'], 'random-pos': ['far'], 'cas-for-all': ['CB', 'CS'] })
})

test('every order that came out differently can be listed and exported', async () => {
  const terminal = await replaying(actionsOf(...Array.from({ length: 250 }, (_, n) => `10:00 o${n} sell 100 LO 10.01`)))
  expect(
    (await terminal.asking({ do: 'export-sheet', what: 'differences', format: 'csv', language: 'en' })).fault.problem
      .cause,
  ).toBe('no-branch')
  expect(whatIf(terminal, { do: 'date', date: '2019-03-01' }).differences.unlisted).toBe(50)
  expect(terminal.ask({ do: 'find-orders', words: '', most: 2000, changed: {} }).found.changed).toHaveLength(250)
  const { name, rows } = await exported(terminal, { what: 'differences' })
  expect([name, rows.length]).toEqual(['2026-12-21-differences-what-if.csv', 250])
  expect(rows[249]).toMatchObject({
    Order: 'o249',
    'Before: Status': 'Cancelled',
    'What-if: Status': 'Rejected',
    'Rules that affected it': expect.stringMatching(/^From 2025-08-04: .*table A1/),
  })
})

test('a day that the weather cut short gets its full hours under another date, and says so', async () => {
  const terminal = await replaying(actionsOf('10:00 morning buy 100 LO 10.00'), { date: '2021-06-28' })
  const { dates } = whatIf(terminal, { do: 'date', date: '2021-06-29' })
  expect(dates.assumptions).toContainEqual({ cause: 'fair-weather' })
  expect(dates.rules).toEqual([{ key: 'other', changes: [], orders: 1 }])
})
