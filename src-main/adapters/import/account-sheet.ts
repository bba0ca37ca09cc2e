import type { BadFileRow, Corrections, ReadRows } from '#shared/protocol/account-files'
import { InputError, type Problem } from '#shared/protocol/problem'
import { ACCOUNT } from '#shared/protocol/request-fields'
import type { UserFile } from '../../platform/user-file'
import { columnsIn, findLayout, type Layout, SheetRow, unreadIn, type Vocabulary } from '../tables/sheet-layout'
import { plainCell, type Row, type Table } from '../tables/table-file'
import { readSpreadsheet } from '../tables/workbook-file'
import { inBothScripts } from './chinese-scripts'

export type AccountColumn =
  | 'account'
  | 'name'
  | 'currency'
  | 'buying power'
  | 'order limit'
  | 'position limit'
  | 'commission'
  | 'minimum commission'
  | 'bcan'
  | 'language'
  | 'restricted'
export type HoldingColumn = 'account' | 'code' | 'qty' | 'borrowed'

const ACCOUNT_WORDS: string = `account accountid accountno accountnumber accountcode acct acctno ac acno clientid clientcode
  clientno clientaccount portfolio 帳戶 賬戶 戶口 帳號 賬號 帳戶號碼 賬戶號碼 戶口號碼 帳戶編號 客戶編號 客戶號碼`

export const ACCOUNT_HEADINGS: Vocabulary<AccountColumn> = inBothScripts({
  account: ACCOUNT_WORDS,
  name: 'name accountname clientname 名稱 名称 帳戶名稱 账户名称 戶口名稱 客戶名稱 客户名称 姓名',
  currency: 'currency ccy cur 貨幣 幣種 幣別',
  'buying power':
    'buyingpower purchasingpower creditlimit credit cashlimit 購買力 购买力 信貸額 信贷额 信用額度 信用额度',
  'order limit': `orderlimit maxorder maxordervalue ordervaluelimit singleorderlimit
    每盤限額 每盘限额 單筆限額 单笔限额 買賣盤限額 买卖盘限额 每盤上限 買賣盤上限`,
  'position limit': 'positionlimit maxposition maxpositionvalue 持倉限額 持仓限额 持倉上限 持仓上限',
  commission: `commission commissionrate commissionpercent commissionpct commissionbps commissionbp comm commrate commbps
    brokerage 佣金 佣金率 佣金比率 經紀佣金`,
  'minimum commission': 'minimumcommission mincommission mincomm commissionminimum commissionmin 最低佣金',
  bcan: 'bcan 券商客戶編碼',
  language: 'language lang 語言 语言',
  restricted: 'restricted restrictedlist restrictedcodes restrictedstocks 限制名單 限制代號 限制股票',
})

export const HOLDING_HEADINGS: Vocabulary<HoldingColumn> = inBothScripts({
  account: ACCOUNT_WORDS,
  code: 'code stockcode stock symbol ticker instrument security securitycode ric 代號 代碼 股票代號 股票代碼 股份代號 證券代號 證券代碼',
  qty: 'qty quantity shares holding holdings held position 數量 股數 持股 持股量 持貨 持貨量 持倉 持仓 持倉數量 持仓数量',
  borrowed:
    'borrowed borrow borrowedqty borrowqty borrowedshares locate located 借貨 借貨量 借貨數量 借入 借入股數 已借入 融券',
})

/** If a column with one of these words were skipped, a limit that the user meant would not be enforced. */
const LIKE_A_LIMIT: RegExp =
  /limit|\blmt|\bmax|\bcap\b|credit|power|\bbp\b|cash|exposure|restrict|\bban(ned)?\b|block|borrow|限|[額额]度|[購购][買买]力|信[貸贷用]|禁|借/i
const TOTAL: RegExp = /^((grand|sub)[ -]?)?totals?:?$|^[合總总][計计]:?$/i

export interface AccountSheet<Column extends string> {
  readonly table: Table
  readonly layout: Layout<Column>
}

/** The headings are within this many rows of the top. */
export const HEADING_ROWS: number = 20

/** These tell Big5 from GB18030. */
export function chineseWordsOf(vocabulary: Vocabulary<string>): string[] {
  return Object.values(vocabulary).flatMap((each) => each?.match(/\p{sc=Han}+/gu) ?? [])
}

export async function openSheet<Column extends string>(
  file: UserFile,
  vocabulary: Vocabulary<Column>,
  required: readonly Column[],
  { corrections = [], onlyLines }: Corrections,
): Promise<AccountSheet<Column>> {
  const table = await readSpreadsheet(file, chineseWordsOf(vocabulary), ({ rows }) =>
    rows.slice(0, HEADING_ROWS).some(({ cells }) => {
      const columns = columnsIn(cells, vocabulary)
      return columns.filter(Boolean).length > 1 && required.every((column) => columns.includes(column))
    }),
  )
  const layout = findLayout(table, vocabulary, required)
  if (!layout) throw table.fault(null, { cause: 'no-headings', needed: Object.keys(vocabulary).slice(0, 2) })
  const heading = unreadIn(layout).find((each) => LIKE_A_LIMIT.test(each.replaceAll('_', ' ')))
  if (heading) throw table.fault(layout.headingLine, { cause: 'unread-limit', heading })
  const corrected = new Map(corrections.map(({ line, cells }) => [line, { line, cells: cells.map(plainCell) }]))
  const only = onlyLines && new Set(onlyLines)
  const correct = (rows: readonly Row[]): Row[] =>
    rows
      .map((row) => corrected.get(row.line) ?? row)
      .filter(({ line, cells }) => cells.join('') !== '' && (only?.has(line) ?? true))
  return { table, layout: { ...layout, above: correct(layout.above), body: correct(layout.body) } }
}

/** A footer, or a line that was cut short, would otherwise become an account with no limits. */
function isRemark({ cells }: Row): boolean {
  const [only = '', ...others] = cells.filter(Boolean)
  return others.length === 0 && (cells.length === 1 || !/^(\*|[\p{L}\p{N}][\w./-]*)$/u.test(only))
}

export function accountIn(row: SheetRow<'account'>): string {
  return ACCOUNT.test(row.cell('account')) ? row.cell('account') : row.fail(row.wrong('account', 'account'))
}

/**
 * Reads the rows in groups, such as all the rows of one account. One bad row keeps its whole group out, and the
 * group's other rows are listed too, so that the user can correct whichever is wrong.
 */
export function readGroups<Column extends string, Value>(
  { table, layout }: AccountSheet<Column>,
  keyOf: (row: SheetRow<Column>) => string,
  read: (row: SheetRow<Column>, earlier: readonly Value[]) => Value,
): ReadRows & { readonly groups: readonly (readonly Value[])[] } {
  const { headings, columns, above, body } = layout
  const accountPlace = (columns as readonly (string | null)[]).indexOf('account')
  const isData = ({ cells }: Row): boolean =>
    !TOTAL.test(cells[accountPlace] ?? '') && cells.some((cell, place) => cell !== (headings[place] ?? ''))
  const bad: BadFileRow[] = above
    .filter(
      ({ cells }) =>
        cells[accountPlace] && cells.length === headings.length && cells.some((cell) => /^[\d,.]+$/.test(cell)),
    )
    .map((row) => ({ ...row, problem: { cause: 'row-above-headings' } }))
  const groups = new Map<string, { rows: Row[]; values: Value[]; badLine?: number }>()
  for (const each of body.filter(isData)) {
    const row = new SheetRow<Column>(each, layout, table)
    const key = keyOf(row)
    const group = groups.get(key) ?? { rows: [], values: [] }
    groups.set(key, group)
    try {
      if (row.overflows || columns.some((column) => column && row.spills(column))) row.fail({ cause: 'extra-cells' })
      if (isRemark(each)) row.fail({ cause: 'only-one-cell' })
      group.values.push(read(row, group.values))
      group.rows.push(each)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      bad.push({ ...each, problem: error.fault.problem })
      group.badLine ??= each.line
    }
  }
  if (table.rows.at(-1)?.line === layout.headingLine) throw table.fault(null, { cause: 'empty' })
  const good: Value[][] = []
  for (const { rows, values, badLine } of groups.values()) {
    if (badLine === undefined) good.push(values)
    else {
      const problem: Problem = { cause: 'depends-on-bad-row', line: badLine }
      bad.push(...rows.map((row) => ({ ...row, problem })))
    }
  }
  return { headings, unread: unreadIn(layout), bad: bad.sort((a, b) => a.line - b.line), groups: good }
}
