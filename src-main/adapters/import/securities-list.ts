import { parseCurrency } from '#shared/market/currency'
import type { Day } from '#shared/market/day'
import { type Instrument, type InstrumentClass, vendorCode } from '#shared/market/instrument'
import { type Price, parsePrice } from '#shared/market/price'
import type { Note } from '#shared/protocol/note'
import { type Fault, InputError } from '#shared/protocol/problem'
import type { OptionalSecuritiesColumn } from '#shared/protocol/securities-preview'
import { referenceDataOf } from '#shared/rules/reference-data'
import type { SpreadTableName } from '#shared/rules/spread-tables'
import { reportShare } from '../../platform/progress'
import type { UserFile } from '../../platform/user-file'
import {
  checkColumns,
  columnsIn,
  findLayout,
  meaningOf,
  SheetRow,
  unreadIn,
  type Vocabulary,
  wordOf,
} from '../tables/sheet-layout'
import type { Row, Table } from '../tables/table-file'
import { readSpreadsheet } from '../tables/workbook-file'

type Column =
  OptionalSecuritiesColumn | 'code' | 'name' | 'subCategory' | 'lot' | 'previousClose' | 'pos' | 'spreadTable'
type ListRow = SheetRow<Column>

const HEADINGS: Vocabulary<Column> = {
  code: 'stockcode code symbol ticker stock 股份代號 股票代號 證券代號 代號 股份代号 股票代码 证券代码 代码 代号',
  name: 'nameofsecurities name stockname 股份名稱 股票名稱 名稱 股份名称 股票名称 名称',
  category: 'category class 分類 類別 分类 类别',
  subCategory: 'subcategory',
  lot: 'boardlot lot lotsize 每手股數 買賣單位 每手 每手股数 买卖单位',
  previousClose:
    'previousclose prevclose previousclosingprice lastclose 上日收市價 上日收市 前收市價 前收市 昨收 上日收市价 前收市价 昨收价 前收盘价',
  currency: 'tradingcurrency currency ccy 交易貨幣 貨幣 交易货币 货币 币种',
  shortSell: 'shortselleligible shortsell shortsellable shortable 可賣空 可沽空 可卖空',
  cas: 'caseligible cas 收市競價 收市竞价',
  vcm: 'vcmeligible vcm 市調機制 市调机制',
  // Some years' lists misspell it.
  pos: 'poseligible poseligble',
  spreadTable: 'spreadtable',
}

/** HKEX's list has the first set, and a dealer's own sheet needs only the second. */
const EXCHANGE_COLUMNS: readonly Column[] = ['code', 'name', 'category', 'lot', 'shortSell']
const OWN_COLUMNS: readonly Column[] = ['code', 'lot', 'previousClose']
const OPTIONAL: readonly OptionalSecuritiesColumn[] = ['category', 'currency', 'shortSell', 'cas', 'vcm']
const CHINESE_WORDS: readonly string[] = Object.values(HEADINGS).flatMap((words) => words.match(/\p{sc=Han}+/gu) ?? [])

const MARKS: Vocabulary<'yes' | 'no'> = { yes: 'y yes true 1 是 可', no: 'n no false 0 否 不可' }
const NO_PRICE: RegExp = /^(|-+|n\/?a|0(\.0*)?)$/i

const TITLE_ROWS: number = 50

const CLASSES: Vocabulary<InstrumentClass> = {
  equity: 'equity stock 股票 股本',
  reit: 'realestateinvestmenttrusts reit',
  etf: 'exchangetradedproducts etf',
  leveraged: 'leveragedandinverse leveraged',
  warrant: 'derivativewarrants inlinewarrants warrant',
  cbbc: 'callablebullbearcontracts cbbc',
  'equity-warrant': 'equitywarrants equitywarrant',
  debt: 'debtsecurities debt bond',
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
export const VCM_PERCENT: number = 10

interface Listed {
  readonly instrument: Instrument
  /** Null where the list has no such column. */
  readonly inPos: boolean | null
  readonly spreadTables: readonly SpreadTableName[] | null
}

export type SecuritiesList = readonly Listed[]

/** Every row of a sheet: as a security, or with what is wrong with it. */
export interface SecuritiesSheet {
  readonly listed: SecuritiesList
  readonly badRows: readonly Fault[]
  /** The headings and the rows below them. */
  readonly rows: readonly Pick<Row, 'cells'>[]
  readonly isExchangeList: boolean
  readonly assumed: readonly OptionalSecuritiesColumn[]
  readonly unread: readonly string[]
}

function flag(row: ListRow, column: Column): boolean {
  const mark = row.cell(column) === '' ? 'no' : wordOf(row.cell(column), MARKS)
  return mark ? mark === 'yes' : row.fail(row.wrong(column, 'mark'))
}

function previousCloseIn(row: ListRow): Price | null {
  const cell = row.cell('previousClose')
  if (NO_PRICE.test(cell)) return null
  return parsePrice(row.amount(cell) ?? '') || row.fail(row.wrong('previousClose', 'positive-price'))
}

/** A dealer's sheet may give the percentage itself. */
function vcmIn(row: ListRow): number | null {
  const percent = /^(5|[1-9]\d) ?%?$/.exec(row.cell('vcm'))?.[1]
  return percent ? Number(percent) : flag(row, 'vcm') ? VCM_PERCENT : null
}

function currencyIn(row: ListRow): Pick<Instrument, 'currency'> {
  const cell = row.cell('currency')
  const currency = parseCurrency(cell || 'HKD')
  // HKEX's own list may have a bond in a currency that is not modelled, and must still open.
  if (!currency && !row.has('subCategory')) row.fail(row.wrong('currency', 'currency'))
  return currency && currency !== 'HKD' ? { currency } : {}
}

function instrumentIn(row: ListRow): Instrument {
  const [code, lot] = [vendorCode(row.cell('code')), Number(row.number('lot'))]
  const named = meaningOf(row.cell('subCategory'), CLASSES) ?? meaningOf(row.cell('category'), CLASSES)
  const kind = row.has('category') ? named : 'equity'
  if (row.overflows || row.spills('lot') || row.spills('previousClose')) row.fail({ cause: 'extra-cells' })
  return {
    code: /^\d{1,5}$/.test(code) ? code : row.fail(row.wrong('code', 'stock-code')),
    name: row.cell('name'),
    class: kind ?? row.fail(row.wrong('category', 'category')),
    lot: Number.isInteger(lot) && lot > 0 ? lot : row.fail(row.wrong('lot', 'lot')),
    ...currencyIn(row),
    previousClose: previousCloseIn(row),
    shortSell: flag(row, 'shortSell'),
    resumed: false,
    cas: row.has('cas') ? flag(row, 'cas') : row.has('previousClose'),
    vcm: vcmIn(row),
    ...(SPREAD_CODES[Number(row.cell('spreadTable'))]?.includes('B') && { tableB: true }),
    call: null,
    contract: null,
  }
}

function hasColumns({ rows }: Table, required: readonly Column[]): boolean {
  return rows.slice(0, TITLE_ROWS).some(({ cells }) => checkColumns(columnsIn(cells, HEADINGS), required) === null)
}

function listedIn(row: ListRow, seen: Set<string>): Listed {
  const instrument = instrumentIn(row)
  if (seen.has(instrument.code)) row.fail({ cause: 'repeated-code', code: instrument.code })
  seen.add(instrument.code)
  const inPos = row.has('pos') ? flag(row, 'pos') : null
  const spreadCode = row.cell('spreadTable')
  return { instrument, inPos, spreadTables: spreadCode === '' ? null : (SPREAD_CODES[Number(spreadCode)] ?? []) }
}

/** Reads HKEX's List of Securities, or a dealer's own sheet of codes, lots and previous closes. */
export async function readSecuritiesSheet(file: UserFile): Promise<SecuritiesSheet> {
  const table = await readSpreadsheet(
    file,
    CHINESE_WORDS,
    (each) => hasColumns(each, EXCHANGE_COLUMNS) || hasColumns(each, OWN_COLUMNS),
  )
  const isOwn = hasColumns(table, OWN_COLUMNS) || !hasColumns(table, ['code', 'category'])
  const layout = findLayout(table, HEADINGS, isOwn ? OWN_COLUMNS : EXCHANGE_COLUMNS)
  if (!layout || layout.body.length === 0) throw table.fault(null, { cause: 'not-a-securities-list' })
  const [seen, listed, badRows] = [new Set<string>(), [] as Listed[], [] as Fault[]]
  for (const [index, each] of layout.body.entries()) {
    reportShare('checking', index, layout.body.length)
    try {
      listed.push(listedIn(new SheetRow(each, layout, table), seen))
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      badRows.push(error.fault)
    }
  }
  return {
    listed,
    badRows,
    rows: [{ cells: layout.headings }, ...layout.body],
    isExchangeList: layout.columns.includes('subCategory'),
    assumed: OPTIONAL.filter((column) => !layout.columns.includes(column)),
    unread: unreadIn(layout),
  }
}

/** Throws an `InputError` for the first bad row. */
export async function readSecuritiesList(file: UserFile): Promise<SecuritiesList> {
  const { listed, badRows } = await readSecuritiesSheet(file)
  if (badRows[0]) throw new InputError(badRows[0])
  return listed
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
  const priced = list.filter(({ instrument }) => instrument.previousClose !== null).length
  const lacks: Note =
    priced > 0
      ? { cause: 'list-has-closes', priced, unpriced: list.length - priced, vcmPercent: VCM_PERCENT }
      : { cause: 'list-lacks', vcmPercent: VCM_PERCENT }
  return example ? [lacks, { cause: 'list-differs', securities: differing.length, example }] : [lacks]
}
