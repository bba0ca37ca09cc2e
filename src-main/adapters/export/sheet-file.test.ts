import readWorkbook from 'read-excel-file/universal'
import { expect, test } from 'vitest'
import { ESCAPE_LIKE, FORMULAS, FORMULAS_AFTER_SEPARATORS, ORDINARY, VALUE_LIKE } from '../../testing/awkward-text'
import { readSpreadsheet } from '../tables/workbook-file'
import { sheetFile } from './sheet-file'
import { csvText } from './sheet-text'

const sheetOf = (texts, name = 'Orders') => ({
  name,
  headings: ['Row', 'Text'],
  rows: texts.map((each) => ['r', each]),
})
const workbook = async (sheet) =>
  (await readWorkbook(new Uint8Array(await sheetFile(sheet, 'xlsx')).buffer, { trim: false }))[0]

test('CSV marks as text whatever looks like a value, and leaves ordinary text alone', () => {
  expect(VALUE_LIKE.map(csvText)).toEqual(VALUE_LIKE.map((each) => `="${each}"`))
  expect(ORDINARY.map(csvText)).toEqual(ORDINARY)
  expect(['1'.repeat(256), 'a\0b\x1b'].map(csvText)).toEqual([`'${'1'.repeat(256)}`, 'a\ufffdb\ufffd'])
})

test('no piece of a CSV cell starts a formula, wherever it is split', () => {
  const texts = [...FORMULAS, ...FORMULAS_AFTER_SEPARATORS, 'a;+1', 'a\r-1', 'a;;@A1', '=1;=2']
  const pieces = texts.flatMap((each) =>
    csvText(each)
      .replace(/^="1/, '')
      .split(/[;|\t\r\n]/),
  )
  expect(pieces.filter((piece) => /^[ "]*[=+\-@]/.test(piece))).toEqual([])
})

test.each(['csv', 'xlsx'])('our own reader gets the same text back from %s', async (format) => {
  const texts = [...VALUE_LIKE, ...FORMULAS.slice(0, 4), ...FORMULAS_AFTER_SEPARATORS, ...ESCAPE_LIKE, ...ORDINARY]
  const { rows } = await readSpreadsheet(
    { name: `orders.${format}`, bytes: await sheetFile(sheetOf(texts), format) },
    [],
  )
  expect(rows.slice(1).map(({ cells }) => cells[1].trim())).toEqual(texts.map((each) => each.normalize('NFKC').trim()))
})

test('a workbook keeps control characters and text that looks like their codes, in headings too', async () => {
  const texts = [...ESCAPE_LIKE, 'a\0b\x07', 'a\r\nb', '_x0041\x01', '\ufffd\uffff', '\ud800', '😀']
  const { data } = await workbook({ name: 'Orders', headings: texts, rows: [texts] })
  expect(data).toEqual([texts, texts])
})

test.each([
  ['Orders: 12/26 [A]?', 'Orders  12 26  A'],
  ["'Fills' & <more>", "Fills' & <more>"],
  ['_x0041_', 'x0041_'],
  [`${'a'.repeat(30)}😀`, 'a'.repeat(30)],
  ['', 'Sheet 1'],
  ['History', 'History 1'],
])('a sheet named %j is saved as %j', async (name, saved) => {
  expect((await workbook(sheetOf(['a'], name))).sheet).toBe(saved)
})
