import type { Day } from '#shared/market/day'
import { type Instrument, type InstrumentClass, vendorCode } from '#shared/market/instrument'
import type { Note } from '#shared/protocol/note'
import { referenceDataOf } from '#shared/rules/reference-data'
import type { SpreadTableName } from '#shared/rules/spread-tables'
import { reportShare } from '../../platform/progress'
import type { UserFile } from '../../platform/user-file'
import { checkColumns, columnsIn, findLayout, meaningOf, SheetRow, type Vocabulary } from '../tables/sheet-layout'
import type { Table } from '../tables/table-file'
import { readSpreadsheet } from '../tables/workbook-file'

type Column = 'code' | 'name' | 'category' | 'subCategory' | 'lot' | 'shortSell' | 'cas' | 'vcm' | 'pos' | 'spreadTable'
type ListRow = SheetRow<Column>

const HEADINGS: Vocabulary<Column> = {
  code: 'stockcode',
  name: 'nameofsecurities',
  category: 'category',
  subCategory: 'subcategory',
  lot: 'boardlot',
  shortSell: 'shortselleligible',
  cas: 'caseligible',
  vcm: 'vcmeligible',
  // Some years' lists misspell it.
  pos: 'poseligible poseligble',
  spreadTable: 'spreadtable',
}

const REQUIRED: readonly Column[] = ['code', 'name', 'category', 'lot', 'shortSell']

const TITLE_ROWS: number = 50

const CLASSES: Vocabulary<InstrumentClass> = {
  equity: 'equity',
  reit: 'realestateinvestmenttrusts',
  etf: 'exchangetradedproducts',
  leveraged: 'leveragedandinverse',
  warrant: 'derivativewarrants inlinewarrants',
  cbbc: 'callablebullbearcontracts',
  'equity-warrant': 'equitywarrants',
  debt: 'debtsecurities',
}

/** The spread table codes in the list. Code 1 means the version of table A that is in force. */
const SPREAD_CODES: Readonly<Record<string, readonly SpreadTableName[]>> = {
  1: ['A0', 'A1', 'A2'],
  3: ['B'],
  4: ['A0'],
  5: ['D'],
  6: ['A0'],
}

/** The list says which securities have a VCM, but not the tier, so this one is assumed. */
const VCM_PERCENT: number = 10

interface Listed {
  readonly instrument: Instrument
  /** Null where the list has no such column. */
  readonly inPos: boolean | null
  readonly spreadTables: readonly SpreadTableName[] | null
}

export type SecuritiesList = readonly Listed[]

function flag(row: ListRow, column: Column): boolean {
  const cell = row.cell(column).toUpperCase()
  return ['Y', 'N', ''].includes(cell) ? cell === 'Y' : row.fail(row.wrong(column, 'mark'))
}

function instrumentIn(row: ListRow): Instrument {
  const [code, lot] = [vendorCode(row.cell('code')), Number(row.number('lot'))]
  const kind = meaningOf(row.cell('subCategory'), CLASSES) ?? meaningOf(row.cell('category'), CLASSES)
  if (row.overflows) row.fail({ cause: 'extra-cells' })
  return {
    code: /^\d{1,5}$/.test(code) ? code : row.fail(row.wrong('code', 'stock-code')),
    name: row.cell('name'),
    class: kind ?? row.fail(row.wrong('category', 'category')),
    lot: Number.isInteger(lot) && lot > 0 ? lot : row.fail(row.wrong('lot', 'lot')),
    previousClose: null,
    shortSell: flag(row, 'shortSell'),
    resumed: false,
    cas: flag(row, 'cas'),
    vcm: flag(row, 'vcm') ? VCM_PERCENT : null,
    ...(SPREAD_CODES[Number(row.cell('spreadTable'))]?.includes('B') && { tableB: true }),
    call: null,
    contract: null,
  }
}

function hasHeadings({ rows }: Table): boolean {
  return rows.slice(0, TITLE_ROWS).some(({ cells }) => checkColumns(columnsIn(cells, HEADINGS), REQUIRED) === null)
}

/** Reads HKEX's List of Securities. */
export async function readSecuritiesList(file: UserFile): Promise<SecuritiesList> {
  const table = await readSpreadsheet(file, [], hasHeadings)
  const layout = findLayout(table, HEADINGS, REQUIRED)
  if (!layout || layout.body.length === 0) throw table.fault(null, { cause: 'not-a-securities-list' })
  const seen = new Set<string>()
  return layout.body.map((each, index) => {
    reportShare('checking', index, layout.body.length)
    const row: ListRow = new SheetRow(each, layout, table)
    const instrument = instrumentIn(row)
    if (seen.has(instrument.code)) row.fail({ cause: 'repeated-code', code: instrument.code })
    seen.add(instrument.code)
    const inPos = layout.columns.includes('pos') ? flag(row, 'pos') : null
    const spreadCode = row.cell('spreadTable')
    return { instrument, inPos, spreadTables: spreadCode === '' ? null : (SPREAD_CODES[Number(spreadCode)] ?? []) }
  })
}

/**
 * Notes where the list differs from our rules. Except for table B, the spread table and the pre-opening session come
 * from the class and the date, not from the list.
 */
export function notesOn(list: SecuritiesList, day: Day): Note[] {
  const differing = list.filter(({ instrument, inPos, spreadTables }) => {
    const terms = referenceDataOf(instrument, day)
    return inPos === !terms.inPos || spreadTables?.includes(terms.rules.spreadTable) === false
  })
  const example = differing[0]?.instrument.code
  const lacks: Note = { cause: 'list-lacks', vcmPercent: VCM_PERCENT }
  return example ? [lacks, { cause: 'list-differs', securities: differing.length, example }] : [lacks]
}
