import type { LogColumn } from '#shared/protocol/order-log'
import { checkColumns, columnsIn, type Layout, meaningOf, unreadIn, type Vocabulary } from '../tables/sheet-layout'
import { inBothScripts } from './chinese-scripts'
import { type LogSheet, missingColumn } from './log-sheet'

export type ClientOrderColumn = LogColumn | 'plan' | 'block'

/** The column order for rows that are pasted without headings. */
const PLAIN_ORDER: readonly ClientOrderColumn[] = [
  'id',
  'time',
  'account',
  'code',
  'side',
  'qty',
  'price',
  'plan',
  'block',
]
const READ: readonly ClientOrderColumn[] = [...PLAIN_ORDER, 'date', 'type', 'market', 'currency', 'shortSell']
const REQUIRED: readonly LogColumn[] = ['code', 'side', 'qty']
const OUTCOMES: readonly LogColumn[] = ['status', 'filled', 'averagePrice', 'fillQty', 'fillPrice', 'action']
const LIKE_A_PRICE: RegExp = /price|px|limit|lmt|[價价]/i

/** These come before the words of an order log. */
const OWN_WORDS: Vocabulary<ClientOrderColumn> = inBothScripts({
  id: `reference ref refno clientref clientreference clientorderref clientorderid clordid 參考編號 參考號碼 客戶參考編號
    指示編號`,
  time: 'received receivedtime timereceived receivedat 接收時間 收到時間 接單時間',
  plan: `plan executionplan orderplan instruction instructions executioninstruction strategy algo 執行計劃 执行计划 計劃 计划
    執行方式 執行指示 指示 策略`,
  block: 'block blockid blockref blockreference blockno 合併指示 合并指示 合併 合并 合併編號 合并编号',
})

/** `Plan 執行計劃` is read by either language. */
function ownColumns(headings: readonly string[]): (ClientOrderColumn | null)[] {
  return columnsIn(headings, OWN_WORDS).map(
    (column, place) => column ?? meaningOf(headings[place]?.replace(/\p{sc=Han}/gu, '') ?? '', OWN_WORDS),
  )
}

/** Throws if a column that every order needs is missing. */
export function clientOrderLayout({ table, layout }: LogSheet): Layout<ClientOrderColumn> {
  const own = ownColumns(layout.headings)
  const columns = layout.columns.map(
    (column, place) => own[place] ?? (column && READ.includes(column) && !own.includes(column) ? column : null),
  )
  // Require two headings, because one match may be a value: `limit` is both an order type and a heading.
  if (columns.filter(Boolean).length < 2)
    return { columns: PLAIN_ORDER, headings: PLAIN_ORDER, headingLine: null, above: [], body: table.rows }
  const read = { ...layout, columns }
  // No price means at market, so a limit under an unknown heading must not be passed over.
  const needsPrice = unreadIn(read).some((heading) => LIKE_A_PRICE.test(heading))
  const missing = [...REQUIRED, ...(needsPrice ? (['price'] as const) : [])].find((each) => !columns.includes(each))
  const problem = missing ? missingColumn(missing, read) : checkColumns(columns, [])
  if (problem) throw table.fault(layout.headingLine, problem)
  return read
}

/** An order log has no plan or block, or else it also says what became of each order. */
export function hasClientOrderHeadings(sheet: LogSheet, { columns, headingLine }: Layout<ClientOrderColumn>): boolean {
  const hasOwn = headingLine !== null && (columns.includes('plan') || columns.includes('block'))
  return hasOwn && !OUTCOMES.some((column) => sheet.layout.columns.includes(column))
}
