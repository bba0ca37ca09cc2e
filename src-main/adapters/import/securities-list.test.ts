import { expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { referenceDataOf } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { play } from '../../simulation/play'
import { readScenario } from '../scenario/scenario-file'
import { notesOn, readSecuritiesList } from './securities-list'

const HEADINGS =
  'Stock Code|Name of Securities|Category|Sub-Category|Board Lot|Shortsell Eligible|CAS Eligible|VCM Eligible|POS Eligble|Spread Table\r\n1 = Part A'
const ROWS = [
  '00101|HARBOUR|Equity|Equity Securities (Main Board)|1,000|Y|Y|Y|Y|1',
  '02404|BOND FUND|Exchange Traded Products|Exchange Traded Funds|10|Y|Y| |Y|3',
  '07505|TWICE|Exchange Traded Products|Leveraged and Inverse|100||Y||Y|5',
  '61606|HARBOUR BULL|Callable Bull/Bear Contracts||10,000|||||1',
]

async function listOf(rows: string[]) {
  const bytes = await writeWorkbook(['List of Securities', HEADINGS, ...rows].map((row) => row.split('|'))).toBuffer()
  return readSecuritiesList({ name: 'list', bytes })
}

async function scenarioWithList(yaml: string) {
  const listed = (await listOf(ROWS)).map(({ instrument }) => instrument)
  return readScenario({ name: 's', bytes: Buffer.from(`format: 1\ndate: 2021-10-11\n${yaml}`) }, listed)
}

test('the list is enough for a scenario, and says where the rules differ from it', async () => {
  const { instruments, day } = await scenarioWithList('')
  expect(instruments).toMatchObject([
    { code: '00101', name: 'HARBOUR', class: 'equity', lot: 1000, shortSell: true, cas: true, vcm: 10 },
    { class: 'etf', vcm: null, tableB: true },
    { class: 'leveraged', shortSell: false },
    { class: 'cbbc', lot: 10_000, cas: false },
  ])
  expect(referenceDataOf(instruments[1], day).rules.spreadTable).toBe('B')
  const odd = await listOf([...ROWS, ROWS[0].replace('00101', '00820').replace('Y|1', '|1')])
  expect(notesOn(odd, day)).toContainEqual({ cause: 'list-differs', securities: 1, example: '00820' })
})

test("a scenario's own instrument replaces the list's, and is the only one with simulated traders", async () => {
  const scenario = await scenarioWithList(
    'crowd:\ninstruments: [{ code: 101, class: equity, lot: 500, previousClose: 10 }]',
  )
  expect(scenario.instruments.map(({ lot }) => lot)).toEqual([500, 10, 100, 10_000])
  const { orders } = play(scenario, 9.6 * 3_600_000).exchange
  expect(new Set([...orders.values()].map(({ code }) => code))).toEqual(new Set(['00101']))
})

test.each([
  [[ROWS[0], ROWS[0]], 'list:4: The code 00101 is listed twice.'],
  [[ROWS[0].replace('|Equity|', '|Option|')], 'list:3: "Category" must be one of'],
  [[ROWS[0].replace('1,000', '0')], 'list:3: "Board Lot" must be a whole number above zero, not "0".'],
  [[ROWS[0].replace('|Y|', '|?|')], 'list:3: "Shortsell Eligible" must be Y, N or blank, not "?".'],
  [[], 'list: This is not a list of securities'],
])('a list that cannot be trusted says where (%#)', async (rows, message) => {
  expect(await listOf(rows).catch(({ fault }) => text.fault(fault))).toContain(message)
})
