import { expect, test } from 'vitest'
import { LANGUAGES } from '#shared/market/language'
import { clock } from '#shared/market/time'
import { CATALOGUES, text } from '#shared/text/catalogue'
import { clientReport } from '../../adapters/export/client-report'
import { sheetFile } from '../../adapters/export/sheet-file'
import { ordersSheet, tradesSheet } from '../../adapters/export/sheets'
import { readOrderLog } from '../../adapters/import/order-log'
import { explanationReport } from '../../apps/cli/explanation-report'
import { jsonReport } from '../../apps/cli/json-report'
import { textReport } from '../../apps/cli/text-report'
import { playBack } from '../../simulation/play'
import { recordDay } from '../../simulation/simulation'
import { actionsOf } from '../../testing/actions'
import { HARBOUR, scenarioOf } from '../../testing/market'
import { explainOrder } from '../explain/explain'
import { checkLog, Reconciliation } from './reconciliation'

const SILENT = { status: null, filled: null, averagePrice: null, fills: [], rejectText: null, cancelledAt: null }

const DAY = recordDay(
  scenarioOf({
    instruments: [HARBOUR, { ...HARBOUR, code: 202 }],
    actions: [
      ...actionsOf(
        '9:05 client buy 100 ALO 10.00',
        '9:06 seller sell 100 ALO 10.00',
        '9:07 low buy 200 ALO 9.50',
        '9:08 odd buy 150 ALO 10.00',
        '10:00 S1 sell 100 LO 10.00',
        '10:00 S2 sell 200 LO 10.02',
        '10:01 sweep buy 300 ELO 10.02',
      ),
      { ...actionsOf('11:00 elsewhere buy 100 LO 10.00')[0], code: 202 },
    ],
  }),
)
const PLAYED = playBack(DAY)

function against(record) {
  const outcomes = new Map(Object.entries(record).map(([id, outcome]) => [id, { ...SILENT, ...outcome }]))
  return new Reconciliation(checkLog(outcomes, () => PLAYED))
}

const explained = (id, record) => explainOrder(DAY, id, 'recorded', against(record))
const fill = (at, price = 10_000, qty = 100) => ({ at, price, qty })
const UNFILLED = { status: 'expired', filled: 0 }
const FILLED = { status: 'filled', filled: 100 }

test.each([
  ['client', UNFILLED, ['status', 'filled']],
  ['client', { status: 'cancelled' }, ['status']],
  ['client', { filled: 0 }, ['filled']],
  ['client', { ...FILLED, averagePrice: '10' }, []],
  ['client', { ...FILLED, averagePrice: '10.005' }, ['price']],
  ['client', { ...FILLED, fills: [fill(null, 10_020)] }, ['price']],
  ['client', { ...FILLED, fills: [fill(clock(9, 20))] }, []],
  ['client', { ...FILLED, fills: [fill(clock(14, 0))] }, ['time']],
  ['sweep', { averagePrice: '10.0133' }, []],
  ['sweep', { averagePrice: '10.01' }, []],
  ['sweep', { averagePrice: '10' }, ['price']],
  ['sweep', { filled: 300, fills: [fill(clock(10, 1)), fill(clock(10, 1), 10_020, 200)] }, []],
  ['low', UNFILLED, []],
  ['low', { status: 'open', filled: 0, averagePrice: '0.00' }, []],
  ['low', { status: 'cancelled' }, []],
  ['low', { status: 'cancelled', cancelledAt: clock(16, 30) }, []],
  ['low', { status: 'cancelled', cancelledAt: clock(10, 30) }, ['time']],
  ['low', { status: 'rejected' }, ['status']],
  ['odd', { status: 'rejected', filled: 0 }, []],
  ['odd', UNFILLED, ['status']],
])('%s recorded as %j differs in %j', (id, outcome, discrepancies) => {
  expect(against({ [id]: outcome }).recordOf(id).discrepancies).toEqual(discrepancies)
})

test('an explanation first says that it differs from the record, and does not state a simulated fill as fact', () => {
  const said = explanationReport(explained('client', { client: UNFILLED }))
  expect(said.split('\n').slice(1, 5)).toEqual([
    'The replay differs from the record of this order, in status and filled quantity. Do not rely on the simulation below.',
    'As entered: Buy 100 at 10.00, at-auction limit order.',
    'In the record: Expired, none filled.',
    'In the simulation: Filled in full.',
  ])
  expect(said).toContain('Simulated fill of 100 at 10.00.')
  expect(said).not.toMatch(/Bought|What happened/)
})

test.each(LANGUAGES)('no report in %s contradicts the record', (language) => {
  expect(() => clientReport(explained('client', { client: UNFILLED }), language)).toThrow('report-contradicts-record')
})

test("no report gives reasons that other orders' records contradict", () => {
  const record = { client: UNFILLED, low: UNFILLED, seller: FILLED, elsewhere: UNFILLED }
  expect(() => clientReport(explained('low', record), 'en')).toThrow('report-rests-on-others')
  expect(() => clientReport(explained('low', { client: UNFILLED }), 'en')).toThrow('report-rests-on-others')
  expect(clientReport(explained('seller', record), 'en')).toMatch(/1 other order in 00101.*In the record: Filled, 100/s)
  expect(clientReport(explained('elsewhere', record), 'en')).toContain('orders in other instruments')
})

test('a log with no outcomes is described as a simulation', () => {
  const [filled, unfilled] = ['client', 'elsewhere'].map((id) => clientReport(explained(id, {}), 'en'))
  expect(filled).toMatch(/<h1>Simulation: .*does not say what happened to this order.*Simulated fill of 100/s)
  expect(unfilled).toContain('None of the replayed orders traded while it waited.')
  expect(filled + unfilled).not.toMatch(/Bought|Nothing traded|The auction matched|What happened/)
  expect(against({ client: {} }).note).toEqual({ cause: 'no-record' })
})

test('a cancellation with no time is left out, and the report says so', () => {
  expect(explanationReport(explained('low', { low: { status: 'cancelled' } }))).toContain(
    'not say when it was cancelled',
  )
})

test("a run's report keeps its figures, and has the record beside them", () => {
  const reconciliation = against({ client: UNFILLED, seller: FILLED })
  const { orders, notes, trades } = jsonReport(PLAYED, [], reconciliation)
  expect(orders.client).toEqual({
    ...jsonReport(PLAYED).orders.client,
    recorded: { status: 'expired', filled: 0, averagePrice: null },
    differs: ['status', 'filled'],
  })
  expect([orders.seller.differs, orders.low.recorded, trades]).toEqual([[], undefined, jsonReport(PLAYED).trades])
  expect(notes).toEqual([{ note: 'record-differs', message: expect.stringMatching(/1 of 2 orders.*Review the log/) }])
  expect(textReport(PLAYED, reconciliation)).toMatch(
    /^[^\n]*\n\nThe replay differs.*client [^\n]*100 +Filled +0 +Expired/s,
  )
})

test('exports say that they are simulated, and orders carry their record', () => {
  const reconciliation = against({ client: UNFILLED })
  const { name, headings, rows } = ordersSheet(PLAYED, text, { reconciliation })
  expect(name).toBe('Orders (simulated)')
  expect(Object.fromEntries(headings.map((heading, index) => [heading, rows[0][index]]))).toMatchObject({
    Source: 'Simulated from a log',
    'Simulated: filled': { figure: '100' },
    'Record: filled': { figure: '0' },
    'Record: status': 'Expired',
    'Differs in': 'status and filled quantity',
  })
  expect(tradesSheet(PLAYED, text, { reconciliation }).rows[0][0]).toBe('Simulated from a log')
})

test.each(LANGUAGES)('an export in %s reads back with no simulated fill as its record', async (language) => {
  const sheet = ordersSheet(PLAYED, CATALOGUES[language], { reconciliation: against({ client: UNFILLED }) })
  const { actions, outcomes } = await readOrderLog(
    { name: 'log.csv', bytes: await sheetFile(sheet, 'csv') },
    scenarioOf(),
  )
  expect(actions).toHaveLength(8)
  expect(outcomes?.get('client')?.filled ?? 0).toBe(0)
})

test("a run's report shows a part fill, and quotes an outcome that could not be read", () => {
  const outcomes = new Map([
    ['client', { ...SILENT, status: 'open', partFilled: true }],
    ['seller', { ...SILENT, unread: 'Zork' }],
  ])
  const reconciliation = new Reconciliation(checkLog(outcomes, () => PLAYED))
  expect(textReport(PLAYED, reconciliation)).toMatch(/Partly filled.*"Zork" \(could not be read\)/s)
  expect(jsonReport(PLAYED, [], reconciliation).orders).toMatchObject({
    client: { recorded: { partFilled: true }, differs: expect.arrayContaining(['filled']) },
    seller: { recorded: { unread: 'Zork' } },
  })
})
