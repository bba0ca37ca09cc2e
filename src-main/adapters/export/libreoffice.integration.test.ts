// Opens exports in a real spreadsheet program.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeEach, expect, test, vi } from 'vitest'
import { CATALOGUES } from '#shared/text/catalogue'
import { play } from '../../simulation/play'
import { ESCAPE_LIKE, FORMULAS, FORMULAS_AFTER_SEPARATORS, ORDINARY, VALUE_LIKE } from '../../testing/awkward-text'
import { openInCalc, WHY_NO_LIBREOFFICE } from '../../testing/libreoffice'
import { scenarioOf } from '../../testing/market'
import { figure, sheetFile } from './sheet-file'
import { ordersSheet } from './sheets'

vi.setConfig({ testTimeout: 180_000 })
const folder = mkdtempSync(join(tmpdir(), 'uncross-calc-'))

beforeEach(({ skip }) => {
  if (!WHY_NO_LIBREOFFICE || process.env.UNCROSS_REQUIRE_LIBREOFFICE) return
  console.warn(`Skipped. ${WHY_NO_LIBREOFFICE}`)
  skip(WHY_NO_LIBREOFFICE)
})
afterAll(() => rmSync(folder, { recursive: true }))

const TEXTS = [...VALUE_LIKE, ...FORMULAS, ...FORMULAS_AFTER_SEPARATORS, ...ESCAPE_LIKE, ...ORDINARY]
const SHEET = {
  name: 'Orders: 12/26',
  headings: ['Row', 'DEC-26', '_x0041_'],
  rows: TEXTS.map((each) => ['r', each, figure('-31.905')]),
}

/** Any formula but `="text"`, which is how CSV marks text. */
const working = ({ formulas }) => formulas.filter((each) => !/^"[^"]*"/.test(each))

test('Calc does turn unguarded text into values and formulas', async () => {
  const calc = await openInCalc(folder, Buffer.from('r,DEC-26,5%,TRUE,a;=1+1\n'), ',;')
  expect(calc.data).toEqual([['r', { type: 'date' }, { type: 'percentage' }, { type: 'boolean' }, 'a', 2]])
  expect(working(calc)).toContain('1+1')
})

test('a workbook opens with every text as it was, and figures as numbers', async () => {
  const { sheet, data, formulas } = await openInCalc(folder, await sheetFile(SHEET, 'xlsx'))
  expect([sheet, formulas]).toEqual(['Orders  12 26', []])
  expect(data).toEqual([SHEET.headings, ...TEXTS.map((each) => ['r', each, -31.905])])
})

test('a CSV file opens with every text as text, and figures as numbers', async () => {
  const calc = await openInCalc(folder, await sheetFile(SHEET, 'csv'), ',;\t|')
  const shown = calc.data.map((cells) =>
    cells.map((cell) => (typeof cell === 'string' ? cell.replaceAll('\u2060', '') : cell)),
  )
  expect(shown).toEqual([
    SHEET.headings,
    ...TEXTS.map((each) => ['r', FORMULAS.includes(each) ? `'${each}` : each, -31.905]),
  ])
  expect(working(calc)).toEqual([])
})

test('a CSV file that is split on anything but commas runs no formula', async () => {
  expect(working(await openInCalc(folder, await sheetFile(SHEET, 'csv'), ';\t| '))).toEqual([])
})

test("a day's orders in Chinese keep their zeros and milliseconds", async () => {
  const order = {
    at: '9:01:00.250',
    do: 'new',
    id: 'DEC-26',
    code: 101,
    broker: 746,
    side: 'buy',
    type: 'at-auction-limit',
    price: '10.02',
    qty: 100,
  }
  const sheet = ordersSheet(play(scenarioOf({ actions: [order] })), CATALOGUES['zh-HK'])
  const { data } = await openInCalc(folder, await sheetFile(sheet, 'csv'), ',')
  expect(data[1]).toEqual(
    expect.arrayContaining(['2020-12-21', '09:01:00.250', 'DEC-26', '00101', '0746', '買入', 10.02, 100]),
  )
})
