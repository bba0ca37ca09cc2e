import { strFromU8, unzipSync } from 'fflate'
import Papa from 'papaparse'
import readWorkbook from 'read-excel-file/universal'
import { expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { CATALOGUES, text } from '#shared/text/catalogue'
import { explainOrder } from '../../analysis/explain/explain'
import { jsonReport } from '../../apps/cli/json-report'
import { play } from '../../simulation/play'
import { withOrders } from '../../simulation/scenario'
import { recordDay } from '../../simulation/simulation'
import { eventfulDay, scenarioIn } from '../../testing/days'
import { HARBOUR, scenarioOf } from '../../testing/market'
import { readOrderLog } from '../import/order-log'
import { readScenario } from '../scenario/scenario-file'
import { clientReport } from './client-report'
import { scenarioText } from './scenario-text'
import { sheetFile } from './sheet-file'
import { ordersSheet, tradesSheet } from './sheets'

const EXAMPLE = scenarioIn('src-main/apps/cli/cases/pos-hkex-example-1.yaml')
const order = (id, side, fields = {}) => ({
  at: '9:01:00.250',
  do: 'new',
  id,
  code: 101,
  broker: 7001,
  side,
  type: 'at-auction-limit',
  price: '10',
  qty: 100,
  ...fields,
})
const read = (yaml) => readScenario({ name: 'x.yaml', bytes: Buffer.from(yaml) })

const HOSTILE = scenarioOf({
  instruments: [{ ...HARBOUR, name: '海港 <img src=x onerror=alert(1)>' }],
  actions: [
    order('=1+1', 'buy', { account: '@陳大文', broker: 7002 }),
    order('000123', 'sell', { account: 'SELLER-ACCOUNT', broker: 7003 }),
    order('</title><script>', 'buy', { at: '9:02' }),
  ],
})

test('a workbook keeps text as text and figures as numbers', async () => {
  const bytes = await sheetFile(ordersSheet(play(HOSTILE), CATALOGUES['zh-HK']), 'xlsx')
  const [{ data }] = await readWorkbook(new Uint8Array(bytes).buffer)
  expect(data[0].slice(0, 4)).toEqual(['日期', '時間', '盤號', '代號'])
  expect(data[1].slice(1, 13)).toEqual([
    '09:01:00.250',
    '=1+1',
    '00101',
    HOSTILE.instruments[0].name,
    '7002',
    '@陳大文',
    '買入',
    '競價限價盤',
    10,
    100,
    100,
    10,
  ])
  expect(data[2][2]).toBe('000123')
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>')
})

test('a CSV file has a byte order mark, starts no formula from a user’s text, and keeps zeros and milliseconds', async () => {
  const csv = (await sheetFile(tradesSheet(play(HOSTILE), text), 'csv')).toString()
  expect(csv[0]).toBe('\ufeff')
  expect(Papa.parse(csv).data[1].slice(1)).toEqual([
    '="09:21:00.000"',
    '="00101"',
    HOSTILE.instruments[0].name,
    '10.00',
    '100',
    '1000.00',
    "'=1+1",
    '="7002"',
    '="000123"',
    '="7003"',
    'U',
    "'@陳大文",
    '3.58',
    'SELLER-ACCOUNT',
    '3.58',
    'HKD',
    '="2020-12-23"',
  ])
})

test("a dealer's export leaves out others' orders", () => {
  const played = play(HOSTILE)
  expect(ordersSheet(played, text, { broker: '7002' }).rows).toHaveLength(1)
  expect(tradesSheet(played, text, { broker: '7002' }).rows[0].slice(7, 11)).toEqual(['=1+1', '7002', null, '7003'])
  const [buyAccount, buyCharges, ...seller] = tradesSheet(played, text, { broker: '7002' }).rows[0].slice(12, 16)
  expect([buyAccount, buyCharges, seller]).toEqual(['@陳大文', { figure: '3.58' }, [null, null]])
})

test.each(
  ['en', 'zh-HK', 'zh-CN'].flatMap((language) => [
    [language, 'csv'],
    [language, 'xlsx'],
  ]),
)('orders exported in %s as %s read back as a log', async (language, format) => {
  const bytes = await sheetFile(ordersSheet(play(EXAMPLE), CATALOGUES[language]), format)
  const bare = { ...EXAMPLE, actions: [] }
  expect(jsonReport(play(withOrders(bare, (await readOrderLog({ name: 'log', bytes }, bare)).actions)))).toEqual(
    jsonReport(play(EXAMPLE)),
  )
})

test.each(['en', 'zh-HK', 'zh-CN'])(
  'the report in %s names no other client, is self-contained, and keeps markup as text',
  (language) => {
    const html = clientReport(explainOrder(recordDay(HOSTILE), '</title><script>'), language)
    expect(html).toContain(CATALOGUES[language].explanation.priority.earlier)
    expect(html).toContain('&#60;/title&#62;&#60;script&#62;')
    expect(html).not.toMatch(/<script|<img|<link|<a |url\(|https?:|=1\+1|000123|700[23]|陳大文|SELLER/)
  },
)

test('a scenario that is written reads back the same', () => {
  const scenario = { ...eventfulDay('2026-12-21'), crowd: null }
  const late = { at: clock(26, 30), command: { do: 'cancel', id: 'null' } }
  const written = { ...scenario, actions: [...scenario.actions, late], title: '#1: "a" title' }
  expect(read(scenarioText(written, 'A comment'))).toEqual(written)
})

test("a report says when it is a what-if or rests on a drawn instant, and leaves out another's order of the same id", () => {
  const actions = [order('X', 'buy'), order('X', 'sell', { at: '9:02' })]
  const reportOf = (fields, provenance?) =>
    clientReport(explainOrder(recordDay(scenarioOf({ actions, ...fields }), clock(9, 25)), 'X', provenance), 'en')
  expect(reportOf({})).not.toMatch(/class="caveat"|refused/)
  expect(reportOf({}, 'what-if')).toContain('This is a what-if. It did not happen.')
  expect(reportOf({ pin: {} })).toMatch(/The simulation chose \d\d:\d\d:\d\d\.\d{3} as/)
})

test('an export that is read back as a log says which details are missing', async () => {
  const bytes = await sheetFile(ordersSheet(play(EXAMPLE), text), 'csv')
  expect((await readOrderLog({ name: 'log', bytes }, EXAMPLE)).notes).toContainEqual({ cause: 'final-states' })
})
